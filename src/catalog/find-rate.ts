import { type Day, formatDay } from "../values/calendar";
import { missing, unreadable } from "../values/cell";
import { type Attempt, attempt, badInput, orThrow, RatebookError } from "../values/errors";
import { listOf } from "../values/names";
import type { Catalog } from "./catalog";
import { type Element, ELEMENTS } from "./elements";
import { type OwnRate, type OwnRates, zoneKey } from "./own-rates";
import { inBand, inForce, isBanded, type Rate, type Scope } from "./rate";
import type { FiledRate, Tariff } from "./tariff";
import { FEDERAL, type Jurisdiction, type Territory, TRAFFIC, type Traffic } from "./vocabulary";

/** Everything that rates are taken from. */
export interface RateBook {
  catalog: Catalog;
  ownRates?: OwnRates | undefined;
}

/** Traffic, miles and zone may be absent or unreadable: that is an error only if the rate depends on them. */
export interface RateQuery {
  carrier: string;
  state: Territory;
  day: Day;
  element: Element;
  traffic?: Attempt<Traffic> | undefined;
  miles?: Attempt<number> | undefined;
  zone?: string | undefined;
  /** Intrastate unless given. */
  jurisdiction?: Jurisdiction | undefined;
}

/** Stands for a zone that no row names. */
const OTHER_ZONE = "\0other zone";
const NO_ROWS: readonly never[] = [];

function sameZone(tariff: Tariff | undefined, a: string, b: string): boolean {
  return a === b || zoneKey(tariff?.zones.find(a) ?? a) === zoneKey(tariff?.zones.find(b) ?? b);
}

/** Whether a row is not ruled out by what is known of the traffic, zone and miles. */
function fits(row: Scope, { traffic, zone, miles }: RateQuery, tariff: Tariff | undefined): boolean {
  if (row.traffic && typeof traffic === "string" && !row.traffic.includes(traffic)) return false;
  if (typeof miles === "number" && !inBand(row, miles)) return false;
  return row.zone === undefined || zone === undefined || sameZone(tariff, row.zone, zone);
}

function sameOutcome(a: Attempt<Rate>, b: Attempt<Rate>): boolean {
  if (a instanceof RatebookError) return b instanceof RatebookError && a.argument === b.argument;
  if (b instanceof RatebookError) return false;
  return a.status === "priced" && b.status === "priced" ? a.value.eq(b.value) : a.status === b.status;
}

/** The rate, if every way of filling in what the query lacks gives the same one. */
function whicheverOf(book: RateBook, queries: readonly RateQuery[], refusal: () => RatebookError): Rate {
  const [first, ...others] = queries.map((query) => attempt(() => findRate(book, query)));
  if (first === undefined || !others.every((other) => sameOutcome(first, other))) throw refusal();
  return orThrow(first);
}

function withAnyZone(book: RateBook, query: RateQuery, tariff: Tariff | undefined, rows: readonly Scope[]): Rate {
  const named = [...new Set([...(tariff?.zones.names ?? []), ...rows.flatMap((row) => row.zone ?? [])])];
  const zones = tariff?.zones.names.length ? named : [...named, OTHER_ZONE];
  const choices = listOf(named, "or");
  return whicheverOf(
    book,
    zones.map((zone) => ({ ...query, zone })),
    () =>
      query.zone === undefined
        ? missing("zone", `the rate for ${query.element} depends on it. Use ${choices}`)
        : unreadable("zone", query.zone, `is not known. Use ${choices}.`),
  );
}

function narrowness(row: Scope): number {
  const dated = row.from !== undefined || row.to !== undefined;
  return [row.traffic !== undefined, row.zone !== undefined, isBanded(row), dated].filter(Boolean).length;
}

const SCOPE_FIELDS = ["traffic", "zone", "milesOver", "milesTo", "from", "to"] as const;

/** It limits more of traffic, zone, miles and dates, or fills in all that the other does and more. */
function isMoreSpecific(a: Scope, b: Scope): boolean {
  const fillsAllOf = (x: Scope, y: Scope): boolean =>
    SCOPE_FIELDS.every((field) => y[field] === undefined || x[field] !== undefined);
  return narrowness(a) > narrowness(b) || (fillsAllOf(a, b) && !fillsAllOf(b, a));
}

function mostSpecific(rows: readonly OwnRate[]): Rate | undefined {
  if (rows.length < 2) return rows[0]?.rate;
  const [first, ...others] = rows.filter((row) => !rows.some((other) => isMoreSpecific(other, row)));
  const rival = first && others.find((other) => !sameOutcome(first.rate, other.rate));
  if (rival) {
    const cited = ({ row, rate }: OwnRate): string =>
      `row ${row} (${rate.status === "priced" ? rate.value.toString() : FEDERAL})`;
    const both = `${cited(first)} and ${cited(rival)}`;
    throw badInput(`ownRates ${both} give different rates for ${first.element}. Narrow or remove one.`, "ownRates");
  }
  return first?.rate;
}

export function knowsCarrier({ catalog, ownRates }: RateBook, carrier: string): boolean {
  return catalog.carriers.find(carrier) !== undefined || (ownRates?.names(carrier) ?? false);
}

/** Whether the own rates cover the carrier in the state, or are alone in knowing it. */
export function isInOwnRates({ catalog, ownRates }: RateBook, carrier: string, state: Territory): boolean {
  if (!ownRates) return false;
  return ownRates.covers(carrier, state) || (ownRates.names(carrier) && !catalog.carriers.find(carrier));
}

/** Refuses a carrier that neither the catalog nor the own rates name, and suggests the nearest of either. */
export function requireCarrier({ catalog, ownRates }: RateBook, carrier: string, argument = "carrier"): void {
  if (knowsCarrier({ catalog, ownRates }, carrier)) return;
  const meant = catalog.carriers.misspelt(carrier) ? undefined : ownRates?.meantBy(carrier);
  if (meant) throw unreadable(argument, carrier, `is not known. Did you mean ${meant}, from your own rates?`);
  catalog.carriers.read(carrier, argument);
}

function noFiledRate({ catalog, ownRates }: RateBook, query: RateQuery, tariff: Tariff | undefined): Rate {
  const { carrier, state, element, day } = query;
  if (!tariff) {
    requireCarrier({ catalog, ownRates }, carrier);
    const reason = isInOwnRates({ catalog, ownRates }, carrier, state)
      ? `${carrier} ${state} is not on file, and your own rates have no row for ${element} that fits ${formatDay(day)}. Add one.`
      : catalog.notOnFile(carrier, state).message;
    return { status: "not on file", reason };
  }
  const pages = tariff.ratesOf(element).filter((row) => fits(row, query, tariff));
  const later = pages.map((row) => row.from).filter((from) => from > day);
  if (later.length > 0 || day < tariff.from) {
    const first = formatDay(later.length > 0 ? Math.min(...later) : tariff.from);
    return {
      status: "not on file",
      reason: `${tariff.label} ${element}: no page on file before ${first}. Add the earlier rate to your own rates.`,
    };
  }
  if (pages.length > 0) {
    const last = formatDay(Math.max(...pages.map((row) => row.to ?? day)));
    return {
      status: "not on file",
      reason: `${tariff.label} ${element}: no page on file after ${last}. Add the later rate to your own rates.`,
    };
  }
  return {
    status: "not offered",
    reason: `${element} is not offered in the ${tariff.label} tariff. If a contract prices it, add that to your own rates.`,
  };
}

function noFederalRate(book: RateBook, query: RateQuery, tariff: Tariff | undefined): Rate {
  requireCarrier(book, query.carrier);
  const kind = query.jurisdiction === "voip" ? "VoIP" : "Interstate";
  const place = tariff?.data.federalTariff ?? "the carrier's FCC tariff";
  return {
    status: "federal",
    reason: `${kind} ${query.element} is set in ${place}. Add that rate to your own rates, with the state FCC.`,
  };
}

/** The usual case, with no allocation: the query states all that its filed rate depends on. Rates never overlap. */
function settledRate(pages: readonly FiledRate[], query: RateQuery, tariff: Tariff | undefined): Rate | undefined {
  for (const row of pages) {
    if (!inForce(row, query.day) || !fits(row, query, tariff)) continue;
    const isOpen =
      (row.traffic && typeof query.traffic !== "string") ||
      (row.zone !== undefined && query.zone === undefined) ||
      (isBanded(row) && typeof query.miles !== "number");
    return isOpen ? undefined : row.rate;
  }
  return undefined;
}

/** The rate for an element on a day, or why there is none. Throws #VALUE! if the query is too vague to tell. */
export function findRate(book: RateBook, query: RateQuery): Rate {
  const { carrier, state, day, element, traffic, miles, zone } = query;
  if (traffic !== "8yy" && ELEMENTS[element].tollFreeOnly) return findRate(book, { ...query, traffic: "8yy" });
  const tariff = book.catalog.find(carrier, state);
  const federal = state === FEDERAL || (query.jurisdiction ?? "intrastate") !== "intrastate";

  const pages: readonly FiledRate[] = federal || !tariff ? NO_ROWS : tariff.ratesOf(element);
  const ownRows = book.ownRates?.ratesOf(carrier, element) ?? NO_ROWS;
  const settled = ownRows.length === 0 ? settledRate(pages, query, tariff) : undefined;
  if (settled) return settled;

  const filed = pages.filter((row) => inForce(row, day) && fits(row, query, tariff));
  const own = ownRows.filter(
    (row) =>
      (row.state === FEDERAL || (row.state === state && !federal)) && inForce(row, day) && fits(row, query, tariff),
  );
  const rows: readonly Scope[] = own.length === 0 ? filed : [...filed, ...own];

  const strayZone =
    zone !== undefined && filed.length === 0 && !tariff?.zones.find(zone) && !own.some((row) => row.zone !== undefined);
  if (
    strayZone &&
    pages.some((row) => row.zone !== undefined && inForce(row, day) && fits(row, { ...query, zone: undefined }, tariff))
  ) {
    return withAnyZone(book, query, tariff, []);
  }
  if (typeof traffic !== "string" && rows.some((row) => row.traffic)) {
    return whicheverOf(
      book,
      TRAFFIC.names.map((each) => ({ ...query, traffic: each })),
      () => traffic ?? missing("traffic", `the rate for ${element} depends on it. Use ${listOf(TRAFFIC.names, "or")}`),
    );
  }
  if (zone === undefined && rows.some((row) => row.zone !== undefined)) return withAnyZone(book, query, tariff, rows);
  if (typeof miles !== "number" && rows.some(isBanded)) {
    const edges = rows.flatMap(({ milesOver = -1, milesTo = -1 }) => [
      Math.floor(milesOver) + 1,
      Math.floor(milesTo) + 1,
    ]);
    return whicheverOf(
      book,
      [...new Set([0, ...edges])].map((each) => ({ ...query, miles: each })),
      () => miles ?? missing("miles", `the rate for ${element} depends on the mileage band`),
    );
  }

  const stateRate = mostSpecific(own.filter((row) => row.state !== FEDERAL)) ?? filed[0]?.rate;
  const referred = federal || stateRate?.status === "federal";
  return (
    (referred ? mostSpecific(own.filter((row) => row.state === FEDERAL)) : undefined) ??
    stateRate ??
    (federal ? noFederalRate(book, query, tariff) : noFiledRate(book, query, tariff))
  );
}
