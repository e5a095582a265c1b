// Rows and columns from positioned text, for a PDF and for printed text alike.
import type { PageLayout, PageRow, Sheet } from "../sheet";
import { columnsOf, placesOf } from "./columns";
import type { PhraseRow } from "./word";

/** How far type reaches above and below its baseline, as shares of its size. */
export const [ASCENT, DESCENT] = [0.9, 0.3];

/** Sets rows of phrases in the columns that they form. */
export function pageRows(rows: readonly PhraseRow[]): PageRow[] {
  const columns = columnsOf(rows.map(({ phrases }) => phrases));
  return rows.map(({ phrases, first, last, size }) => {
    const places = placesOf(phrases, columns);
    const cells = phrases.map(({ text, left, right }, index) => ({ text, column: places[index] ?? 0, left, right }));
    return { top: first - size * ASCENT, bottom: last + size * DESCENT, size, cells };
  });
}

export function pageSheet(page: number, layout: PageLayout): Sheet {
  const rows = layout.rows.map(({ cells }) => {
    const row = new Array<string>((cells.at(-1)?.column ?? -1) + 1).fill("");
    for (const { text, column } of cells) row[column] = text;
    return row;
  });
  return { name: `Page ${page}`, hidden: false, page, rows, layout };
}
