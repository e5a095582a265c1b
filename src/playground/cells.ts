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

export function toCellData(entry: CellInput): ICellData {
  const cleared = { v: null, f: null, si: null, p: null };
  if (entry === null || entry === "") return cleared;
  if (isFormula(entry)) return { ...cleared, f: entry.formula };
  if (typeof entry === "boolean") return { ...cleared, v: Number(entry), t: CellValueType.BOOLEAN };
  if (typeof entry === "number") return { ...cleared, v: entry, t: CellValueType.NUMBER };
  return { ...cleared, v: entry, t: isPlainWords(entry) ? CellValueType.STRING : CellValueType.FORCE_STRING };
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
