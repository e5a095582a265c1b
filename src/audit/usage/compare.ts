// Sets what a group of lines bills beside what the records measure, and prices the difference.
import { type Decimal, ONE, sum, ZERO } from "../../values/decimal";
import { type Cents, toCents } from "../../values/money";
import { type Apportioned, divideByPiu } from "./apportion";
import type { BilledSide, BilledUse, Side } from "./billed";

export interface SideComparison {
  side: Side;
  /** After the PIU. */
  billed: Decimal;
  measured: Decimal;
}

export interface Comparison {
  billed: Decimal;
  measured: Decimal;
  sides: SideComparison[];
  /** What is billed and not yet disputed, less what the measured use costs. */
  difference: Cents;
  outcome: "agrees" | "inflated" | "wrong PIU" | "below records";
}

export interface Allowance {
  tolerance: Decimal;
  /** Whole units on top of it, for the rounding up of each further end office's total. */
  rounding: number;
}

/** In cents, unrounded. Nothing can be said of a side that bills no quantity. */
function excessCents({ lines, net }: BilledSide, measured: Decimal): Decimal {
  if (net.lte(0)) return ZERO;
  const worth = lines.reduce((cents, line) => cents + line.worth, 0);
  const undisputed = lines.reduce((cents, line) => cents + line.undisputed, 0);
  return measured.times(-worth).div(net).plus(undisputed);
}

/**
 * `piu` divides what call detail cannot place. Where none is known, all of that counts for the side
 * that is billed, which is the reading most favourable to the carrier.
 */
export function compare(
  use: BilledUse,
  records: Apportioned,
  piu: Decimal | undefined,
  allowance: Allowance,
): Comparison {
  const placed = divideByPiu(records, piu ?? (use.sides[0]?.side === "interstate" ? ONE : ZERO));
  const sides = use.sides.map(({ side, net }) => ({ side, billed: net, measured: placed[side] }));
  const billed = use.quantity;
  const measured = use.isWhole ? placed.intrastate.plus(placed.interstate) : sum(sides.map((side) => side.measured));
  const difference = toCents(sum(use.sides.map((side) => excessCents(side, placed[side.side]))).div(100));
  const margin = (base: Decimal): Decimal => base.times(allowance.tolerance).plus(allowance.rounding);
  const isOver = (pair: Pick<Comparison, "billed" | "measured">): boolean => {
    return pair.billed.minus(pair.measured).gt(margin(pair.measured));
  };
  const figures = { billed, measured, sides, difference };
  if (isOver(figures)) return { ...figures, outcome: "inflated" };
  if (sides.some(isOver)) return { ...figures, outcome: "wrong PIU" };
  return { ...figures, outcome: measured.minus(billed).gt(margin(measured)) ? "below records" : "agrees" };
}
