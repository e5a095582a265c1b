// Changes the cells of one table, and lengthens it. No row moves, so no formula of the user's needs to change.
import { type Grid, isEmpty, type Row } from "../../values/cell";
import { columnLetters } from "../column-letters";
import { decodeEntities } from "../read/xml";
import type { Box } from "../write/sheet";
import { attributeOf, boxOf, elementsOf, overlaps, referenceOf, withAttribute } from "./markup";
import type { Package } from "./package";
import { type CellWrite, type SheetWrites, withCells } from "./sheet-cells";
import type { StyleSheet } from "./styles";
import type { TableEdit } from "./table-edit";

export interface FoundTable {
  sheet: string;
  /** Where its header starts, from 0. */
  row: number;
  column: number;
  header: Row;
  /** With whatever stands to their right. */
  rows: Grid;
  /** Its sheet's part and cells, and its own part and size if it is a table to Excel. */
  stored: { path: string; part: string | undefined; box: Box; hasTotals: boolean; grid: Grid };
}

/** The formulas that fill a column by themselves. One with a cell's address would need shifting, and is left to the user. */
function calculatedColumns(part: string): Map<number, string> {
  const formulas = elementsOf(part, "tableColumn").map((column) =>
    decodeEntities(/<calculatedColumnFormula>([^<]*)/.exec(column)?.[1] ?? ""),
  );
  const hasAddress = (formula: string): boolean =>
    /\b[A-Z]{1,3}\d+\b(?!\()/.test(formula.replace(/"[^"]*"|\[[^[\]]*\]/g, ""));
  return new Map([...formulas.entries()].filter(([, formula]) => formula && !hasAddress(formula)));
}

/** Why rows cannot be added there, if they cannot. */
function obstacle(xml: string, { sheet, stored }: FoundTable, room: Box): string | undefined {
  if (stored.hasTotals)
    return `The table on the sheet ${sheet} has a total row, and needs to grow. Turn off Table Design > Total Row.`;
  for (let row = room.row; row < Math.min(room.row + room.rows, stored.grid.length); row++) {
    const at =
      stored.grid[row]?.slice(room.column, room.column + room.columns).findIndex((cell) => !isEmpty(cell)) ?? -1;
    if (at >= 0)
      return `The table on the sheet ${sheet} needs to grow over ${columnLetters(room.column + at)}${row + 1}, which is not empty. Move what stands under the table.`;
  }
  const merged = elementsOf(xml.slice(xml.lastIndexOf("</sheetData>")), "mergeCell").map((each) =>
    boxOf(attributeOf(each, "ref")),
  );
  const inTheWay = merged.find((box) => box && overlaps(box, room));
  return (
    inTheWay &&
    `The table on the sheet ${sheet} needs to grow over the merged cells ${referenceOf(inTheWay)}. Unmerge them.`
  );
}

export async function editTable(parts: Package, styles: StyleSheet, table: FoundTable, edit: TableEdit): Promise<void> {
  const { sheet, row, column, header, rows, stored } = table;
  const xml = await parts.editable(stored.path, "worksheet");
  if (/<sheetProtection\b[^>]*\ssheet=["'](?:1|true)/.test(xml.slice(xml.lastIndexOf("</sheetData>"))))
    throw parts.refusal(`The sheet ${sheet} is protected. Choose Review > Unprotect Sheet.`);
  const room = { row: row + 1 + rows.length, column, rows: edit.added.length, columns: header.length };
  const reason = room.rows > 0 ? obstacle(xml, table, room) : undefined;
  if (reason) throw parts.refusal(reason);

  const part = stored.part === undefined ? "" : await parts.editable(stored.part, "table");
  const writes: SheetWrites = new Map();
  const put = (down: number, across: number, value: CellWrite["value"]): void => {
    const format = edit.numberFormats[across];
    const cells = writes.get(row + 1 + down) ?? new Map<number, CellWrite>();
    writes.set(row + 1 + down, cells.set(column + across, { value, style: format ? styles.withFormat(format) : 0 }));
  };
  for (const cell of edit.cells) put(cell.row, cell.column, cell.value);
  const formulas = calculatedColumns(part);
  edit.added.forEach((added, down) => {
    added.forEach((value, across) => put(rows.length + down, across, value));
    for (const [across, formula] of formulas) put(rows.length + down, across, { formula });
  });
  parts.set(stored.path, withCells(xml, writes));

  if (stored.part === undefined || stored.hasTotals) return;
  const reference = referenceOf({ ...stored.box, rows: Math.max(2, 1 + rows.length + room.rows) });
  parts.set(stored.part, withAttribute(withAttribute(part, "table", "ref", reference), "autoFilter", "ref", reference));
}
