// What the tariff makes of a service over its whole period, worked out once for all the lines that bill it.
import type { Item, Service } from "../bills/entry";
import { ELEMENTS, isMonthly } from "../catalog/elements";
import { findRate, knowsCarrier, type RateBook, type RateQuery } from "../catalog/find-rate";
import { Provisions } from "../catalog/provisions";
import { inForce, type PricedRate, type Rate, type Scope, type UnpricedRate } from "../catalog/rate";
import { OWN_RATE_COLUMNS, type OwnRateColumn } from "../catalog/read-own-rates";
import { FEDERAL } from "../catalog/vocabulary";
import { periodLength } from "../rating/proration";
import { type Day, formatDay } from "../values/calendar";
import type { Row } from "../values/cell";
import { attempt, type Attempt, RatebookError } from "../values/errors";
import { memoize } from "../values/memoize";
import { formatDollars } from "../values/money";
import { inTradeCase } from "../values/names";

/** The months of a monthly charge, as days over the days in a month. */
export interface Proration {
  days: number;
  daysInMonth: number;
  /** The tariff's minimum period is longer than the line's. */
  isUnderMinimum: boolean;
}

export interface Priced {
  status: "priced";
  rate: PricedRate;
  /** Absent for exactly one month, and for a charge that is not monthly. */
  proration: Proration | undefined;
  /** The element's other rates, which a carrier may have billed by mistake. */
  others: readonly (Scope & { rate: PricedRate })[];
}

export interface Unpriced {
  status: "not in tariff" | "unverified";
  reason: string;
  source: string;
  ownRatesRow?: Row | undefined;
  /** Absent where there is a rate, and the period keeps it from being applied. */
  rateStatus?: UnpricedRate["status"];
}

export type Pricing = Priced | Unpriced;

/** The row for the user to fill. With dates, it does not override the catalog for other periods. */
export function ownRatesRowFor(service: Service, isFederal: boolean, isDated: boolean): Row {
  const { carrier, state, element, traffic, jurisdiction, zone, from, to } = service;
  const fields: Partial<Record<OwnRateColumn, string | undefined>> = {
    Carrier: carrier,
    State: isFederal || jurisdiction !== "intrastate" ? FEDERAL : state,
    Element: element,
    Traffic: ELEMENTS[element].tollFreeOnly ? undefined : traffic,
    Zone: isFederal ? undefined : zone,
    ...(isDated && { From: formatDay(from), To: formatDay(to) }),
  };
  return OWN_RATE_COLUMNS.map((column) => fields[column] ?? null);
}

function rowsFor({ catalog, ownRates }: RateBook, { carrier, state, element }: Service): (Scope & { rate: Rate })[] {
  const own = ownRates?.ratesOf(carrier, element).filter((row) => row.state === state || row.state === FEDERAL);
  return [...(catalog.find(carrier, state)?.ratesOf(element) ?? []), ...(own ?? [])];
}

function rateOn(book: RateBook, query: RateQuery): Rate {
  if (knowsCarrier(book, query.carrier)) return findRate(book, query);
  const meant = book.ownRates?.meantBy(query.carrier);
  const advice = meant ? `Did you mean ${meant}, from your own rates? If not, add` : "Add";
  return { status: "not on file", reason: `${query.carrier} is not on file. ${advice} its rates to your own rates.` };
}

const shown = (rate: Rate): string => (rate.status === "priced" ? formatDollars(rate.value) : rate.status);

/** Why the period has no one rate, if a rate starts or ends inside it. */
function changeWithin(book: RateBook, service: Service, query: RateQuery, first: Rate): string | undefined {
  const edges = rowsFor(book, service).flatMap(({ from, to }) => [from, to === undefined ? to : to + 1]);
  const inside = [book.catalog.find(service.carrier, service.state)?.from, ...edges].filter(
    (day): day is Day => day !== undefined && day > service.from && day <= service.to,
  );
  for (const day of [...new Set(inside)].sort((a, b) => a - b)) {
    const [before, after] = [shown(first), shown(rateOn(book, { ...query, day }))];
    if (before === after) continue;
    return `The rate changes within the period, on ${formatDay(day)}, from ${before} to ${after}. Split the line at that date.`;
  }
  return undefined;
}

function prorationOf({ catalog }: RateBook, service: Service, isSpan: boolean): Proration | Unpriced | undefined {
  const { carrier, state, element, from, to } = service;
  if (!isSpan || !isMonthly(element) || ELEMENTS[element].neverProrated) return undefined;
  const { months, days } = periodLength(from, to);
  if (days === 0) return months === 1 ? undefined : { days: months, daysInMonth: 1, isUnderMinimum: false };
  const tariff = catalog.find(carrier, state);
  const terms = tariff && from >= tariff.from ? new Provisions(tariff, from) : undefined;
  const daysInMonth = terms?.optionalTerm("days in month")?.toNumber();
  if (!daysInMonth) {
    const reason = `The period is part of a month, and no proration rule is on file for ${carrier} ${state}.`;
    return { status: "unverified", reason, source: "" };
  }
  const minimum = terms?.optionalTerm("minimum period months")?.toNumber() ?? 0;
  const length = months * daysInMonth + days;
  return { days: length, daysInMonth, isUnderMinimum: length < minimum * daysInMonth };
}

function price(book: RateBook, service: Service, item: Item, miles: Attempt<number>): Pricing {
  const query = { ...service, day: service.from, traffic: item.traffic, miles };
  const tariff = book.catalog.find(service.carrier, service.state);
  const local = item.isLocal ? tariff?.data.rules.localTraffic : undefined;
  if (tariff && local?.exempt.includes(service.element)) {
    const reason = `The ${tariff.label} tariff does not charge ${inTradeCase(service.element)} on local or reciprocal traffic.`;
    return { status: "not in tariff", reason, source: tariff.cite(local).text };
  }
  const rate = rateOn(book, query);
  const source = rate.citation?.text ?? "";
  const change = changeWithin(book, service, query, rate);
  if (change)
    return { status: "unverified", reason: change, source, ownRatesRow: ownRatesRowFor(service, false, true) };
  if (rate.status === "not offered") {
    const reason = `The ${service.carrier} ${service.state} tariff has no price for ${inTradeCase(service.element)}.`;
    return { status: "not in tariff", reason, source: source || `${tariff?.label ?? ""}, ${tariff?.data.title ?? ""}` };
  }
  if (rate.status !== "priced") {
    const isDated = rate.status === "formula" || (rate.status === "not on file" && tariff !== undefined);
    const ownRatesRow = ownRatesRowFor(service, rate.status === "federal", isDated);
    return { status: "unverified", reason: rate.reason, source, ownRatesRow, rateStatus: rate.status };
  }
  const proration = rate.value.isZero() ? undefined : prorationOf(book, service, item.isSpan);
  if (proration && "status" in proration) return { ...proration, source };
  const others = rowsFor(book, service)
    .filter((row): row is Priced["others"][number] => row.rate.status === "priced" && !row.rate.value.eq(rate.value))
    .sort((a, b) => Number(inForce(b, service.from)) - Number(inForce(a, service.from)));
  return { status: "priced", rate, proration, others };
}

/** A refusal names the column that the rate depends on. Own rates that disagree are no fault of the line's. */
function priceService(book: RateBook, service: Service, item: Item, miles: Attempt<number>): Attempt<Pricing> {
  const pricing = attempt(() => price(book, service, item, miles));
  return pricing instanceof RatebookError && pricing.argument === "ownRates"
    ? { status: "unverified", reason: pricing.message, source: "" }
    : pricing;
}

export type Pricer = (miles: Attempt<number>) => Attempt<Pricing>;

/** Prices a service at any distance, with one look-up for each mileage band. */
export function pricerFor(book: RateBook, service: Service, item: Item): Pricer {
  const limits = rowsFor(book, service).flatMap(({ milesOver, milesTo }) => [milesOver, milesTo]);
  const starts = limits.flatMap((limit) => (limit === undefined ? [] : Math.floor(limit) + 1)).sort((a, b) => b - a);
  const priceAt = memoize((miles: Attempt<number>) => priceService(book, service, item, miles));
  if (starts.length === 0) return () => priceAt(0);
  return (miles) => priceAt(typeof miles === "number" ? (starts.find((start) => start <= miles) ?? 0) : miles);
}
