// A late fee, as far as the invoice's own balance and payments can test it. A register may know more.
import { Provisions } from "../../catalog/provisions";
import type { Tariff } from "../../catalog/tariff";
import type { Decimal } from "../../values/decimal";
import { type Cents, formatCents, toCents } from "../../values/money";
import { formatPercent } from "../../values/percent";
import type { Charges } from "../charges";
import type { Bill, CheckedLine } from "../line";
import { claimOrAccept, type Doubt, type Objection, questionId, type Rule } from "../rule";
import { type Basis, THE_INVOICE } from "./objection";

/** A fee for several months at once is taken to reach back no further. */
const MOST_MONTHS = 24;

function doubtAbout(bill: Bill, text: string): Doubt {
  const choices = claimOrAccept("No, claim the fee", "Yes, accept it");
  return { id: questionId("late-fee", bill, bill.reference), text, choices, isLasting: false };
}

function feeOn(amount: Cents, rate: Decimal, months = 1): Cents {
  return toCents(rate.times(Math.max(0, amount)).times(months).div(100));
}

function* objections(bill: Bill, lines: readonly CheckedLine[], tariff: Tariff | undefined): Generator<Objection> {
  const amounts = (kind: CheckedLine["kind"]): Cents[] =>
    lines.flatMap((line) => (line.kind === kind ? (line.billed ?? 0) : []));
  const fees = lines.filter(({ kind, billed }) => kind === "late fee" && (billed ?? 0) > 0);
  const billed = amounts("late fee").reduce((a, b) => a + b, 0);
  if (billed <= 0) return;
  const waived = fees.reduce((sum, line) => sum + (line.billed ?? 0), 0) - billed;
  const above = (due: Cents, basis: Basis): Objection => ({
    kind: "objection",
    ground: "late fee",
    bill,
    lines: fees,
    due: due + waived,
    ...basis,
  });
  const terms = tariff && new Provisions(tariff, Math.max(tariff.from, bill.date ?? tariff.newestPage));
  const rate = terms?.optionalTerm("late fee rate");
  const source = tariff && rate ? `${tariff.label} §${tariff.data.terms["late fee rate"]?.section ?? ""}` : THE_INVOICE;

  if (rate?.isZero()) {
    const text = `${bill.carrier} may add a fee only once it has handed the account to a collection agency. Has it?`;
    const doubt = fees.some(({ description }) => /collect/i.test(description)) ? doubtAbout(bill, text) : undefined;
    yield above(0, {
      reason: "The tariff has no late fee before an account goes to a collection agency.",
      source,
      doubt,
    });
    return;
  }
  const balance = amounts("balance").reduce((a, b) => Math.max(a, b), 0);
  if (!rate || balance === 0) {
    const text = `${bill.carrier} bills a late fee, and the invoice does not show enough to work it out. Did you pay an earlier invoice late, and does the fee fit it?`;
    const reason =
      "The invoice does not show the overdue amount, the days and the rate behind this fee, and we find none due.";
    yield above(0, { reason, source, doubt: doubtAbout(bill, text) });
    return;
  }
  const unpaid = balance - amounts("payment").reduce((sum, amount) => sum + Math.abs(amount), 0);
  const [least, most] = [feeOn(unpaid, rate), feeOn(balance, rate)];
  if (billed <= least + 1) return;
  const reasonOn = (amount: Cents, name: string): string =>
    `At ${formatPercent(rate)} a month, the fee on the ${name} of ${formatCents(Math.max(0, amount))} is ${formatCents(feeOn(amount, rate))}.`;
  const isForMonths = Array.from({ length: MOST_MONTHS }, (_, at) => at + 1).some((months) =>
    [unpaid, balance].some((amount) => Math.abs(feeOn(amount, rate, months) - billed) <= 1),
  );
  // A fee that names its invoice may be on one that the balance no longer holds.
  if (!isForMonths && !fees.some(({ refersTo }) => refersTo))
    yield above(most, { reason: reasonOn(balance, "whole earlier balance"), source });
  const text = `${bill.carrier}'s late fee is more than one month's on the unpaid balance. Was a payment late, or the balance overdue for longer?`;
  yield above(least, { reason: reasonOn(unpaid, "unpaid balance"), source, doubt: doubtAbout(bill, text) });
}

export const lateFee: Rule<Charges> = function* ({ book, others }) {
  for (const [bill, lines] of others) yield* objections(bill, lines, book.catalog.find(bill.carrier, bill.state));
};
