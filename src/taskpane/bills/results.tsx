// The open bills, in the clerk's order of work: what was not read, the amount, the bills, the questions, the findings.
import type { JSX } from "preact";
import { headline } from "../../reports/summary";
import { formatDay } from "../../values/calendar";
import { Foot } from "../checks/parts";
import { fileSource } from "../checks/source";
import { Button, FileButton } from "../components";
import { Alerts } from "./alerts";
import { BillList } from "./bill-list";
import { UnknownDescriptions } from "./descriptions";
import { useDesk } from "./desk";
import { Findings } from "./findings";
import { Folds } from "./folds";
import { History } from "./history";
import { Lead } from "./lead";
import { MissingFacts, UnknownCarriers } from "./missing";
import { Questions } from "./questions";
import { type OpenBills, SAMPLE_DAY } from "./reviewing";

function Heading({ bills: { name, isInvented } }: { bills: OpenBills }): JSX.Element {
  const { busy, open, close } = useDesk();
  return (
    <div>
      <div class="open-files">
        <h2 title={name}>{name}</h2>
        <FileButton
          label="Bill files"
          multiple
          kind="subtle"
          disabled={busy}
          onFiles={(files) => open(() => Promise.resolve(files.map(fileSource)))}
        >
          {isInvented ? "Open yours…" : "Add…"}
        </FileButton>
        <Button kind="subtle" label="Close the bills" disabled={busy} onClick={close}>
          Close
        </Button>
      </div>
      {isInvented && <p class="caption">No carrier sent this. It is checked as of {formatDay(SAMPLE_DAY)}.</p>}
    </div>
  );
}

export function Results({ bills }: { bills: OpenBills }): JSX.Element {
  const { action, busy, stale, checkAgain, draftNotice } = useDesk();
  const { review } = bills;
  const reviewed = review && { ...bills, review };
  const notices = review?.claims.filter(({ total }) => total > 0).length ?? 0;
  return (
    <>
      <Heading bills={bills} />
      <Alerts bills={bills} />
      {reviewed && (
        <>
          <MissingFacts bills={bills} />
          <Lead bills={reviewed} />
          {review.claims.length > 1 && <BillList bills={reviewed} />}
          <UnknownCarriers review={review} />
          <Questions review={review} />
          <UnknownDescriptions unknown={review.check.unknownDescriptions} />
          <History bills={reviewed} />
          <Findings bills={reviewed} />
        </>
      )}
      <Folds bills={bills} />
      <Foot action={action} stale={stale} again="Check again" onAgain={checkAgain}>
        {review && notices > 0 && (
          <div class="spread">
            <strong>{headline(review.toDispute)}</strong>
            <Button kind="primary" disabled={busy} onClick={draftNotice}>
              {notices > 1 ? `Draft ${notices} notices` : "Draft the notice"}
            </Button>
          </div>
        )}
      </Foot>
    </>
  );
}
