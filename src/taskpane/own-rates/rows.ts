// The rows that a tariff leaves for the user to price.
import type { Catalog } from "../../catalog/catalog";
import { type Element, isPerMinute } from "../../catalog/elements";
import type { RateQuery } from "../../catalog/find-rate";
import { FEDERAL, type Territory, TRAFFIC, type Traffic } from "../../catalog/vocabulary";
import type { Day } from "../../values/calendar";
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
  /** The last day, for a row that must not displace the rate on file after it. */
  to?: Day | undefined;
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
  if (isFederal) return { carrier, state: FEDERAL, element, traffic };
  const later = (catalog.find(carrier, state)?.ratesOf(element) ?? [])
    .filter((row) => row.from > day && (!traffic || (row.traffic?.includes(traffic) ?? true)))
    .map(({ from }) => from);
  return { carrier, state, element, traffic, to: later.length > 0 ? Math.min(...later) - 1 : undefined };
}
