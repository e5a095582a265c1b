import type { Element } from "../catalog/elements";
import { isInOwnRates, type RateBook, type RateQuery, requireCarrier } from "../catalog/find-rate";
import { Provisions } from "../catalog/provisions";
import type { Route } from "../catalog/vocabulary";
import { type Decimal, ONE, sum } from "../values/decimal";
import { formatDollars } from "../values/money";
import { countOf } from "../values/names";
import type { Trace } from "../values/trace";
import { chargedMiles, requireRate } from "./charge";

/** Minutes on one route: a rate query for each of its elements. */
export interface Usage extends Omit<RateQuery, "element"> {
  route: Route;
}

/** The tariff's rules, or undefined where only the user's own rates know the carrier in that state. */
export function provisionsFor(book: RateBook, { carrier, state, day }: Usage, trace?: Trace): Provisions | undefined {
  const { catalog } = book;
  requireCarrier(book, carrier);
  const onFile = day >= (catalog.find(carrier, state)?.from ?? Infinity);
  const ownOnly = isInOwnRates(book, carrier, state);
  return ownOnly && !onFile ? undefined : new Provisions(catalog.tariff(carrier, state), day, trace);
}

export function routeElements(
  book: RateBook,
  tariff: Provisions | undefined,
  route: Route,
  trace?: Trace,
): readonly Element[] {
  const elements = tariff?.route(route).elements ?? book.catalog.usualRoutes[route];
  trace?.step("Route", `${route} pays ${elements.join(", ")}`);
  if (!tariff)
    trace?.caveat("No tariff is on file for this carrier, so the route pays the elements that are usual in the trade.");
  return elements;
}

export interface RouteCost {
  element: Element;
  /** The rate, times the miles for an element that is charged by the mile. */
  perMinute: Decimal;
}

/** What a minute on the route pays, element by element. */
export function routeCosts(book: RateBook, usage: Usage, trace?: Trace): RouteCost[] {
  return routeElements(book, provisionsFor(book, usage, trace), usage.route, trace).map((element) => {
    const query = { ...usage, element };
    const rate = requireRate(book, query, trace);
    const miles = chargedMiles(query, rate);
    const perMinute = rate.value.times(miles ?? ONE);
    if (miles)
      trace?.step(element, `${formatDollars(rate.value)} × ${countOf(miles.toNumber(), "mile")}`, perMinute.toNumber());
    return { element, perMinute };
  });
}

export function compositeRate(book: RateBook, usage: Usage, trace?: Trace): Decimal {
  const parts = routeCosts(book, usage, trace).map(({ perMinute }) => perMinute);
  const total = sum(parts);
  trace?.step("Composite rate", `${parts.map(formatDollars).join(" + ")}, not rounded`, total.toNumber());
  return total;
}
