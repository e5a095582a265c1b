// Drafts in a clerk's words.
import { ELEMENTS } from "../catalog/elements";
import { bandLabel } from "../catalog/rate";
import { formatDay } from "../values/calendar";
import { capitalised, countOf, inTradeCase, listOf } from "../values/names";
import type { DraftRate, TariffReading } from "./draft";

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
  return [capitalised(inTradeCase(name)), zone, band && `${band} miles`].filter(Boolean).join(", ");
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

/** "pages 4, 7–9 and 12". */
function pagesText(pages: readonly number[]): string {
  const firsts = pages.filter((page, at) => pages[at - 1] !== page - 1);
  const lasts = pages.filter((page, at) => pages[at + 1] !== page + 1);
  const runs = firsts.map((first, at) => [...new Set([first, lasts[at]])].join("–"));
  return `${pages.length > 1 ? "pages" : "page"} ${listOf(runs, "and")}`;
}

/** What was found, and on which pages. */
export function readingSummary({ file, drafts, ratePages }: TariffReading): string {
  const priced = drafts.filter(({ rate }) => rate !== undefined).length;
  if (drafts.length === 0) return `No rates were found in ${file.name}. Check that it holds the tariff's rate pages.`;
  const place = file.sheets.length > 1 ? `on ${pagesText(ratePages)} of ${file.sheets.length}` : "in the file";
  const open = drafts.length - priced;
  return `Found ${countOf(priced, "rate")} ${place}.${open > 0 ? ` ${countOf(open, "more row")} ${open > 1 ? "have" : "has"} no rate, and a note says why.` : ""}`;
}
