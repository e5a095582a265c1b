// Counts call records from any source.
import { countCalls } from "../../calls/count";
import type { CallFileOptions } from "../../calls/count-file";
import { CALL_FIELDS, type CallField, columnsNamedBy } from "../../calls/column-names";
import { VENDORS } from "../../calls/layouts/all";
import type { ReadingOption } from "../../calls/options";
import type { CallTotals } from "../../calls/totals";
import { blobSource, streamFiles } from "../../files/read";
import type { Grid, Row } from "../../values/cell";
import { RatebookError } from "../../values/errors";
import { nameKey } from "../../values/names";
import { type Monitor, stage } from "../../values/pause";
import type { Workbook } from "../../workbook/workbook";
import { type Assignment, type ColumnView, likelyHeader, viewOf } from "../checks/columns";
import { type Corrections, readMemory, recallLayout } from "../checks/memory";
import { countFiles } from "./count-files";
import { readSource, type Source, type SourceSheet, TOP_ROWS, whileFileLasts } from "../checks/source";

export const CALL_FIELD_NAMES = Object.keys(CALL_FIELDS) as CallField[];

export type CallsForm = Record<"state" | "direction" | "timeZone" | "measure" | ReadingOption, string>;

export interface CallsRequest {
  source: Source;
  /** All of them, where the source is a file. */
  files?: readonly File[] | undefined;
  settings: CallsForm;
  /** By default, every visible sheet. */
  sheet?: string | undefined;
  /** By default, what the workbook remembers. */
  corrections?: Corrections<CallField> | undefined;
}

export interface CountedCalls extends CallsRequest {
  corrections: Corrections<CallField>;
  /** The top of each sheet. */
  sheets: SourceSheet[];
  view: ColumnView<CallField>;
  /** Or the reason why there are none. */
  totals?: CallTotals;
  refusal?: RatebookError;
  /** Their cells have changed since they were read. */
  isEdited?: boolean;
}

function assignedBy(header: Row, { columns }: Corrections<CallField>): Assignment<CallField> {
  const own = Object.entries(columns).map(([field, column]) => {
    if (typeof column === "number") return [field, column - 1] as const;
    return [field, column ? header.findIndex((cell) => nameKey(String(cell)) === nameKey(column)) : null] as const;
  });
  return { ...columnsNamedBy(header, () => true), ...Object.fromEntries(own) };
}

function viewFor(
  chosen: SourceSheet[],
  corrections: Corrections<CallField>,
  totals?: CallTotals,
): ColumnView<CallField> {
  const layout = totals?.layouts[0];
  const sheet = chosen.find(({ name }) => name === layout?.sheet) ?? chosen[0] ?? { name: "", hidden: false, rows: [] };
  if (!layout) {
    const header = likelyHeader(sheet.rows);
    return viewOf(sheet, header, assignedBy(header, corrections));
  }
  const header = layout.headerRow === null ? [] : sheet.rows[layout.headerRow - 1 - (sheet.area?.row ?? 0)];
  return viewOf(
    sheet,
    header ?? [],
    Object.fromEntries(layout.columns.map(({ field, column }) => [field, column - 1])),
  );
}

/** The first rows of each sheet of the first table among some files, which may be too large to hold. */
async function readTops(files: readonly File[], { signal }: Monitor): Promise<SourceSheet[]> {
  for await (const outcome of streamFiles(files.map(blobSource), { signal })) {
    const tops: SourceSheet[] = [];
    for (const sheet of "sheets" in outcome ? outcome.sheets : []) {
      let rows: Grid = [];
      for await (const batch of sheet.batches({ signal })) {
        rows = [...rows, ...batch].slice(0, TOP_ROWS);
        if (rows.length === TOP_ROWS) break;
      }
      tops.push({ name: sheet.name, hidden: sheet.hidden, rows });
    }
    if (tops.some(({ rows }) => rows.some((row) => row.length > 2))) return tops;
  }
  return [];
}

function count(
  files: readonly File[] | undefined,
  [sheet]: SourceSheet[],
  options: CallFileOptions,
  monitor: Monitor,
): Promise<CallTotals> {
  if (files?.[0]) return whileFileLasts(files[0], countFiles({ files, options }, monitor));
  // Blank rows above give each record the number that the sheet shows.
  const above = Array<Row>(sheet?.area?.row ?? 0).fill([]);
  return countCalls(above.concat(sheet?.rows ?? []), options, stage(monitor, sheet?.area ? 0.7 : 0, 1), VENDORS);
}

export async function countSource(workbook: Workbook, request: CallsRequest, monitor: Monitor): Promise<CountedCalls> {
  const { source, files, settings, sheet } = request;
  const read = await (files?.[0]
    ? whileFileLasts(files[0], readTops(files, monitor))
    : readSource(workbook, source, stage(monitor, 0, 0.7)));
  const sheets = read.map((each) => ({ ...each, rows: each.rows.slice(0, TOP_ROWS) }));
  const chosen = sheets.filter(({ name, hidden }) => (sheet === undefined ? !hidden : name === sheet));
  const memory = await readMemory(workbook, "ratebook.calls");
  const recalled = chosen.map(({ rows }) => recallLayout(memory, rows, CALL_FIELD_NAMES)).find(Boolean);
  const corrections = request.corrections ?? (source.kind === "invented" ? undefined : recalled) ?? { columns: {} };
  const counted = { source, files, settings, sheet, corrections, sheets };
  try {
    const totals = await count(files, read, { ...settings, sheet, columns: corrections.columns }, monitor);
    return { ...counted, totals, view: viewFor(chosen, corrections, totals) };
  } catch (error) {
    if (!(error instanceof RatebookError)) throw error;
    return { ...counted, refusal: error, view: viewFor(chosen, corrections) };
  }
}
