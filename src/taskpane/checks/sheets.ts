import { type Box, looksOf, type OutputSheet, type Rows } from "../../files/write/sheet";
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

/** The sheet with empty rows above it, so that its rows keep the numbers that they have elsewhere. */
export function movedDown(sheet: OutputSheet<Rows>, by: number): OutputSheet<Rows> {
  if (by === 0) return sheet;
  const moved = <Boxed extends { box: Box }>(each: Boxed): Boxed => ({
    ...each,
    box: { ...each.box, row: each.box.row + by },
  });
  function* rows(): Generator<Row> {
    for (let row = 0; row < by; row++) yield [];
    yield* sheet.rows;
  }
  return {
    ...sheet,
    rows: { length: sheet.rows.length + by, [Symbol.iterator]: rows },
    formats: sheet.formats?.map(moved),
    highlights: sheet.highlights?.map(moved),
    frozenRows: 0,
  };
}
