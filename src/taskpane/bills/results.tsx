// The open bills, in the clerk's order of work: what was not read, the amount, the bills, the questions, the findings.
import type { JSX } from "preact";
import { headline } from "../../reports/summary";
import { formatDay } from "../../values/calendar";
import { Foot } from "../checks/parts";
import { Button, FileButton } from "../components";
import { Alerts, Messages, warningsOfKind } from "./alerts";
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
import { isAnswered } from "./standing";

function Heading({ bills: { name, isInvented } }: { bills: OpenBills }): JSX.Element {
  const { busy, openFiles, close } = useDesk();
  return (
    <div>
      <div class="open-files">
        <h2 title={name}>{name}</h2>
        <FileButton label="Bill files" multiple kind="subtle" disabled={busy} onFiles={openFiles}>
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
  const disputed = review?.claims.filter(({ total }) => total > 0) ?? [];
  const notices = disputed.filter((claim) => !isAnswered(bills.register, claim)).length;
  return (
    <>
      <Heading bills={bills} />
      <Alerts bills={bills} />
      {reviewed && (
        <>
          <MissingFacts bills={bills} />
          <Lead bills={reviewed} />
          <Messages tone="warning" noun="warning" texts={warningsOfKind(bills, "pay in full")} />
          {review.claims.length > 1 && <BillList bills={reviewed} />}
          <UnknownCarriers review={review} />
          <Questions review={review} />
          <UnknownDescriptions unknown={review.check.unknownDescriptions} />
          <Findings bills={reviewed} />
          <History bills={reviewed} />
        </>
      )}
      <Folds bills={bills} />
      <Foot action={action} stale={stale} again="Check again" onAgain={checkAgain}>
        {review && disputed.length > 0 && (
          <div class="spread">
            <strong>{headline(review.toDispute)}</strong>
            <Button kind={notices > 0 ? "primary" : undefined} disabled={busy} onClick={draftNotice}>
              {notices > 1 ? `Draft ${notices} notices` : notices > 0 ? "Draft the notice" : "Show the notice"}
            </Button>
          </div>
        )}
      </Foot>
    </>
  );
}
