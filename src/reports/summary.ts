// The wording that the pane, the report and the command line share.
import type { Question } from "../audit/finding";
import type { Bill } from "../audit/line";
import type { InvoiceTotals } from "../audit/totals";
import { type Claim, totalOf } from "../disputes/claim";
import { type Day, formatDay } from "../values/calendar";
import { type Cents, formatCents } from "../values/money";
import { countOf } from "../values/names";

export interface SummaryLine {
  label: string;
  /** Signed, so that the lines add up to what was billed. */
  amount: Cents;
  lines: number;
}

/** From the expected amount to the billed one. */
export function summaryLines(totals: InvoiceTotals): SummaryLine[] {
  const { ok, overbilled, underbilled, unverified, unreadable, skipped } = totals.byVerdict;
  return [
    { label: "Expected", amount: totals.expected, lines: ok.lines + overbilled.lines + underbilled.lines },
    { label: "Overbilled", amount: totals.overbilled, lines: overbilled.lines },
    { label: "Underbilled", amount: 0 - totals.underbilled, lines: underbilled.lines },
    { label: "Not in tariff", amount: totals.notInTariff, lines: totals.byVerdict["not in tariff"].lines },
    { label: "Unverified", amount: totals.unverified, lines: unverified.lines },
    { label: "Unreadable", amount: totals.unreadable, lines: unreadable.lines },
    { label: "Skipped (taxes, payments, balances)", amount: totals.skipped, lines: skipped.lines },
  ];
}

/** "Teliax ID, invoice 1041 of 2024-04-05". */
export function billName({ carrier, state, number, date }: Bill): string {
  const invoice = [number, date !== undefined && `of ${formatDay(date)}`].filter(Boolean).join(" ");
  return `${carrier} ${state}${invoice && `, invoice ${invoice}`}`;
}

/** "2024-06-04, 12 days left", or why there is no deadline. */
export function deadlineText({ deadline, deadlineNote }: Bill, today: Day): string {
  if (deadline === undefined) return deadlineNote;
  const days = countOf(Math.abs(deadline - today), "day");
  const left = deadline === today ? "today" : deadline > today ? `${days} left` : `${days} ago`;
  return `${formatDay(deadline)} (${left}). ${deadlineNote}`;
}

/** "$2,262.36 to dispute". Every report opens with it. */
export function headline(toDispute: Cents): string {
  return toDispute > 0 ? `${formatCents(toDispute)} to dispute` : "Nothing to dispute";
}

/** What the open questions could add, or nothing where there are none. */
export function openQuestionsText(questions: readonly Question[]): string {
  const open = questions.filter(({ answer }) => answer === undefined);
  if (open.length === 0) return "";
  const atStake = totalOf(open);
  const count = countOf(open.length, "question");
  return atStake > 0
    ? `Up to ${formatCents(atStake)} more depends on ${count}.`
    : `Answer ${count} to finish the check.`;
}

/** What to pay and by when, and what may be withheld. */
export function paymentText({ bill, date, total, billed, toPay, mayWithhold }: Claim): string {
  if (billed <= 0) return "There is nothing to pay on this invoice.";
  const by = bill.dueDate === undefined ? "" : ` by ${formatDay(bill.dueDate)}`;
  if (total === 0) return `Pay ${formatCents(toPay)}${by}.`;
  if (!bill.notice)
    return `Pay the full ${formatCents(toPay)}${by}, unless this carrier's tariff lets you withhold what you dispute.`;
  const { source } = bill.notice.payment;
  if (mayWithhold === 0) return `Pay the full ${formatCents(billed)}${by}. Nothing may be withheld (${source}).`;
  return bill.deadline !== undefined && bill.deadline < date
    ? `Pay the full ${formatCents(billed)}${by}, unless you sent the notice by ${formatDay(bill.deadline)}. If you did, you may withhold ${formatCents(mayWithhold)} (${source}).`
    : `Pay ${formatCents(toPay)}${by}. You may withhold ${formatCents(mayWithhold)} once you have sent the notice (${source}).`;
}

const LONGEST_FILE_NAME = 120;

/** "Dispute Teliax WV 1041", without an extension, and legal on every system. */
export function fileNameOf(kind: string, bills: readonly Bill[]): string {
  const [first] = bills;
  const isOneParty = bills.every(({ carrier, state }) => carrier === first?.carrier && state === first.state);
  const party = first && isOneParty ? `${first.carrier} ${first.state}` : "";
  const invoice = first && bills.length === 1 ? invoiceOf(first) : bills.length > 1 && countOf(bills.length, "invoice");
  const name = [kind, party, invoice].filter(Boolean).join(" ");
  return name
    .replace(/[^\p{L}\p{N}&_-]+/gu, " ")
    .slice(0, LONGEST_FILE_NAME)
    .trim();
}

/** The invoice's number, or else its date. */
export function invoiceOf({ number, date }: Bill): string {
  return number || (date === undefined ? "" : formatDay(date));
}
