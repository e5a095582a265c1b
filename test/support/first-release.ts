// A workbook as version 1.0.0 left it in the browser workbook: all five templates, the named cells, own rates and both
// settings, with the figures that it showed. Never write this fixture again from a later release.
import { parseReference } from "../../src/workbook/areas";
import type { Area, CellInput, Json, Workbook } from "../../src/workbook/workbook";
import stored from "../compatibility/first-release.json";

type Cells = Record<string, Record<string, string | number>>;
export const FIRST_RELEASE = stored as {
  names: Record<string, Area>;
  tables: Record<string, Area>;
  settings: Record<string, Json>;
  sheets: Cells;
  figures: Cells;
};

type Restorer = Pick<Workbook, "createSheet" | "defineName" | "createTable" | "writeSetting" | "write">;

export function cellsOf(cells: Cells) {
  return Object.entries(cells).flatMap(([sheet, values]) =>
    Object.entries(values).map(([a1, value]) => ({ a1, area: parseReference(a1, sheet)!, value })),
  );
}

/** `inExcel` spells a table with its header row as that release did there. */
export async function restoreFirstRelease(workbook: Restorer, { inExcel = false } = {}) {
  const { names, tables, settings, sheets } = FIRST_RELEASE;
  const rowsOf = (sheet: string, formulas: boolean) => {
    const rows: CellInput[][] = [];
    for (const { area, value } of cellsOf({ [sheet]: sheets[sheet] })) {
      const formula = inExcel ? String(value).replace(/\b(OwnRates|InvoiceLines)\b/g, "$1[#All]") : String(value);
      (rows[area.row] ??= [])[area.column] = !formula.startsWith("=") ? value : formulas ? { formula } : null;
    }
    return Array.from(rows, (row = []) => Array.from(row, (entry) => entry ?? null));
  };
  for (const name of Object.keys(sheets)) await workbook.createSheet({ name, rows: rowsOf(name, false) });
  for (const [name, area] of Object.entries(names)) await workbook.defineName(name, area);
  for (const [name, area] of Object.entries(tables)) await workbook.createTable(name, area);
  for (const [key, value] of Object.entries(settings)) await workbook.writeSetting(key, value);
  for (const sheet of Object.keys(sheets)) await workbook.write({ sheet, row: 0, column: 0 }, rowsOf(sheet, true));
}
