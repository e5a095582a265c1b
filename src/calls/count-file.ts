import { type ByteSource, type StreamedSheet, streamSheets } from "../files/read";
import { sheetsNamed } from "../tables/sheet-choice";
import { quote } from "../values/cell";
import { badInput, type RatebookError } from "../values/errors";
import { type Monitor, stage } from "../values/pause";
import { CallCounter } from "./counter";
import { type CallOptions, readCallOptions } from "./options";
import { SheetCounter } from "./sheet-counter";
import type { CallTotals } from "./totals";

export interface CallFileOptions extends CallOptions {
  /** One sheet of a workbook. By default, every visible sheet that holds call records. */
  sheet?: string;
}

async function countSheet(
  sheet: StreamedSheet,
  counts: CallCounter,
  monitor: Monitor,
): Promise<RatebookError | undefined> {
  const { name, delimiter } = sheet;
  const counter = new SheetCounter(counts, delimiter ? { delimiter } : { name });
  for await (const rows of sheet.batches(monitor)) {
    counter.add(rows);
    if (counter.refusal) break;
  }
  counter.finish();
  return counter.refusal;
}

/**
 * Totals the call records in a CSV, TSV or xlsx file, a batch at a time.
 * This is apart from countCalls so that the worksheet functions carry no file parser.
 */
export async function countCallFile(
  source: ByteSource,
  options: CallFileOptions,
  monitor?: Monitor,
): Promise<CallTotals> {
  const counts = new CallCounter(readCallOptions(options));
  const sheets = await streamSheets(source, monitor);
  const chosen = sheetsNamed(sheets, options.sheet).filter(({ hidden }) => !hidden || options.sheet !== undefined);
  const refusals: RatebookError[] = [];
  for (const [index, sheet] of chosen.entries()) {
    const part = stage(monitor, index / chosen.length, (index + 1) / chosen.length);
    const refusal = await countSheet(sheet, counts, part);
    if (!refusal) continue;
    refusals.push(refusal);
    counts.notes.add(`Sheet ${quote(sheet.name)} was left out. ${refusal.message}`);
  }
  const hidden = sheets
    .filter((sheet) => sheet.hidden && options.sheet === undefined)
    .map(({ name }) => `Sheet ${quote(name)} is hidden, and was left out.`);
  if (counts.layouts.length === 0) {
    // The sheet that came nearest has the most to say.
    const nearest = refusals.find(({ argument }) => argument === "header") ?? refusals[0];
    throw badInput([`${source.name}:`, nearest?.message, ...hidden].filter(Boolean).join(" "));
  }
  for (const note of hidden) counts.notes.add(note);
  return counts.totals();
}
