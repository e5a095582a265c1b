import type { JSX } from "preact";
import { type DisputeRow, forgetAnswer, markSent } from "../../disputes/register";
import { isLost } from "../../disputes/register/status";
import { answerText, disputeText, invoiceName } from "../../reports/overview";
import { formatCents } from "../../values/money";
import { capitalised } from "../../values/names";
import { Paged } from "../checks/parts";
import { ActionStatus, Badge, Button, Disclosure, useAction } from "../components";
import type { MessageTone } from "../components/message";
import { usePane } from "../context";
import { PAGE, type PartProps, Section } from "./next-steps";
import { showDispute } from "./store";

function toneOf(row: DisputeRow): MessageTone {
  return row.open > 0 ? (row.status === "to send" ? "warning" : "info") : isLost(row) ? "error" : "success";
}

export function Disputes({ overview: { disputes }, edit }: PartProps): JSX.Element | null {
  const { workbook } = usePane();
  const action = useAction();
  if (disputes.length === 0) return null;
  const newestFirst = [...disputes].reverse();
  const rows = [...newestFirst.filter(({ open }) => open > 0), ...newestFirst.filter(({ open }) => open === 0)];
  return (
    <Section title="Disputes">
      <Paged noun="disputes" items={rows} size={PAGE}>
        {(row) => (
          <>
            <p class="spread">
              <span class="invoice-name">{invoiceName(row)}</span>{" "}
              <Badge tone={toneOf(row)}>{capitalised(row.status)}</Badge>
            </p>
            <p class="caption">
              {disputeText(row)} {row.open > 0 && row.credited > 0 && `${formatCents(row.open)} is open.`} {row.note}
            </p>
            <div class="row">
              <Button
                kind="subtle"
                label={`Show the row of ${invoiceName(row)}`}
                onClick={() => action.run(() => showDispute(workbook, row))}
              >
                Show the row
              </Button>
              {row.status === "sent" && (
                <Button
                  kind="subtle"
                  label={`Mark as not sent: ${invoiceName(row)}`}
                  onClick={() =>
                    edit(
                      (register) => markSent(register, row, undefined),
                      `${row.invoice} is among the notices to send again.`,
                    )
                  }
                >
                  Mark as not sent
                </Button>
              )}
            </div>
          </>
        )}
      </Paged>
      {action.outcome && <ActionStatus action={action} />}
    </Section>
  );
}

export function Answers({ overview: { answers }, edit }: PartProps): JSX.Element | null {
  if (answers.length === 0) return null;
  return (
    <Disclosure summary={`Remembered answers: ${answers.length}`}>
      <Paged noun="answers" items={answers} size={PAGE}>
        {({ carrier, state, question, answer, id }) => (
          <>
            <p class="caption">
              {carrier} {state}
            </p>
            <p>{question}</p>
            <div class="spread step">
              <strong>{answerText(answer)}</strong>
              <Button
                onClick={() =>
                  edit(
                    (register) => forgetAnswer(register, id),
                    "The answer is taken back. The next check asks the question again.",
                  )
                }
              >
                Take it back
              </Button>
            </div>
          </>
        )}
      </Paged>
    </Disclosure>
  );
}
