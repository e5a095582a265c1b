import type { Provisions } from "../catalog/provisions";
import { type Decimal, ZERO } from "../values/decimal";
import type { Cents } from "../values/money";
import { totalOf } from "./flat-charges";

export type Move = "same building" | "different building";

export function moveCharge(
  tariff: Provisions,
  move: Move,
  nonrecurringCharge: Decimal,
  unpaidMinimum: Decimal = ZERO,
): Cents {
  const share = tariff.term("same-building move share");
  if (move === "same building") return totalOf(tariff, [nonrecurringCharge.times(share)]);
  tariff.trace?.step(
    "Move",
    "Another building ends one service and starts another: the full charge, and what is left of the old minimum period",
  );
  return totalOf(tariff, [nonrecurringCharge, unpaidMinimum]);
}
