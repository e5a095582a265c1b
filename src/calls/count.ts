import type { Grid } from "../values/cell";
import { checkpoint, type Monitor } from "../values/pause";
import { EXPORTS } from "./layouts";
import type { Vendor } from "./layouts/vendor";
import { type CallOptions, readCallOptions } from "./options";
import { SheetCounter } from "./sheet-counter";
import { CallCounter } from "./counter";
import type { CallTotals } from "./totals";

const SLICE_ROWS = 5_000;

/** Totals the call records in a table: a range of cells, or rows from any other source. */
export async function countCalls(
  rows: Grid,
  options: CallOptions,
  monitor?: Monitor,
  vendors: readonly Vendor[] = EXPORTS,
): Promise<CallTotals> {
  const counts = new CallCounter({ ...readCallOptions(options), vendors });
  const counter = new SheetCounter(counts, {});
  for (let start = 0; start < rows.length && !counter.refusal; start += SLICE_ROWS) {
    if (start > 0) await checkpoint(start / rows.length, monitor);
    counter.add(rows.slice(start, start + SLICE_ROWS));
  }
  counter.finish();
  if (counter.refusal) throw counter.refusal;
  return counts.totals();
}
