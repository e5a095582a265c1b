// An invoice without a date has no deadline and no due date, so the date is asked for once there is a dispute.
import { parseDay } from "../values/dates";
import { limitsOf } from "./bills";
import { ACCEPT } from "./finding";
import type { Bill } from "./line";
import { type Doubt, type Inquiry, questionId, type RuleContext } from "./rule";

/** The bills that came without a date, as they were then. */
const undated = new WeakMap<Bill, Bill>();

function doubtAbout(bill: Bill): Doubt {
  const name = bill.number ? `${bill.carrier}'s invoice ${bill.number}` : `the invoice from ${bill.carrier}`;
  return {
    id: questionId("invoice-date", bill, bill.reference),
    text: `What is the date of ${name}? The days to pay and to dispute it run from that date.`,
    choices: [{ value: ACCEPT, label: "I do not know" }],
    takes: "date",
    isLasting: false,
  };
}

export function dateBills({ book, check, answerTo }: RuleContext): void {
  for (const bill of check.bills) {
    if (bill.date === undefined && !undated.has(bill)) undated.set(bill, { ...bill });
    const printed = undated.get(bill);
    if (!printed) continue;
    const date = parseDay(answerTo(doubtAbout(bill)) ?? null);
    const limits = date === undefined ? printed : limitsOf(book.catalog, bill, date);
    Object.assign(bill, limits, { date, dueDate: printed.dueDate ?? limits.dueDate });
  }
}

export function askForDates(disputed: Iterable<Bill>): Inquiry[] {
  return [...disputed]
    .filter((bill) => undated.has(bill))
    .map((bill) => ({ kind: "inquiry", doubt: doubtAbout(bill), bill, lines: [] }));
}
