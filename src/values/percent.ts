import { type Cell, isEmpty, missing, unreadable } from "./cell";
import type { Decimal } from "./decimal";
import { parseNumber } from "./numbers";

/** How bare numbers are meant: 0.4 or 40 for forty percent. */
export type PercentScale = "fractions" | "points";

const PERCENT_SIGN = /(?:%|percent|pct)$/i;

/** What one cell shows of the scale. 0, 1, "40%" and nonsense fit either. */
export function scaleShownBy(cell: Cell): PercentScale | undefined {
  const value = typeof cell === "number" && Number.isInteger(cell) ? cell : parseNumber(cell)?.toNumber();
  if (value === undefined || value <= 0 || value === 1 || value > 100) return undefined;
  return value < 1 ? "fractions" : "points";
}

/** The scale that a call or a column shares: fractions if no bare number is above 1, else points. */
export function scaleOf(cells: Iterable<Cell>): PercentScale {
  for (const cell of cells) if (scaleShownBy(cell) === "points") return "points";
  return "fractions";
}

/** A percentage as a fraction from 0 to 1. A bare number that does not fit the shared scale is refused. */
export function readPercent(cell: Cell, argument: string, scale: PercentScale): Decimal {
  if (isEmpty(cell)) throw missing(argument, "give a percentage such as 40%");
  const text = typeof cell === "string" ? cell.trim() : "";
  const signed = PERCENT_SIGN.test(text);
  const value = text.includes("$") ? undefined : parseNumber(signed ? text.replace(PERCENT_SIGN, "") : cell);
  if (!value) throw unreadable(argument, cell, "is not a percentage. Write forty percent as 40%, 0.4 or 40.");
  if (value.lt(0) || value.gt(100)) throw unreadable(argument, cell, "must be from 0% to 100%.");
  if (!signed && (scaleShownBy(cell) ?? scale) !== scale) {
    throw unreadable(argument, cell, "mixes fractions (0.1) with points (40). Use one scale, or add % signs.");
  }
  return signed || scale === "points" ? value.abs().div(100) : value.abs();
}

export function formatPercent(fraction: Decimal): string {
  return `${fraction.times(100).toString()}%`;
}
