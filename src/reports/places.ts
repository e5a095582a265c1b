// Where a line stands, in words.
import type { Place } from "../bills/entry";
import { formatNumber } from "../values/decimal";
import { capitalised, listOf } from "../values/names";

const MOST_NAMED = 8;

/** "Page 3, line 14", "Usage, row 7" or "Row 7". */
export function placeName({ origin: { sheet, page }, row }: Place): string {
  if (page !== undefined) return `Page ${page}, line ${row}`;
  return sheet === undefined ? `Row ${row}` : `${sheet}, row ${row}`;
}

/** The same with its file, for a check of several. */
export function placeInFile(place: Place): string {
  const { file, sheet } = place.origin;
  if (!file) return placeName(place);
  return `${file}, ${sheet === undefined ? placeName(place).toLowerCase() : placeName(place)}`;
}

function few(items: readonly (string | number)[]): string {
  const rest = items.length - MOST_NAMED;
  return listOf(
    [...items.slice(0, MOST_NAMED).map(String), ...(rest > 0 ? [`${formatNumber(rest)} more`] : [])],
    "and",
  );
}

/** As the carrier will look for them: a printed bill has pages, and no numbered lines. */
export function placesOnInvoice(places: readonly Place[]): string {
  const groups = new Map<string, Set<number>>();
  for (const { origin, row } of places) {
    const name = origin.page !== undefined ? "page" : origin.sheet === undefined ? "row" : `${origin.sheet}, row`;
    groups.set(name, (groups.get(name) ?? new Set<number>()).add(origin.page ?? row));
  }
  const named = [...groups].map(([name, numbers]) => `${name}${numbers.size > 1 ? "s" : ""} ${few([...numbers])}`);
  return capitalised(named.join("; "));
}
