// Finds and reads the workbook's own-rates table.
import { CATALOG } from "../../catalog/embedded";
import type { OwnRates } from "../../catalog/own-rates";
import { OWN_RATE_COLUMNS, readOwnRates } from "../../catalog/read-own-rates";
import type { Grid, Row } from "../../values/cell";
import { attempt, RatebookError } from "../../values/errors";
import { nameKey } from "../../values/names";
import type { Table, Workbook } from "../../workbook/workbook";

export const OWN_RATES_NAME = "OwnRates";

export interface OwnRatesTable extends Table {
  /** With its header row. */
  grid: Grid;
  /** As the functions read it: all of it, or none and their reason. */
  rates?: OwnRates;
  refusal?: string;
}

/** It may have been renamed, or have lost columns, but not both: an invoice has most of these columns too. */
function isOwnRates({ name }: Table, header: Row): boolean {
  const found = OWN_RATE_COLUMNS.filter((column) => columnOf({ grid: [header] }, column) >= 0).length;
  return name.startsWith(OWN_RATES_NAME) ? found > 2 : found === OWN_RATE_COLUMNS.length;
}

export async function findOwnRates(workbook: Workbook): Promise<OwnRatesTable | undefined> {
  const ours = (table: Table): number => Number(table.name.startsWith(OWN_RATES_NAME));
  for (const table of (await workbook.tables()).sort((a, b) => ours(b) - ours(a))) {
    const [header = []] = await workbook.read({ ...table.area, rows: 1 });
    if (!isOwnRates(table, header)) continue;
    const grid = await workbook.read(table.area);
    const rates = attempt(() => readOwnRates(CATALOG, grid));
    return rates instanceof RatebookError ? { ...table, grid, refusal: rates.message } : { ...table, grid, rates };
  }
  return undefined;
}

/** The place of the column with this heading, or -1. */
export function columnOf({ grid: [header = []] }: Pick<OwnRatesTable, "grid">, heading: string): number {
  return header.findIndex((cell) => nameKey(String(cell)) === nameKey(heading));
}
