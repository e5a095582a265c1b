// The rows that a tariff leaves for the user to price.
import type { CheckedLine } from "../../audit/line";
import type { Catalog } from "../../catalog/catalog";
import { type Element, isPerMinute } from "../../catalog/elements";
import type { RateQuery } from "../../catalog/find-rate";
import { OWN_RATE_COLUMNS, type OwnRateColumn } from "../../catalog/read-own-rates";
import { FEDERAL, type Territory, TRAFFIC, type Traffic } from "../../catalog/vocabulary";
import type { Day } from "../../values/calendar";
import type { Cell } from "../../values/cell";
import type { TariffPick } from "../pick/pick";

/** A row of own rates without its rate. Whatever is undefined means any. */
export interface WantedRow {
  carrier: string;
  /** FCC for a federal rate. */
  state: Territory;
  element: Element;
  traffic?: Traffic | undefined;
  zone?: string | undefined;
  milesOver?: number | undefined;
  milesTo?: number | undefined;
  from?: Day | undefined;
  /** The last day, for a row that must not displace the rate on file after it. */
  to?: Day | undefined;
  /** Only an imported row has these. Its rate is a figure, or FCC. */
  rate?: number | typeof FEDERAL;
  source?: string;
  /** What it is wanted for. A row that the table already has serves only if it covers this. */
  use?: { from: Day; to: Day; zone: string | undefined; miles: number | undefined };
}

/** What the tariff refers to the federal one, and what it prices case by case. */
export function referredRows(catalog: Catalog, { carrier, state, date }: TariffPick): WantedRow[] {
  return (catalog.find(carrier, state)?.ratesInForce(date) ?? []).flatMap((row) => {
    const { element, zone, milesOver, milesTo, rate } = row;
    if (rate.status !== "federal" && rate.status !== "individual case") return [];
    const scope = {
      carrier,
      state: rate.status === "federal" ? FEDERAL : state,
      element,
      zone,
      milesOver,
      milesTo,
    } as const;
    return (row.traffic ?? [undefined]).map((traffic) => ({ ...scope, traffic }));
  });
}

/** The federal rates that interstate and VoIP minutes pay on any of the tariff's routes, and interstate queries. */
export function interstateRows(catalog: Catalog, { carrier, state }: TariffPick): WantedRow[] {
  const routes = catalog.find(carrier, state)?.data.routes;
  const elements = routes
    ? Object.values(routes).flatMap((route) => ("elements" in route ? route.elements : []))
    : Object.values(catalog.usualRoutes).flat();
  const perMinute = [...new Set(elements)].flatMap((element) => TRAFFIC.names.map((traffic) => ({ element, traffic })));
  return [...perMinute, { element: "8yy query" as const }].map((row) => ({ carrier, state: FEDERAL, ...row }));
}

/** The row that would settle a query for which `findRate` gave no figure: `isFederal` if its status was "federal". */
export function rowThatSettles(catalog: Catalog, query: RateQuery, isFederal: boolean): WantedRow {
  const { carrier, state, element, day } = query;
  const traffic = isPerMinute(element) && typeof query.traffic === "string" ? query.traffic : undefined;
  const zone = typeof query.zone === "string" ? query.zone : undefined;
  const use = { from: day, to: day, zone, miles: typeof query.miles === "number" ? query.miles : undefined };
  if (isFederal) return { carrier, state: FEDERAL, element, traffic, use };
  const later = (catalog.find(carrier, state)?.ratesOf(element) ?? [])
    .filter((row) => row.from > day && (!traffic || (row.traffic?.includes(traffic) ?? true)))
    .map(({ from }) => from);
  return { carrier, state, element, traffic, use, to: later.length > 0 ? Math.min(...later) - 1 : undefined };
}

/** The row that the invoice check asks for on an unverified line. */
export function rowForLine({ service, miles, ownRatesRow }: CheckedLine): WantedRow | undefined {
  if (!service || !ownRatesRow) return undefined;
  const { carrier, state, element, traffic, zone, from, to } = service;
  const cell = (column: OwnRateColumn): Cell => ownRatesRow[OWN_RATE_COLUMNS.indexOf(column)] ?? null;
  return {
    carrier,
    state: cell("State") === FEDERAL ? FEDERAL : state,
    element,
    traffic: cell("Traffic") === null ? undefined : traffic,
    zone: cell("Zone") === null ? undefined : zone,
    ...(cell("From") !== null && { from, to }),
    use: { from, to, zone, miles },
  };
}
