import type { FRange, FWorksheet } from "@univerjs/preset-sheets-core";
import type { ICellData, Nullable } from "@univerjs/presets";
import type { Box } from "../files/write/sheet";
import { areaAt } from "../workbook/areas";
import { isFormula, isPlainWords } from "../workbook/entries";
import type { Area, CellInput } from "../workbook/workbook";
import type { Cell } from "../values/cell";
import { CellValueType } from "./univer";

// A Univer sheet has a size, and a formula cannot spill past it.
export const SPARE_ROWS = 1000;
export const SPARE_COLUMNS = 26;

export function valueData(value: Cell): ICellData | undefined {
  if (value === null || value === "") return undefined;
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  return { v: value, t: isPlainWords(value) ? CellValueType.STRING : CellValueType.FORCE_STRING };
}

/** What replaces all that a cell held. */
export function toCellData(entry: CellInput): ICellData {
  return { v: null, f: null, si: null, p: null, ...(isFormula(entry) ? { f: entry.formula } : valueData(entry)) };
}

export function fromCellData(data: Nullable<ICellData>): Cell {
  const value = data?.p?.body?.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n") ?? data?.v ?? "";
  if (value === "") return null;
  return data?.t === CellValueType.BOOLEAN ? Boolean(value) : value;
}

export function areaOf(range: FRange): Area {
  const corner = { sheet: range.getSheetName(), row: range.getRow(), column: range.getColumn() };
  return areaAt(corner, range.getHeight(), range.getWidth());
}

/** The part of the box that the sheet has, if any. */
export function rangeWithin(sheet: FWorksheet, { row, column, rows, columns }: Box): FRange | undefined {
  const height = Math.min(rows, sheet.getMaxRows() - row);
  const width = Math.min(columns, sheet.getMaxColumns() - column);
  return height > 0 && width > 0 ? sheet.getRange(row, column, height, width) : undefined;
}

/** The box's cells, after growing the sheet to hold them with room to spare. */
export function rangeGrown(sheet: FWorksheet, { row, column, rows, columns }: Box): FRange {
  if (row + rows + SPARE_ROWS / 2 > sheet.getMaxRows()) sheet.setRowCount(row + rows + SPARE_ROWS);
  if (column + columns + SPARE_COLUMNS / 2 > sheet.getMaxColumns()) {
    sheet.setColumnCount(column + columns + SPARE_COLUMNS);
  }
  return sheet.getRange(row, column, rows, columns);
}

export function mapCells<T>({ row, column, rows, columns }: Box, get: (row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => get(row + down, column + across)),
  );
}
