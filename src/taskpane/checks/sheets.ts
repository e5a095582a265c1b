import { looksOf, type OutputSheet, type Rows } from "../../files/write/sheet";
import { formatDay } from "../../values/calendar";
import type { Row } from "../../values/cell";
import { checkpoint, type Monitor, stage } from "../../values/pause";
import { areaAt, SHEET_ROWS } from "../../workbook/areas";
import { showsDate } from "../../workbook/formats";
import { type Workbook, WorkbookError } from "../../workbook/workbook";

const ROWS_IN_SLICE = 5_000;
const GATHERED = 0.1;

/** Adds a report as a new sheet, and gives its name. A 1904 workbook gets its dates as text. */
export async function addSheet(workbook: Workbook, sheet: OutputSheet<Rows>, monitor: Monitor): Promise<string> {
  if (sheet.rows.length > SHEET_ROWS) throw new WorkbookError("tooLarge");
  const looks = (await workbook.uses1904Dates()) ? looksOf(sheet.formats) : undefined;
  const rows: Row[] = [];
  for (const row of sheet.rows) {
    const lookAt = looks?.(rows.length);
    rows.push(
      lookAt
        ? row.map((cell, at) => (typeof cell === "number" && showsDate(lookAt(at)) ? formatDay(cell) : cell))
        : row,
    );
    if (rows.length % ROWS_IN_SLICE === 0) await checkpoint((GATHERED * rows.length) / sheet.rows.length, monitor);
  }
  return workbook.createSheet({ ...sheet, rows }, stage(monitor, GATHERED, 1));
}

export function showSheet(workbook: Workbook, sheet: string): Promise<void> {
  return workbook.select(areaAt({ sheet, row: 0, column: 0 }));
}
