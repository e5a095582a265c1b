import type { RateBook } from "../../catalog/find-rate";
import { type RouteCost, routeCosts, type Usage } from "../../rating/route";
import { type Decimal, sum } from "../../values/decimal";
import { attempt, RatebookError } from "../../values/errors";
import { Trace } from "../../values/trace";
import { type Pair, validPairs } from "../pick/pick";

export type Compared = Pair & ({ total: Decimal; costs: RouteCost[]; sources: string[] } | { reason: string });

/** The cost of a minute under each tariff, cheapest first. Those that give no figure come last, with their reason. */
export function compareCarriers(book: RateBook, usage: Omit<Usage, keyof Pair>): Compared[] {
  const all = validPairs(book).map((pair): Compared => {
    const trace = new Trace();
    const costs = attempt(() => routeCosts(book, { ...usage, ...pair }, trace));
    if (costs instanceof RatebookError) return { ...pair, reason: costs.message };
    const sources = trace.lines.filter(({ kind }) => kind === "source").map(({ detail }) => detail);
    return { ...pair, costs, sources, total: sum(costs.map(({ perMinute }) => perMinute)) };
  });
  const priced = all.filter((each) => "total" in each).sort((a, b) => a.total.comparedTo(b.total));
  return [...priced, ...all.filter((each) => "reason" in each)];
}

/** The zones of the tariffs on file and of the own rates. Those of the selected carrier come first. */
export function zoneNames({ catalog, ownRates }: RateBook, selected?: Pair): string[] {
  const all = [
    ...catalog.tariffs.flatMap(({ carrier, state, zones }) => zones.names.map((zone) => ({ carrier, state, zone }))),
    ...(ownRates?.rows ?? []),
  ];
  const first = all.filter(({ carrier, state }) => carrier === selected?.carrier && state === selected.state);
  return [...new Set([...first, ...all].flatMap(({ zone }) => zone ?? []))];
}
