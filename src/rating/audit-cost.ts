import type { Provisions } from "../catalog/provisions";
import type { Decimal } from "../values/decimal";
import { type Cents, formatDollars } from "../values/money";
import { formatPercent } from "../values/percent";
import { totalOf } from "./flat-charges";

/** What the customer pays of an audit's cost: all of it once the underpayment reaches the threshold, else nothing. */
export function auditCostOwed(
  tariff: Provisions,
  underpayment: Decimal,
  totalCharges: Decimal,
  auditCost: Decimal,
): Cents {
  const threshold = tariff.term("audit threshold");
  const trigger = totalCharges.times(threshold);
  tariff.trace?.step(
    "Underpayment that shifts the cost",
    `${formatPercent(threshold)} × ${formatDollars(totalCharges)}, or more`,
    trigger.toNumber(),
  );
  return totalOf(tariff, underpayment.gt(0) && underpayment.gte(trigger) ? [auditCost] : []);
}
