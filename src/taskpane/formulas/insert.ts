// Puts a formula in the workbook, never over the user's cells.
import type { Result, WorksheetFunction } from "../../functions";
import { countOf } from "../../values/names";
import { areaAt, fitsSheet, overlap } from "../../workbook/areas";
import { DAYS_TO_1904 } from "../../workbook/formats";
import { toLabel } from "../places";
import type { Area, CellAddress, Workbook } from "../../workbook/workbook";
import { resultFormats } from "./formats";

const [NARROWEST, WIDEST, ROWS_MEASURED] = [12, 70, 100];

export interface Insertion {
  fn: WorksheetFunction;
  /** The call, without "=", as it is written on that sheet. */
  callOn: (sheet: string) => string;
  /** What it gives now, which tells how far it spills. */
  result: Result;
  /** The cells that it refers to. */
  inputs?: readonly Area[];
}

export type Inserted = { area: Area } | { obstacle: string };

function areaOf({ result }: Insertion, at: CellAddress): Area {
  return areaAt(at, result.length, result[0]?.length);
}

async function obstacleIn(workbook: Workbook, area: Area, inputs: readonly Area[]): Promise<string | undefined> {
  const spills = area.rows * area.columns > 1;
  const needs = `This needs ${countOf(area.rows, "row")} and ${countOf(area.columns, "column")}`;
  if (!fitsSheet(area)) return `${needs}, and the sheet ends before that.`;
  if (!(await workbook.isEmpty(area))) {
    return spills ? `${needs}, and ${toLabel(area)} is not empty.` : `${toLabel(area)} is not empty.`;
  }
  if (inputs.some((input) => overlap(input, area))) return `In ${toLabel(area)} the formula would refer to itself.`;
  const table = spills && (await workbook.tables()).find((each) => overlap(each.area, area));
  return table ? `${needs}, and Excel does not let it fill cells inside the table ${table.name}.` : undefined;
}

async function writeAt(workbook: Workbook, insertion: Insertion, area: Area): Promise<void> {
  const { fn, callOn, result } = insertion;
  const shift = fn.result === "date" && (await workbook.uses1904Dates()) ? `-${DAYS_TO_1904}` : "";
  await workbook.write(area, [[{ formula: `=${callOn(area.sheet)}${shift}` }]]);
  const formats = resultFormats(fn, result, area);
  if (formats.length > 0) await workbook.format(area.sheet, { formats });
}

/** Inserts at the selected cell if all that the formula would fill is free, and otherwise says what is in the way. */
export async function insertAtSelection(workbook: Workbook, insertion: Insertion): Promise<Inserted> {
  const area = areaOf(insertion, await workbook.selection());
  const obstacle = await obstacleIn(workbook, area, insertion.inputs ?? []);
  if (obstacle) return { obstacle };
  await writeAt(workbook, insertion, area);
  return { area };
}

function widthsFor(result: Result): number[] {
  const rows = result.slice(0, ROWS_MEASURED);
  return (rows[0] ?? []).map((_, at) =>
    Math.min(WIDEST, Math.max(NARROWEST, ...rows.map((row) => String(row[at]).length + 1))),
  );
}

export async function insertOnNewSheet(workbook: Workbook, insertion: Insertion, name: string): Promise<Area> {
  const frozenRows = insertion.fn.result === "table" ? 1 : 0;
  const sheet = await workbook.createSheet({ name, rows: [], columnWidths: widthsFor(insertion.result), frozenRows });
  const area = areaOf(insertion, { sheet, row: 0, column: 0 });
  await writeAt(workbook, insertion, area);
  await workbook.select(areaAt(area));
  return area;
}
