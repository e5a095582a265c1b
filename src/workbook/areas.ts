import { columnIndex, columnLetters } from "../files/column-letters";
import type { Box } from "../files/write/sheet";
import type { Area, CellAddress } from "./workbook";

export const SHEET_ROWS = 1_048_576;
const SHEET_COLUMNS = 16_384;

export function areaAt({ sheet, row, column }: CellAddress, rows = 1, columns = 1): Area {
  return { sheet, row, column, rows, columns };
}

/** The cells that two areas share, if any. */
export function overlap(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return a.sheet === b.sheet && rows > 0 && columns > 0 ? { sheet: a.sheet, row, column, rows, columns } : undefined;
}

/** `B2` or `B2:C9`; with the anchor "$", `$B$2:$C$9`. */
export function toA1({ row, column, rows, columns }: Box, anchor: "" | "$" = ""): string {
  const corner = (down: number, across: number): string =>
    `${anchor}${columnLetters(column + across)}${anchor}${row + down + 1}`;
  return rows === 1 && columns === 1 ? corner(0, 0) : `${corner(0, 0)}:${corner(rows - 1, columns - 1)}`;
}

/** `'Own rates'!$A$1:$K$9`, which means the same in any cell. */
export function toReference(area: Area): string {
  return `'${area.sheet.replaceAll("'", "''")}'!${toA1(area, "$")}`;
}

const REFERENCE = /^(?:(?:'((?:[^']|'')+)'|([\p{L}\p{N}_.]+))!)?([$A-Z\d]+)(?::([$A-Z\d]+))?$/iu;
const CORNER = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d*))?$/i;

/** Reads `B2`, `$B$2:$C$9`, `B:C` or `2:9`, with or without a sheet of its own. Undefined for anything else. */
export function parseReference(text: string, sheet: string): Area | undefined {
  const [, quoted, bare, from, to] = REFERENCE.exec(text.trim()) ?? [];
  if (from === undefined) return undefined;
  const [, left, top] = CORNER.exec(from) ?? [];
  const [, right, bottom] = CORNER.exec(to ?? from) ?? [];
  const whole = to === undefined ? left && top : (left ?? top) && !left === !right && !top === !bottom;
  if (!whole) return undefined;
  const [row, rows] = top && bottom ? span(Number(top) - 1, Number(bottom) - 1) : [0, SHEET_ROWS];
  const [column, columns] = left && right ? span(columnIndex(left), columnIndex(right)) : [0, SHEET_COLUMNS];
  const area = { sheet: quoted?.replaceAll("''", "'") ?? bare ?? sheet, row, column, rows, columns };
  return fitsSheet(area) ? area : undefined;
}

function span(a: number, b: number): [first: number, count: number] {
  return [Math.min(a, b), Math.abs(a - b) + 1];
}

export function fitsSheet({ row, column, rows, columns }: Box): boolean {
  return row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
}

/** The box that a layout names in A1: `box("A1:C1")`. */
export function box(a1: string): Box {
  const area = parseReference(a1, "");
  if (!area) throw new Error(`${a1} is not a range`);
  const { row, column, rows, columns } = area;
  return { row, column, rows, columns };
}
