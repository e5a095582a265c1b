// The wording that the pane, the report and the command line share.
import type { Bill } from "../audit/line";
import type { InvoiceTotals } from "../audit/totals";
import { type Day, formatDay } from "../values/calendar";
import type { Cents } from "../values/money";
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
