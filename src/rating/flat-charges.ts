// What the rules for monthly and one-time charges have in common.
import type { Element } from "../catalog/elements";
import type { RateBook, RateQuery } from "../catalog/find-rate";
import type { Provisions } from "../catalog/provisions";
import { type Decimal, sum } from "../values/decimal";
import { type Cents, formatDollars } from "../values/money";
import { requireRate } from "./charge";
import { roundToCent } from "./rounding";

/** A rate that does not depend on traffic or zone, on the tariff's day. */
export function queryFor({ tariff, day }: Provisions, element: Element, miles?: number): RateQuery {
  return { carrier: tariff.carrier, state: tariff.state, day, element, miles };
}

export function priceOf(book: RateBook, tariff: Provisions, element: Element, miles?: number): Decimal {
  return requireRate(book, queryFor(tariff, element, miles), tariff.trace).value;
}

/** The rounded sum of a charge's parts. */
export function totalOf({ trace }: Provisions, parts: readonly Decimal[]): Cents {
  const total = sum(parts);
  trace?.step("Charge", parts.map(formatDollars).join(" + ") || "None applies", total.toNumber());
  return roundToCent(total, trace);
}
