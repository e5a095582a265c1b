import type { Provisions } from "../catalog/provisions";
import type { Decimal } from "../values/decimal";
import { type Cents, formatDollars } from "../values/money";
import { totalOf } from "./flat-charges";

/** What ending a term early costs. `costs` are unpaid one-time charges and what the carrier paid to others. */
export function terminationLiability(
  tariff: Provisions,
  monthlyCharge: Decimal,
  monthsLeft: Decimal,
  costs: readonly Decimal[],
): Cents {
  const { addsCosts } = tariff.rule("termination", "termination liability", "Take it from your contract.");
  const remaining = monthlyCharge.times(monthsLeft);
  tariff.trace?.step(
    "Rest of the term",
    `${monthsLeft.toString()} months × ${formatDollars(monthlyCharge)}`,
    remaining.toNumber(),
  );
  if (!addsCosts && costs.length > 0)
    tariff.trace?.caveat("This tariff's rule names only future charges, so the other costs are left out.");
  return totalOf(tariff, addsCosts ? [remaining, ...costs] : [remaining]);
}
