import { blobSource, readSheets, type Sheet } from "../files/read";
import { areaAt } from "../workbook/areas";
import type { Workbook } from "../workbook/workbook";
import type { Cell, Grid } from "../values/cell";
import { CELL_DIGITS } from "../values/decimal";
import { badInput } from "../values/errors";
import type { Monitor } from "../values/pause";

/** The grid keeps every cell in memory, several times over. */
const MOST_CELLS = 2_000_000;
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const WIDTHS = { least: 9, most: 40, rowsSampled: 200 };

/** Adds each visible sheet of a CSV, TSV or xlsx file to the workbook, as values, and shows the first. */
export async function openFile(workbook: Workbook, file: File, monitor: Monitor): Promise<string[]> {
  const sheets = (await readSheets(blobSource(file), monitor)).filter(({ hidden, rows }) => !hidden && rows.length);
  if (sheets.flatMap(({ rows }) => rows).reduce((cells, row) => cells + row.length, 0) > MOST_CELLS) {
    const most = MOST_CELLS.toLocaleString("en-US");
    throw badInput(`${file.name} has more than ${most} cells. Check it from the pane, without opening it.`);
  }
  const names: string[] = [];
  for (const sheet of sheets) {
    const name = sheet.delimiter ? sheet.name.replace(/\.\w+$/, "") : sheet.name;
    const rows = sheet.delimiter ? withNumbers(sheet) : sheet.rows;
    names.push(await workbook.createSheet({ name, rows, columnWidths: widthsOf(rows) }, monitor));
  }
  const [first] = names;
  if (first === undefined) throw badInput(`${file.name} is empty.`);
  await workbook.select(areaAt({ sheet: first, row: 0, column: 0 }));
  return names;
}

/** A text file's fields become numbers only where nothing is lost: no leading zero, no digit, no decimal comma. */
function withNumbers({ rows, delimiter }: Sheet): Grid {
  if (delimiter === ";" || rows.some((row) => row.some((cell) => /^[^a-z]*\d,\d\d?\D*$/i.test(String(cell))))) {
    return rows;
  }
  const isNumber = (cell: Cell): boolean =>
    typeof cell === "string" && cell.length <= CELL_DIGITS && PLAIN_NUMBER.test(cell);
  return rows.map((row) => row.map((cell) => (isNumber(cell) ? Number(cell) : cell)));
}

function widthsOf(rows: Grid): number[] {
  const widths: number[] = [];
  // A row of one cell is a title, which may run over its neighbours.
  for (const row of rows.slice(0, WIDTHS.rowsSampled).filter((cells) => cells.filter(Boolean).length > 1)) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? WIDTHS.least, Math.min(String(cell).length + 2, WIDTHS.most));
    });
  }
  return widths;
}
