import { type Cell, isEmpty, missing, unreadable } from "./cell";
import { CELL_DIGITS, Decimal, ZERO } from "./decimal";

const LARGEST_EXPONENT = CELL_DIGITS - 1;
const LONGEST_TEXT = 48;
const PLAIN = /^-?\d+(\.\d+)?$/;
const DIGITS = /^(?:(?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const CURRENCY = /us\$|\$|usd/i;
const NEGATIVE_MARKS = [/^\((.*)\)$/, /^<(.*)>$/, /^-(.*)$/, /^(.*)-$/, /^(.*)cr\.?$/i];

function parseText(original: string): Decimal | undefined {
  if (PLAIN.test(original)) return original.length > LONGEST_TEXT ? undefined : new Decimal(original);
  const spelled = original
    .replace(FULL_WIDTH, (mark) => mark.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .trim();
  if (spelled.length > LONGEST_TEXT) return undefined;
  // Excel's accounting format prints zero as a dash.
  if (/^\$ ?-$/.test(spelled)) return ZERO;
  // A currency sign between two digits is a typing error, not a number.
  if (/\d ?(?:us\$|\$|usd) ?[\d.]/i.test(spelled)) return undefined;
  const text = spelled.replace(CURRENCY, "").trim();
  const negated = NEGATIVE_MARKS.map((mark) => mark.exec(text)?.[1]).find((inner) => inner !== undefined);
  const digits = (negated ?? text.replace(/^\+/, "")).trim();
  if (!DIGITS.test(digits)) return undefined;
  const size = new Decimal(digits.replace(/[, ']/g, ""));
  return negated === undefined ? size : size.neg();
}

/** A number as people type it, with a decimal point. Undefined if it is none. */
export function parseNumber(cell: Cell): Decimal | undefined {
  if (typeof cell === "string") return parseText(cell);
  if (typeof cell !== "number" || !Number.isFinite(cell)) return undefined;
  // Excel shows 0.1 + 0.2 as 0.3; digits past the fifteenth are binary noise.
  return new Decimal(Number.isInteger(cell) ? cell : cell.toPrecision(CELL_DIGITS));
}

export function readNumber(cell: Cell, argument: string): Decimal {
  if (isEmpty(cell)) throw missing(argument, "give a number");
  const value = parseNumber(cell);
  if (!value) throw unreadable(argument, cell, "is not a number. Write it as 1234.5, 1,234.50 or $0.002273.");
  if (value.e > LARGEST_EXPONENT) throw unreadable(argument, cell, "has more than 15 digits before the point.");
  return value;
}

export function readNonNegative(cell: Cell, argument: string): Decimal {
  const value = readNumber(cell, argument);
  if (value.isNegative() && !value.isZero()) throw unreadable(argument, cell, "cannot be negative.");
  return value;
}

export function readWholeNumber(cell: Cell, argument: string): number {
  const value = readNonNegative(cell, argument);
  if (!value.isInteger()) throw unreadable(argument, cell, "must be a whole number.");
  return value.abs().toNumber();
}

/** Miles round up to a whole mile. */
export function readMiles(cell: Cell, argument: string): number {
  if (typeof cell === "number" && Number.isInteger(cell) && cell > 0 && cell < 10 ** CELL_DIGITS) return cell;
  return readNonNegative(cell, argument).ceil().abs().toNumber();
}
