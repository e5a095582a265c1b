import { CELL_DIGITS, type Decimal, formatNumber, ONE } from "./decimal";
import { badInput } from "./errors";

/** Rounded money, as a whole number of cents: exact, and cheap to add up. */
export type Cents = number;

const MOST_CENTS = 10 ** CELL_DIGITS;
const WORD = 1e7;
const WORD_DIGITS = 7;
const POWERS_OF_TEN = Array.from({ length: CELL_DIGITS + 1 }, (_, power) => 10 ** power);

function checked(cents: number): Cents {
  if (!(Math.abs(cents) < MOST_CENTS)) throw badInput("The amount is too large for a cell to hold to the cent.");
  return cents === 0 ? 0 : cents;
}

/** The one rounding of a line: to the cent, half away from zero. */
export function toCents(dollars: Decimal): Cents {
  return checked(dollars.times(100).round().toNumber());
}

/**
 * toCents of a product, in integers while they are exact, which is several times as fast as decimal.js.
 * A property test holds the two equal.
 */
export function productInCents(factors: readonly Decimal[]): Cents {
  let units = 1;
  let overflow: bigint | undefined;
  let places = -2;
  let sign = 1;
  for (const { d: words, e: exponent, s } of factors) {
    // decimal.js keeps its digits in words of seven, aligned on the decimal point.
    const lastIndex = words.length - 1;
    let last = words[lastIndex] ?? 0;
    if (last === 0) return 0;
    let width = WORD;
    places += (lastIndex - Math.floor(exponent / WORD_DIGITS)) * WORD_DIGITS;
    for (; last % 10 === 0; last /= 10, width /= 10) places--;
    let digits = 0;
    for (let index = 0; index < lastIndex; index++) digits = digits * WORD + (words[index] ?? 0);
    digits = digits * width + last;
    if (digits > Number.MAX_SAFE_INTEGER) return toCents(factors.reduce((product, next) => product.times(next), ONE));
    if (units * digits > Number.MAX_SAFE_INTEGER) {
      overflow = (overflow ?? 1n) * BigInt(units);
      units = 1;
    }
    units *= digits;
    sign *= s;
  }
  const divisor = POWERS_OF_TEN[places];
  if (overflow !== undefined || divisor === undefined) {
    return checked(sign * roundWide((overflow ?? 1n) * BigInt(units), places));
  }
  const remainder = units % divisor;
  return checked(sign * ((units - remainder) / divisor + (remainder * 2 >= divisor ? 1 : 0)));
}

function roundWide(units: bigint, places: number): number {
  const power = 10n ** BigInt(Math.abs(places));
  return Number(places <= 0 ? units * power : (units + power / 2n) / power);
}

/** Cents as the number that a cell shows. Division rounds correctly, so this is the nearest there is. */
export function toDollars(cents: Cents): number {
  return cents / 100;
}

/** "-1234.50": money in JSON and files. */
export function centsToText(cents: Cents): string {
  const size = Math.abs(cents);
  const fraction = size % 100;
  return `${cents < 0 ? "-" : ""}${(size - fraction) / 100}.${fraction < 10 ? "0" : ""}${fraction}`;
}

/** "-$1,234.50": money in a sentence. */
export function formatCents(cents: Cents): string {
  return `${cents < 0 ? "-" : ""}$${formatNumber(centsToText(Math.abs(cents)))}`;
}

/** "$0.002273" or "$30.00": a rate or an unrounded amount, with every digit. */
export function formatDollars(dollars: Decimal): string {
  const digits = dollars.abs().toFixed(Math.max(2, dollars.decimalPlaces()));
  return `${dollars.lt(0) ? "-" : ""}$${formatNumber(digits)}`;
}
