import type { Provisions } from "../catalog/provisions";
import type { TermName } from "../catalog/term-names";
import { type Day, formatDay, monthsBegun } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import { noFigure } from "../values/errors";
import { type Cents, formatDollars } from "../values/money";
import { countOf } from "../values/names";
import { formatPercent } from "../values/percent";
import { dueDate, requireOrder } from "./deadlines";
import { roundToCent } from "./rounding";

/** Each month begun counts whole, or days / 30. */
export type InterestBasis = "monthly" | "daily";

export type DisputeOutcome = "paid and won" | "withheld and lost" | "withheld and won" | "paid and lost";

const DAYS_IN_MONTH = 30;
const DAYS_IN_YEAR = 365;

/** Simple interest for the time after `from`, up to and including `to`. */
function interest(
  tariff: Provisions,
  term: TermName,
  amount: Decimal,
  from: Day,
  to: Day,
  basis: InterestBasis | "yearly",
): Cents {
  const rate = tariff.term(term);
  const count = basis === "monthly" ? monthsBegun(from, to) : Math.max(0, to - from);
  const inPeriod = { monthly: 1, daily: DAYS_IN_MONTH, yearly: DAYS_IN_YEAR }[basis];
  const exact = amount.times(rate).times(count).div(inPeriod);
  const { trace } = tariff;
  trace?.step(basis === "monthly" ? "Months begun" : "Days", `After ${formatDay(from)}, up to ${formatDay(to)}`, count);
  trace?.step(
    "Interest",
    `${formatDollars(amount)} × ${formatPercent(rate)} × ${basis === "monthly" ? countOf(count, "month") : `${count} / ${inPeriod}`}`,
    exact.toNumber(),
  );
  return roundToCent(exact, trace);
}

/** The tariff's day is the invoice date. */
export function lateFee(tariff: Provisions, paid: Day, amount: Decimal, basis: InterestBasis): Cents {
  return interest(tariff, "late fee rate", amount, dueDate(tariff), paid, basis);
}

/** The tariff's day is the one on which a collection agency took the account. */
export function collectionFee(tariff: Provisions, paid: Day, amount: Decimal, basis: InterestBasis): Cents {
  requireOrder(tariff.day, "assignedDate", paid, "paidDate");
  return interest(tariff, "collection fee rate", amount, tariff.day, paid, basis);
}

/** What the loser of a dispute owes on the amount. It runs from the tariff's day: the payment, or the due date if withheld. */
export function disputeInterest(
  tariff: Provisions,
  settled: Day,
  amount: Decimal,
  outcome: DisputeOutcome,
  basis: InterestBasis,
): Cents {
  requireOrder(tariff.day, "fromDate", settled, "settledDate");
  if (outcome === "withheld and lost") return interest(tariff, "late fee rate", amount, tariff.day, settled, basis);
  if (outcome !== "paid and lost") {
    const { refundEarns, mayWithhold, section } = tariff.rule("disputeInterest", "interest on a dispute");
    if (outcome === "paid and won") {
      return interest(
        tariff,
        refundEarns,
        amount,
        tariff.day,
        settled,
        refundEarns === "late fee rate" ? basis : "yearly",
      );
    }
    if (!mayWithhold)
      throw noFigure(
        `${tariff.tariff.label} §${section} wants disputed charges paid when due, and is silent on one that was withheld and won.`,
      );
  }
  tariff.trace?.step("Interest", "None: the money was with the party that won", 0);
  return 0;
}
