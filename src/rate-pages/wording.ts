// Drafts in a clerk's words.
import { ELEMENTS } from "../catalog/elements";
import { bandLabel } from "../catalog/rate";
import { formatDay } from "../values/calendar";
import { capitalised, countOf, listOf } from "../values/names";
import type { DraftRate, TariffReading } from "./draft";

const ACRONYMS = /\b(?:8yy|ds[013]|lrn|ani|bna|pots|acna|ban|ckr|cic|lsr|pic)\b/g;

/** The catalog's names as a screen shows them: "8YY query". */
export function termsText(names: string): string {
  return capitalised(names.replace(ACRONYMS, (word) => word.toUpperCase()));
}

/** "Transport facility, originating, Zone 2, over 8 to 25 miles". */
export function draftName({
  element,
  traffic,
  zone,
  milesOver,
  milesTo,
}: Pick<DraftRate, "element" | "traffic" | "zone" | "milesOver" | "milesTo">): string {
  const band = bandLabel({ milesOver: milesOver && Math.floor(milesOver), milesTo: milesTo && Math.floor(milesTo) });
  const name = [element ?? "A line that was not understood", traffic].filter(Boolean).join(", ");
  return [termsText(name), , zone, band && `${band} miles`].filter(Boolean).join(", ");
}

/** "$0.011420 per minute". */
export function priceText({ element }: Pick<DraftRate, "element">, rate: string): string {
  return `$${rate}${element ? ` ${ELEMENTS[element].unit}` : ""}`;
}

/** "from 2023-07-01", "2022-07-01 to 2023-06-30", or "" without dates. */
export function datesText({ from, to }: Pick<DraftRate, "from" | "to">): string {
  if (to === undefined) return from === undefined ? "" : `from ${formatDay(from)}`;
  return `${from === undefined ? "up" : formatDay(from)} to ${formatDay(to)}`;
}

function pagesText(pages: readonly number[]): string {
  return `${pages.length > 1 ? "pages" : "page"} ${listOf(pages.map(String), "and")}`;
}

/** What was found, and on which pages. */
export function readingSummary({ file, drafts, ratePages }: TariffReading): string {
  const priced = drafts.filter(({ rate }) => rate !== undefined).length;
  if (drafts.length === 0) return `No rates were found in ${file.name}. Check that it holds the tariff's rate pages.`;
  const place = file.sheets.length > 1 ? `on ${pagesText(ratePages)} of ${file.sheets.length}` : "in the file";
  const open = drafts.length - priced;
  return `Found ${countOf(priced, "rate")} ${place}.${open > 0 ? ` ${countOf(open, "more row")} ${open > 1 ? "have" : "has"} no rate, and a note says why.` : ""}`;
}
