// Passes the own-rates table to formulas that were written before it existed.
import { checkpoint, type Monitor } from "../../values/pause";
import { withOwnRates } from "../formulas/parse";
import { areaAt, overlap } from "../../workbook/areas";
import type { Area, Table, Workbook } from "../../workbook/workbook";

const CELLS_PER_READ = 10_000;

/** Gives how many formulas in the area it changed. */
export async function connectArea(workbook: Workbook, table: Table, area: Area, monitor?: Monitor): Promise<number> {
  let changed = 0;
  for (const [down, formulas] of (await workbook.readFormulas(area)).entries()) {
    for (const [across, before] of formulas.entries()) {
      if (before === null) continue;
      const formula = withOwnRates(before, table.reference);
      const cell = areaAt({ sheet: area.sheet, row: area.row + down, column: area.column + across });
      // An own rate that is worked out from a filed one would come to refer to itself.
      if (formula === before || overlap(cell, table.area)) continue;
      await workbook.write(cell, [[{ formula }]]);
      changed++;
      await checkpoint(down / area.rows, { signal: monitor?.signal });
    }
  }
  return changed;
}

export async function connectWorkbook(workbook: Workbook, table: Table, monitor?: Monitor): Promise<number> {
  let changed = 0;
  const sheets = await workbook.sheets();
  for (const [index, sheet] of sheets.entries()) {
    const used = await workbook.usedArea(sheet);
    if (!used) continue;
    const step = Math.ceil(CELLS_PER_READ / used.columns);
    for (let done = 0; done < used.rows; done += step) {
      await checkpoint((index + done / used.rows) / sheets.length, monitor);
      const rows = Math.min(step, used.rows - done);
      changed += await connectArea(workbook, table, { ...used, row: used.row + done, rows }, monitor);
    }
  }
  return changed;
}
