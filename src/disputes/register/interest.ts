import { disputeInterest } from "../../rating/interest";
import type { Day } from "../../values/calendar";
import { Decimal } from "../../values/decimal";
import { attempt, known } from "../../values/errors";
import { type Cents, toDollars } from "../../values/money";
import { type Invoice, sumOf } from "./history";
import type { Statement } from "./statement";
import { isClosed, isLost } from "./status";
import type { Terms } from "./terms";

/**
 * What the carrier owes on a disputed amount that was paid: up to each credit, and up to today on what is open.
 * It is negative where the user withheld and lost, and undefined where the payment or the tariff's rule is not known.
 */
export function interestOwed(invoice: Invoice, statement: Statement, terms: Terms, today: Day): Cents | undefined {
  const { bill, dispute } = invoice;
  const payments = statement.payments.of(invoice);
  const paidOn = payments.at(-1)?.day;
  if (!bill || paidOn === undefined) return undefined;
  const claimed = statement.claimedOn(invoice);
  const withheld = Math.min(claimed, Math.max(0, bill.billed - statement.payments.paidOn(invoice)));
  const interest = (
    from: Day | undefined,
    to: Day,
    cents: Cents,
    outcome: "paid and won" | "withheld and lost",
  ): Cents => {
    const tariff = from === undefined ? undefined : terms.provisions(invoice, from);
    const dollars = new Decimal(toDollars(cents));
    return (
      (tariff &&
        known(attempt(() => disputeInterest(tariff, Math.max(to, tariff.day), dollars, outcome, "monthly")))) ??
      NaN
    );
  };

  const credits = statement.credits.applied.get(invoice) ?? [];
  const credited = statement.credits.creditedTo(invoice);
  // A credit first cancels what was withheld, and only then refunds what was paid.
  let [owed, reached] = [0, 0];
  for (const { amount, day, isInterest } of credits) {
    if (isInterest || amount < 0) continue;
    const next = Math.min(claimed, credited, reached + amount);
    owed += interest(paidOn, day, Math.max(0, next - Math.max(reached, withheld)), "paid and won");
    reached = next;
  }
  const settled = Math.max(reached, withheld, dispute && dispute.credited !== dispute.matched ? dispute.credited : 0);
  if (!dispute || !isClosed(dispute)) owed += interest(paidOn, today, Math.max(0, claimed - settled), "paid and won");
  const received =
    sumOf(credits, ({ amount, isInterest }) => (isInterest ? amount : 0)) + Math.max(0, credited - claimed);
  owed = Math.max(0, owed - received);
  if (dispute && isLost(dispute) && withheld > reached)
    owed -= interest(terms.due(bill), today, withheld - reached, "withheld and lost");
  return Number.isNaN(owed) ? undefined : owed;
}
