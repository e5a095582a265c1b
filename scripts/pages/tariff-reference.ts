import type { Catalog } from "../../src/catalog/catalog";
import { TERM_NAMES, TERMS } from "../../src/catalog/term-names";
import type { Tariff } from "../../src/catalog/tariff";
import { formatDay } from "../../src/values/calendar";
import { formatDollars } from "../../src/values/money";
import { GENERATED, paragraphs, table } from "./markdown";
import { bandLabel } from "../../src/catalog/rate";

function tariffSection({ data, label, rates }: Tariff): string {
  const keys = Object.keys(data.readings);
  const notes = (caveats: readonly string[] = []): string => caveats.map((key) => keys.indexOf(key) + 1).join(", ");
  const rateRows = data.rates.map(({ element, traffic = [], zone, price, section, from, to, caveats }, index) => {
    const band = bandLabel(rates[index] ?? {});
    const scope = [...traffic, zone, band && `${band} miles`].filter(Boolean).join(", ");
    return [
      element,
      scope,
      /^\d/.test(price) ? `$${price}` : price,
      section,
      to ? `${from} to ${to}` : from,
      notes(caveats),
    ];
  });
  const routeRows = Object.entries(data.routes).map(([name, route]) => [
    name,
    "elements" in route ? route.elements.join(", ") : "not offered",
    route.section,
    notes(route.caveats),
  ]);
  const termRows = TERM_NAMES.names.flatMap((name) => {
    const term = data.terms[name];
    return term
      ? [[name, "value" in term ? term.value : `None: it ${term.unavailable}`, term.section, notes(term.caveats)]]
      : [];
  });
  const citedBy = (key: string): string => {
    const cited = [
      ...data.rates,
      ...Object.values(data.routes),
      ...Object.values(data.terms),
      ...Object.values(data.rules),
    ];
    const sections = [
      ...new Set(cited.filter(({ caveats }) => caveats?.includes(key)).map(({ section }) => `§${section}`)),
    ];
    return sections.length > 3 ? "" : `${sections.join(", ")}: `;
  };
  return paragraphs(
    `## ${label}`,
    `The ${data.title} of ${data.legalName}`.replace(/\.?$/, "."),
    table(["Element", "Applies to", "Price", "Section", "From", "Readings"], rateRows),
    table(["Route", "Pays", "Section", "Readings"], routeRows),
    table(["Term", "Value", "Section", "Readings"], termRows),
    "Readings:",
    keys.map((key, index) => `${index + 1}. ${citedBy(key)}${data.readings[key] ?? ""}`).join("\n"),
  );
}

export function tariffReference({ version, tariffs, federalCaps, data }: Catalog): string {
  const anchor = (label: string): string => `[${label}](#${label.toLowerCase().replaceAll(" ", "-")})`;
  return paragraphs(
    GENERATED,
    "# The tariffs on file",
    `Catalog version ${version}. The figures were read by a model from scans of the filed tariffs, which remain the authority.`,
    table(
      ["Tariff", "From", "Newest page in the copy"],
      tariffs.map(({ label, data }) => [anchor(label), data.from, data.newestPage]),
    ),
    [
      "- A copy holds only the latest revision of each page. A rate starts on its own page's date; before that it is not on file. The carrier may have filed again since the newest page.",
      "- A rate printed without a direction applies to all traffic. Where a tariff does not single out 8YY, its originating rate applies.",
      "- A price of `federal` is set in the carrier's FCC tariff, and `individual case` in a contract: see [own rates](own-rates.md).",
      "- A reading settles a place where the text is undated, garbled, silent or in conflict. It travels with its figure as a caveat.",
    ].join("\n"),
    ...tariffs.map(tariffSection),
    "## Federal caps",
    `A cap never changes a tariff's rate: it raises a flag. ${data.federalCapCaveat}`,
    table(
      ["Elements", "Traffic", "Ceiling", "Until", "Source"],
      federalCaps.map((cap) => [
        cap.elements.join(", "),
        cap.traffic?.join(", ") ?? "",
        formatDollars(cap.ceiling),
        cap.to ? formatDay(cap.to) : "",
        cap.citation.text,
      ]),
    ),
    "## What the terms mean",
    table(
      ["Term", "Unit", "Meaning"],
      TERM_NAMES.names.map((name) => [name, TERMS[name].unit, TERMS[name].meaning]),
    ),
  );
}
