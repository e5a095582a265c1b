import { ELEMENTS, isPerMile } from "../catalog/elements";
import { findRate, type RateBook, type RateQuery } from "../catalog/find-rate";
import { type PricedRate, type Rate, traceCitation } from "../catalog/rate";
import { missing } from "../values/cell";
import { Decimal, formatNumber, ONE } from "../values/decimal";
import { noFigure, orThrow } from "../values/errors";
import { memoize } from "../values/memoize";
import { type Cents, formatDollars, productInCents } from "../values/money";
import { countOf } from "../values/names";
import type { Trace } from "../values/trace";
import { traceRounding } from "./rounding";

const milesAsDecimal = memoize((miles: number) => new Decimal(miles));

/** Looks a rate up, and records what was found. */
export function lookUpRate(book: RateBook, query: RateQuery, trace?: Trace): Rate {
  const rate = findRate(book, query);
  if (trace) {
    if (rate.status === "priced")
      trace.step(query.element, `Rate, ${ELEMENTS[query.element].unit}`, rate.value.toNumber());
    else trace.step(query.element, rate.reason, rate.status);
    if (rate.citation) traceCitation(trace, rate.citation);
    const tariff = book.catalog.find(query.carrier, query.state);
    if (tariff && rate.citation?.section !== undefined) trace.caveat(tariff.copyNotice);
    const doubt = book.ownRates?.doubtAbout(query.carrier);
    if (doubt) trace.caveat(doubt);
  }
  return rate;
}

/** The rate, or #N/A with the reason that there is none. */
export function requireRate(book: RateBook, query: RateQuery, trace?: Trace): PricedRate {
  const rate = lookUpRate(book, query, trace);
  if (rate.status === "priced") return rate;
  const doubt = book.ownRates?.doubtAbout(query.carrier);
  throw noFigure(doubt ? `${rate.reason} ${doubt}` : rate.reason);
}

/** The miles that multiply a rate. There are none unless the element is charged by the mile. */
export function chargedMiles({ element, miles }: RateQuery, rate: PricedRate): Decimal | undefined {
  if (!isPerMile(element) || rate.value.isZero()) return undefined;
  if (miles === undefined) throw missing("miles", `${element} is charged by the mile`);
  return milesAsDecimal(orThrow(miles));
}

/** quantity × rate × miles, rounded once. */
export function priceLine(query: RateQuery, rate: PricedRate, quantity: Decimal, trace?: Trace): Cents {
  const miles = chargedMiles(query, rate);
  const cents = productInCents(miles ? [quantity, rate.value, miles] : [quantity, rate.value]);
  if (trace) {
    const exact = quantity.times(rate.value).times(miles ?? ONE);
    const distance = miles ? ` × ${countOf(miles.toNumber(), "mile")}` : "";
    trace.step("Charge", `${formatNumber(quantity)} × ${formatDollars(rate.value)}${distance}`, exact.toNumber());
    traceRounding(trace, exact, cents);
  }
  return cents;
}

export function charge(book: RateBook, query: RateQuery, quantity: Decimal, trace?: Trace): Cents {
  return priceLine(query, requireRate(book, query, trace), quantity, trace);
}
