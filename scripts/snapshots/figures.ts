import type { CatalogData } from "../../src/catalog/schema";

/** Words and caveats can be mended without a new version; whatever changes a result cannot. */
const PROSE = new Set(["wording", "caveats", "unavailable", "source"]);

function describe(entry: object): string {
  const facts = Object.entries(entry).filter(([key]) => !PROSE.has(key));
  return facts.map(([key, value]) => `${key}=${JSON.stringify(value).replaceAll('"', "")}`).join(" ");
}

/** The catalog as one line for each figure, under its version, so that any change shows in a diff. */
export function figuresOf({ version, tariffs, federalCaps, usualRoutes }: CatalogData): string {
  const lines = tariffs.flatMap(({ carrier, state, from, newestPage, rates, routes, terms, rules }) => {
    const named = (kind: string, entries: Record<string, object | undefined>): string[] =>
      Object.entries(entries).map(([name, entry = {}]) => `${kind} ${name}: ${describe(entry)}`);
    const own = [
      describe({ from, newestPage }),
      ...rates.map((rate) => `rate ${describe(rate)}`),
      ...named("route", routes),
      ...named("term", terms),
      ...named("rule", rules),
    ];
    return own.map((line) => `${carrier} ${state} ${line}`);
  });
  const common = [...federalCaps.map((cap) => `federal cap ${describe(cap)}`), `usual routes ${describe(usualRoutes)}`];
  return `${[version, ...[...lines, ...common].sort()].join("\n")}\n`;
}

export function needsNewVersion(released: string | undefined, now: string): boolean {
  if (released === undefined || released === now) return false;
  const versionOf = (figures: string): string => figures.slice(0, figures.indexOf("\n"));
  return versionOf(now).localeCompare(versionOf(released), "en", { numeric: true }) <= 0;
}
