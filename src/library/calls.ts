import { countCalls as countRows } from "../calls/count";
import { type CallFileOptions, countCallFiles } from "../calls/count-file";
import { VENDORS } from "../calls/layouts/all";
import type { CallTotals } from "../calls/totals";
import { callReport, type CallReport } from "../reports/json/calls";
import type { Grid } from "../values/cell";
import type { Monitor } from "../values/pause";
import { toRows } from "./cells";
import { type FileInput, sourceOf } from "./read";

/** Rows of cells, a file's contents, or several files'. */
export type CallRecords = Grid | FileInput | readonly FileInput[];
export type CountOptions = CallFileOptions & Monitor;

export function totalsOf(records: CallRecords, options: CountOptions): Promise<CallTotals> {
  if (Array.isArray(records) && records.every(Array.isArray))
    return countRows(toRows(records as Grid), options, options, VENDORS);
  const files = [records].flat() as FileInput[];
  const sources = files.map((file, at) => sourceOf(file, files.length > 1 ? `File ${at + 1}` : "The call records"));
  return countCallFiles(sources, options, options);
}

/** Totals call records, as `ratebook calls --json` does. Rejects with a RatebookError if they are unusable. */
export async function countCalls(records: CallRecords, options: CountOptions): Promise<CallReport> {
  return callReport(await totalsOf(records, options));
}
