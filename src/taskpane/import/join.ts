// Writes accepted drafts into the workbook's own-rates table.
import { FEDERAL } from "../../catalog/vocabulary";
import type { DraftRate, Filer } from "../../rate-pages";
import { type Merge, planMerge } from "../../rate-pages/merge";
import { badInput } from "../../values/errors";
import type { Workbook } from "../../workbook/workbook";
import { addRows, createOwnRates, endRow } from "../own-rates/edit";
import type { WantedRow } from "../own-rates/rows";
import { findOwnRates } from "../own-rates/table";

/** Plans against the table as it is at this moment, and gives what was done. */
export async function joinOwnRates(workbook: Workbook, filer: Filer, accepted: readonly DraftRate[]): Promise<Merge> {
  const table = await findOwnRates(workbook);
  if (table?.refusal) throw badInput(`Mend your own rates first, under Rates > Own rates. ${table.refusal}`);
  const merge = planMerge(table?.rates, filer, accepted);
  const rows = merge.added.flatMap(({ element, rate, ...scope }): WantedRow[] => {
    const { carrier, state } = filer;
    return element ? [{ ...scope, carrier, state, element, rate: rate === undefined ? FEDERAL : Number(rate) }] : [];
  });
  if (rows.length === 0) return merge;
  if (!table) await createOwnRates(workbook, rows);
  else {
    // New rows first: if the rest fails, a clash shows, where a gap would not.
    await addRows(workbook, table, rows);
    for (const { row, to } of merge.ended) await endRow(workbook, table, row.row, to);
  }
  return merge;
}
