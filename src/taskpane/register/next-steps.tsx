// What the user has to do next: answer, send, pay and report.
import type { ComponentChildren, JSX } from "preact";
import { markSent, withCarrier } from "../../disputes/register";
import { answerCredit, markPaid } from "../../disputes/register/edits";
import type { Overview } from "../../disputes/register/overview";
import { creditDoubt } from "../../disputes/register/wording";
import { invoiceName, payText, reportName, reportText, sendText } from "../../reports/overview";
import { type Day, formatDay } from "../../values/calendar";
import { formatCents } from "../../values/money";
import { Paged } from "../checks/parts";
import { Button, Disclosure, Explained } from "../components";
import { usePane } from "../context";
import type { Edit } from "./use-register";

export interface PartProps {
  overview: Overview;
  edit: Edit;
}

export const PAGE = 5;
/** A report that is due within this many days is shown unfolded. */
const SOON = 21;

interface StepProps {
  name: string;
  amount: number;
  text: string;
  isLate: boolean;
  children: ComponentChildren;
}

function Step({ name, amount, text, isLate, children }: StepProps): JSX.Element {
  return (
    <>
      <p class="spread">
        <span class="invoice-name">{name}</span> <strong class="figure">{formatCents(amount)}</strong>
      </p>
      <div class="spread step">
        <p class={isLate ? "caption late" : "caption"}>{text}</p>
        {children}
      </div>
    </>
  );
}

export function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="stack tight register-part">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

const isPast = (day: Day | undefined, today: Day): boolean => day !== undefined && day < today;

export function CreditQuestions({ overview, edit }: PartProps): JSX.Element | null {
  if (overview.credits.length === 0) return null;
  return (
    <Section title="Credits that name no invoice">
      <Paged noun="credits" items={overview.credits} size={PAGE}>
        {(credit) => {
          const { text, choices } = creditDoubt(credit);
          return (
            <>
              <p class="caption">{invoiceName(credit.on)}</p>
              <p>{text}</p>
              <div class="row">
                {choices.map(({ value, label }) => (
                  <Button
                    key={value}
                    onClick={() => edit((register) => answerCredit(register, credit, value), "The answer is saved.")}
                  >
                    {label}
                  </Button>
                ))}
              </div>
            </>
          );
        }}
      </Paged>
    </Section>
  );
}

export function ToSend({ overview: { toSend, today }, edit }: PartProps): JSX.Element | null {
  if (toSend.length === 0) return null;
  return (
    <Section title="Notices to send">
      <Paged noun="notices" items={toSend} size={PAGE}>
        {(row) => (
          <Step
            name={invoiceName(row)}
            amount={row.open}
            text={sendText(row, today)}
            isLate={isPast(row.deadline, today)}
          >
            <Button
              label={`Mark as sent: ${invoiceName(row)}`}
              onClick={() =>
                edit(
                  (register) => markSent(register, row, today),
                  `${row.invoice} is marked as sent on ${formatDay(today)}. You can change the day on the Disputes sheet.`,
                )
              }
            >
              Mark as sent
            </Button>
          </Step>
        )}
      </Paged>
    </Section>
  );
}

export function ToPay({ overview: { toPay, today }, edit }: PartProps): JSX.Element | null {
  if (toPay.length === 0) return null;
  return (
    <Section title="Bills to pay">
      <Paged noun="bills" items={toPay} size={PAGE}>
        {(row) => (
          <Step name={invoiceName(row)} amount={row.amount} text={payText(row, today)} isLate={isPast(row.due, today)}>
            <Button
              label={`Mark as paid: ${invoiceName(row)}`}
              onClick={() =>
                edit(
                  (register) => markPaid(register, row, today),
                  `${row.invoice} is marked as paid on ${formatDay(today)}. You can change the day and the amount on the Bills sheet.`,
                )
              }
            >
              Mark as paid
            </Button>
          </Step>
        )}
      </Paged>
    </Section>
  );
}

export function ReportsDue({ overview: { reports, today }, edit }: PartProps): JSX.Element | null {
  const { show } = usePane();
  if (reports.length === 0) return null;
  const next = reports.find(({ isOptional }) => !isOptional)?.due;
  return (
    <Disclosure
      summary={next === undefined ? "PIU and PVU reports" : `PIU and PVU reports: one is due ${formatDay(next)}`}
      startsOpen={next !== undefined && next - today <= SOON}
    >
      <Paged noun="reports" items={reports} size={PAGE}>
        {(report) => {
          const name = reportName(report);
          const reported = report.factor === "PIU" ? { piuReported: today } : { pvuReported: today };
          return (
            <>
              <strong>{name}</strong>
              <p class={isPast(report.due, today) ? "late" : undefined}>{reportText(report, today)}</p>
              <Explained class="caption" text={`${report.text} (${report.source})`} />
              <div class="row">
                {report.factor === "PIU" && <Button onClick={() => show("calls")}>Draft it from call records</Button>}
                <Button
                  label={`Mark as reported: ${name}`}
                  onClick={() =>
                    edit(
                      (register) => withCarrier(register, report, reported),
                      `The report is marked as sent on ${formatDay(today)}.`,
                    )
                  }
                >
                  Mark as reported
                </Button>
              </div>
            </>
          );
        }}
      </Paged>
    </Disclosure>
  );
}
