// Where an invoice or call records come from.
import type { BillSheet } from "../../bills/read";
import { blobSource, readSheets } from "../../files/read";
import type { Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import type { Monitor } from "../../values/pause";
import { overlap } from "../../workbook/areas";
import { type Area, type Workbook, WorkbookError } from "../../workbook/workbook";
import { toLabel } from "../places";

export type Source =
  | { kind: "file"; name: string; file: File }
  | { kind: "selection"; name: string; area: Area }
  | { kind: "sheet"; name: string }
  | { kind: "table"; name: string }
  | { kind: "invented"; name: string; rows: Grid };

export interface SourceSheet extends BillSheet {
  /** Where the rows are, if they are in this workbook. */
  area?: Area;
}

/** Enough for any title rows, the header and a few records. */
export const TOP_ROWS = 200;

export function fileSource(file: File): Source {
  return { kind: "file", name: file.name, file };
}

/** One cell stands for its whole sheet. */
export async function selectionSource(workbook: Workbook): Promise<Source> {
  const selected = await workbook.selection();
  const used = await workbook.usedArea(selected.sheet);
  const area = used && overlap(selected, used);
  if (used && selected.rows * selected.columns === 1) return { kind: "sheet", name: selected.sheet };
  if (!area) throw badInput("The selection is empty. Select the rows with their header, or any one cell of the sheet.");
  return { kind: "selection", name: toLabel(area), area };
}

/** A table or a sheet is found anew each time, since it may have grown. */
async function areaOf(workbook: Workbook, source: Source): Promise<Area> {
  if (source.kind === "selection") return source.area;
  const area = await (source.kind === "sheet"
    ? workbook.usedArea(source.name)
    : workbook.tables().then((tables) => tables.find(({ name }) => name === source.name)?.area));
  if (!area) throw new WorkbookError("missing");
  return area;
}

/** Only a snapshot knows which numbers are dates, and moves those out of the 1904 system. */
async function readCells(workbook: Workbook, area: Area, monitor: Monitor): Promise<Grid> {
  if (!(await workbook.uses1904Dates())) return workbook.read(area, monitor);
  const { rows } = await workbook.snapshot(area.sheet, monitor);
  return rows.slice(area.row, area.row + area.rows).map((row) => row.slice(area.column, area.column + area.columns));
}

/** Whether the cells that a sheet was read from still hold the same. */
export async function isAsRead(workbook: Workbook, { area, rows }: SourceSheet, monitor: Monitor): Promise<boolean> {
  const now = area ? await readCells(workbook, area, monitor) : [];
  return now.every((row, down) => row.every((cell, across) => cell === rows[down]?.[across]));
}

/** A browser refuses a file that has changed since it was chosen. */
export async function whileFileLasts<T>(file: File, reading: Promise<T>): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    if (!(error instanceof DOMException) || !/^Not(Readable|Found)Error$/.test(error.name)) throw error;
    throw badInput(`${file.name} was changed or moved after it was chosen. Open it again.`);
  }
}

export async function readSource(workbook: Workbook, source: Source, monitor: Monitor): Promise<SourceSheet[]> {
  const { name } = source;
  if (source.kind === "file") return whileFileLasts(source.file, readSheets(blobSource(source.file), monitor));
  if (source.kind === "invented") return [{ name, hidden: false, rows: source.rows }];
  const area = await areaOf(workbook, source);
  return [{ name, hidden: false, area, firstRow: area.row + 1, rows: await readCells(workbook, area, monitor) }];
}
