import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Claim } from "../../../disputes/claim";
import { findDispute } from "../../../disputes/register";
import { billName, openQuestionsText, paymentText } from "../../../reports/summary";
import { formatDay } from "../../../values/calendar";
import { formatNumber } from "../../../values/decimal";
import { formatCents } from "../../../values/money";
import { Foot } from "../../checks/parts";
import { Button, Checkbox, Message, Select } from "../../components";
import { unbroken } from "../../components/unbroken";
import { usePane } from "../../context";
import { useHost } from "../../hand-over";
import { keyOfBill } from "../bill-key";
import { useDesk } from "../desk";
import { isAnswered } from "../standing";
import type { ReviewedBills } from "../use-bills";
import { DetailsForm } from "./form";
import { Preview } from "./preview";
import { useNotice } from "./use-notice";

/** Laying out a longer notice, or writing one, would hold up the pane. */
const [MOST_SHOWN, MOST_WRITTEN] = [300, 5_000];

interface ViewProps {
  bills: ReviewedBills;
  claim: Claim;
  /** Opens another bill's notice, or else goes back to the findings. */
  onLeave: (next?: Claim) => void;
}

/** What to weigh before sending: the deadline, open questions, the tariff's form, and what to pay meanwhile. */
function BeforeSending({ bills: { register }, claim }: Omit<ViewProps, "onLeave">): JSX.Element {
  const { bill, warnings, questions } = claim;
  const deadlines = isAnswered(register, claim) ? [] : warnings.filter(({ kind }) => kind.startsWith("deadline"));
  const isAhead = bill.deadline !== undefined && bill.deadline >= claim.date && !isAnswered(register, claim);
  const steps = [
    bill.notice?.form.text,
    isAhead && `The last day is ${formatDay(bill.deadline ?? 0)}.`,
    paymentText(claim),
  ];
  return (
    <>
      {deadlines.map(({ text }) => (
        <Message key={text} tone="warning">
          {text}
        </Message>
      ))}
      {questions.length > 0 && (
        <Message tone="warning">{`${openQuestionsText(questions)} The notice leaves that out.`}</Message>
      )}
      <p class="caption">{unbroken(steps.filter(Boolean).join(" "))}</p>
    </>
  );
}

function Draft({ bills, claim, onLeave }: ViewProps): JSX.Element {
  const { action, busy, stale, checkAgain } = useDesk();
  const host = useHost(usePane().workbook);
  const { form, change, notice, save, copy, print, leave, setSent } = useNotice(bills, claim);
  const frame = useRef<HTMLIFrameElement>(null);
  const { bill, total, findings } = claim;
  const disputed = bills.review.claims.filter((each) => each.total > 0);
  const dispute = findDispute(bills.register, bill);
  const [isShown, disabled] = [findings.length <= MOST_SHOWN, busy || stale !== undefined];
  return (
    <>
      <div>
        <p class="outdent">
          <Button kind="subtle" icon="back" disabled={busy} onClick={() => leave(onLeave)}>
            Back to the findings
          </Button>
        </p>
        <h2 class="title">Notice for {formatCents(total)}</h2>
        {disputed.length === 1 && <p class="caption">To {billName(bill)}</p>}
      </div>
      {disputed.length > 1 && (
        <Select
          label={`Notice ${disputed.indexOf(claim) + 1} of ${disputed.length}`}
          value={keyOfBill(bill)}
          choices={disputed.map((each) => ({ value: keyOfBill(each.bill), label: billName(each.bill) }))}
          disabled={busy}
          onChange={(key) => leave(() => onLeave(disputed.find((each) => keyOfBill(each.bill) === key)))}
        />
      )}
      <BeforeSending bills={bills} claim={claim} />
      <DetailsForm bill={bill} form={form} onChange={change} isInvented={bills.isInvented} />
      {isShown ? (
        <Preview notice={notice} frame={frame} />
      ) : (
        <p class="caption">The pane shows notices of up to {MOST_SHOWN} lines. Save or copy this one to read it.</p>
      )}
      <Foot action={action} stale={stale} again="Check again" onAgain={checkAgain}>
        <div class="actions">
          {host?.canDownload && (
            <Button kind="primary" disabled={disabled} onClick={() => save("docx")}>
              Save as Word
            </Button>
          )}
          <Button kind={host?.canDownload === false ? "primary" : undefined} disabled={disabled} onClick={copy}>
            Copy for email
          </Button>
        </div>
        <div class="spread minor">
          {dispute ? (
            <Checkbox label="I have sent it" checked={dispute.sent !== undefined} onChange={setSent} />
          ) : (
            <span />
          )}
          <span class="figure">
            {host?.canDownload && (
              <Button kind="subtle" disabled={disabled} onClick={() => save("html")}>
                Save as HTML
              </Button>
            )}
            {host?.canPrint && isShown && (
              <Button
                kind="subtle"
                disabled={disabled}
                onClick={() => print(() => frame.current?.contentWindow?.print())}
              >
                Print…
              </Button>
            )}
          </span>
        </div>
      </Foot>
    </>
  );
}

export function NoticeView(props: ViewProps): JSX.Element {
  if (props.claim.findings.length <= MOST_WRITTEN) return <Draft {...props} />;
  return (
    <Message tone="warning" actions={<Button onClick={props.onLeave}>Back to the findings</Button>}>
      The pane writes notices of up to {formatNumber(MOST_WRITTEN)} lines. Set a minimum, send the report file, or use
      ratebook check --claim.
    </Message>
  );
}
