import DecimalJs from "decimal.js";
import { badInput } from "./errors";

/** Wide enough that no product of inputs is rounded, and never printed with an exponent. */
export const Decimal = DecimalJs.clone({
  precision: 200,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -400,
  toExpPos: 400,
});
export type Decimal = DecimalJs;

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);

/** A cell keeps 15 significant digits. */
export const CELL_DIGITS = 15;

export function sum(values: readonly Decimal[]): Decimal {
  return values.reduce((total, value) => total.plus(value), ZERO);
}

/** The number for a cell: the one place where an exact figure becomes floating point. */
export function toCellNumber(value: Decimal): number {
  // A whole number of up to seven digits is its one word, and needs no trip through text.
  const number = value.e >= 0 && value.e < 7 && value.d.length === 1 ? value.s * (value.d[0] ?? 0) : value.toNumber();
  if (!Number.isFinite(number)) throw badInput("The result is too large for a cell.");
  return number === 0 ? 0 : number;
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** 1234567.5 as "1,234,567.5". */
export function formatNumber(value: Decimal | number | string): string {
  const text = String(value);
  const first = text.startsWith("-") ? 1 : 0;
  let end = first;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  let grouped = text.slice(end);
  for (; end - first > 3; end -= 3) grouped = `,${text.slice(end - 3, end)}${grouped}`;
  return text.slice(0, end) + grouped;
}
