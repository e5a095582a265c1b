import { blobSource, readFiles, type Sheet } from "../files/read";
import { containerOf } from "../files/read/format";
import type { Cell, Grid } from "../values/cell";
import { CELL_DIGITS } from "../values/decimal";
import { badInput } from "../values/errors";
import { countOf, listOf } from "../values/names";
import type { Monitor } from "../values/pause";
import { areaAt } from "../workbook/areas";
import type { Workbook } from "../workbook/workbook";
import { findOwnTables, type OwnTable } from "./own-tables";

/** The grid keeps every cell in memory, several times over. */
const MOST_CELLS = 2_000_000;
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const WIDTHS = { least: 9, most: 40, rowsSampled: 200 };

const MOST_NAMED = 3;

export interface FileTables {
  name: string;
  sheets: Sheet[];
  own: OwnTable[];
}

/** The visible sheets of a CSV, TSV or xlsx file. Undefined for pages and archives, which only the pane reads. */
export async function readTables(file: File, monitor: Monitor): Promise<FileTables | undefined> {
  const source = blobSource(file);
  if ((await containerOf(source)) === "pdf") return undefined;
  const { files, failures } = await readFiles([source], {}, monitor);
  if (failures[0]?.file === file.name) throw badInput(failures[0].message);
  const [read] = files;
  if (read?.name !== file.name || read.format === "printed") return undefined;
  const sheets = read.sheets.filter(({ hidden, rows }) => !hidden && rows.length);
  return { name: file.name, sheets, own: read.format === "xlsx" ? findOwnTables(sheets) : [] };
}

/** Adds the sheets to the workbook as values, shows the first, and says what it did. */
export async function openFile(workbook: Workbook, file: FileTables, monitor: Monitor): Promise<string> {
  const { sheets, own } = file;
  if (sheets.flatMap(({ rows }) => rows).reduce((cells, row) => cells + row.length, 0) > MOST_CELLS) {
    const most = MOST_CELLS.toLocaleString("en-US");
    throw badInput(`${file.name} has more than ${most} cells. Choose Check a bill, which does not open it.`);
  }
  const present = new Set((await workbook.tables()).map(({ name }) => name));
  const taken = new Set(own.filter(({ name }) => present.has(name)).map(({ part }) => part));
  const restored = own.filter(({ part }) => !taken.has(part));
  const names: string[] = [];
  for (const sheet of sheets) {
    const table = restored.find((each) => each.sheet === sheet);
    const wanted = sheet.delimiter ? sheet.name.replace(/\.\w+$/, "") : sheet.name;
    const rows = sheet.delimiter ? withNumbers(sheet) : (table?.rows ?? sheet.rows);
    const spec = { name: wanted, rows, columnWidths: widthsOf(sheet.rows), formats: table?.formats };
    const name = await workbook.createSheet(spec, monitor);
    if (table) await workbook.createTable(table.name, { ...table.box, sheet: name });
    names.push(name);
  }
  const [first] = names;
  if (first === undefined) throw badInput(`${file.name} is empty.`);
  await workbook.select(areaAt({ sheet: first, row: 0, column: 0 }));
  const parts = [...new Set(restored.map(({ part }) => part))];
  return [
    `Opened ${file.name} on ${names.length > MOST_NAMED ? countOf(names.length, "sheet") : `the sheet${names.length > 1 ? "s" : ""} ${listOf(names, "and")}`}.`,
    parts.length > 0 ? ` Ratebook now uses its ${listOf(parts, "and")}.` : "",
    taken.size > 0
      ? ` Ratebook keeps using this workbook's ${listOf([...taken], "and")}. To use the file's instead, erase this workbook and open the file again.`
      : "",
  ].join("");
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
