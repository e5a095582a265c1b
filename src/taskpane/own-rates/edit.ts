// Creates the own-rates table and adds rows to it. No row is ever removed, and no rate changed.
import { ELEMENT_NAMES } from "../../catalog/elements";
import { CATALOG } from "../../catalog/embedded";
import type { OwnRate } from "../../catalog/own-rates";
import { inBand, inForce } from "../../catalog/rate";
import { inspectOwnRates, OWN_RATE_COLUMNS, type OwnRateColumn } from "../../catalog/read-own-rates";
import { carrierKey, FEDERAL, TRAFFIC } from "../../catalog/vocabulary";
import type { Box } from "../../files/write/sheet";
import type { Day } from "../../values/calendar";
import { type Cell, isEmpty } from "../../values/cell";
import { badInput } from "../../values/errors";
import { nameKey } from "../../values/names";
import { STATES } from "../../values/states";
import { NUMBER_FORMATS } from "../formulas/formats";
import { areaAt } from "../../workbook/areas";
import type { TariffPick } from "../pick/pick";
import { dateEntry } from "../pick/read";
import { zoneNames } from "../rates/comparison";
import { type Area, type Layout, type Workbook, WorkbookError } from "../../workbook/workbook";
import { referredRows, type WantedRow } from "./rows";
import { columnOf, findOwnRates, OWN_RATES_NAME, type OwnRatesTable } from "./table";

const ROWS_PREPARED = 300;
const NOTES = [
  "Enter each rate in dollars, then its source. A row without a rate is ignored.",
  "A blank Traffic, Zone, mileage or date means any. The more specific row wins.",
  "State FCC: where the tariff refers to the federal one, and interstate and VoIP minutes.",
  "A Rate of FCC sends that traffic to the rows whose state is FCC.",
  "Any other state: takes the place of the rate on file. A rate of 0 counts only with a Source.",
];

function fieldsOf(row: WantedRow, dates1904: boolean): Partial<Record<OwnRateColumn, Cell | undefined>> {
  return {
    Carrier: row.carrier,
    State: row.state,
    Element: row.element,
    Traffic: row.traffic,
    Zone: row.zone,
    "Miles Over": row.milesOver,
    "Miles To": row.milesTo,
    From: row.from && dateEntry(row.from, dates1904),
    To: row.to && dateEntry(row.to, dates1904),
    Rate: row.rate,
    // Desktop Excel passes an empty rate as 0, and beside a source that would be a price.
    Source: row.rate === undefined ? undefined : row.source,
  };
}

function layout(dates1904: boolean): Layout {
  const under = (name: OwnRateColumn): Box => ({
    row: 1,
    column: OWN_RATE_COLUMNS.indexOf(name),
    rows: ROWS_PREPARED,
    columns: 1,
  });
  return {
    columnWidths: [14, 9, 29, 14, 8, 12, 11, 11, 11, 12, 30, 3, 80],
    frozenRows: 1,
    formats: [
      { box: { ...under("From"), columns: 2 }, numberFormat: dates1904 ? "@" : NUMBER_FORMATS.date },
      { box: under("Rate"), numberFormat: NUMBER_FORMATS.rate },
      { box: { row: 1, column: OWN_RATE_COLUMNS.length + 1, rows: NOTES.length, columns: 1 }, style: "note" },
    ],
    dropDowns: [
      { box: under("Carrier"), choices: CATALOG.carriers.names },
      { box: under("State"), choices: [FEDERAL, ...STATES.names] },
      { box: under("Element"), choices: ELEMENT_NAMES },
      { box: under("Traffic"), choices: TRAFFIC.names },
      { box: under("Zone"), choices: zoneNames({ catalog: CATALOG }) },
    ],
  };
}

/** At A1 of a new sheet, so that a row has the same number in messages and in the sheet. */
export async function createOwnRates(workbook: Workbook, rows: readonly WantedRow[]): Promise<OwnRatesTable> {
  const dates1904 = await workbook.uses1904Dates();
  const body = rows.map((row) => OWN_RATE_COLUMNS.map((name) => fieldsOf(row, dates1904)[name] ?? null));
  const sheet = await workbook.createSheet({
    name: "Own rates",
    rows: [OWN_RATE_COLUMNS],
    ...layout(dates1904),
  });
  const area = { sheet, row: 0, column: 0, rows: Math.max(body.length, 1) + 1, columns: OWN_RATE_COLUMNS.length };
  await workbook.write({ sheet, row: 1, column: 0 }, body);
  await workbook.write(
    { sheet, row: 1, column: area.columns + 1 },
    NOTES.map((note) => [note]),
  );
  await workbook.createTable(OWN_RATES_NAME, area);
  const toFill = { row: 1, column: OWN_RATE_COLUMNS.indexOf("Rate"), rows: area.rows - 1, columns: 2 };
  await workbook.format(sheet, { formats: [{ box: toFill, style: "input" }] });
  return requireOwnRates(workbook);
}

async function requireOwnRates(workbook: Workbook): Promise<OwnRatesTable> {
  const table = await findOwnRates(workbook);
  if (!table) throw new WorkbookError("missing");
  return table;
}

/** The workbook's table. If it has none, a new one with the rows that the picked tariff refers elsewhere. */
export async function ensureOwnRates(workbook: Workbook, pick: TariffPick | undefined): Promise<OwnRatesTable> {
  return (await findOwnRates(workbook)) ?? createOwnRates(workbook, pick ? referredRows(CATALOG, pick) : []);
}

/** Every readable row, filled or not: each is read as if it had a rate. */
export function plannedRows(table: OwnRatesTable): readonly OwnRate[] {
  const rate = columnOf(table, "Rate");
  const filled = table.grid.map((cells, row) =>
    row === 0 || cells.every(isEmpty) ? cells : cells.map((cell, at) => (at === rate ? 1 : cell)),
  );
  return rate < 0 ? (table.rates?.rows ?? []) : inspectOwnRates(CATALOG, filled).rates.rows;
}

function isFor(row: OwnRate, wanted: WantedRow): boolean {
  return (
    row.element === wanted.element &&
    row.state === wanted.state &&
    carrierKey(row.carrier) === carrierKey(wanted.carrier) &&
    (!row.traffic || row.traffic[0] === wanted.traffic) &&
    (!row.zone || !wanted.zone || nameKey(row.zone) === nameKey(wanted.zone))
  );
}

function covers(row: OwnRate, { use }: WantedRow): boolean {
  if (!use) return true;
  const isInZone = !row.zone || !use.zone || nameKey(row.zone) === nameKey(use.zone);
  return (
    inForce(row, use.from) && inForce(row, use.to) && isInZone && (use.miles === undefined || inBand(row, use.miles))
  );
}

export function missingRows(table: OwnRatesTable, wanted: readonly WantedRow[]): WantedRow[] {
  const present = plannedRows(table);
  return wanted.filter((each) => !present.some((row) => isFor(row, each)));
}

/** The cell for the rate of a row, by its number in the table. */
export function rateCell(table: OwnRatesTable, row: number): Area {
  const { sheet, row: top, column } = table.area;
  return areaAt({ sheet, row: top + row - 1, column: column + Math.max(columnOf(table, "Rate"), 0) });
}

/** Adds the rows in the table's own order of columns, and gives the first one's rate cell. */
export async function addRows(workbook: Workbook, table: OwnRatesTable, rows: readonly WantedRow[]): Promise<Area> {
  const dates1904 = await workbook.uses1904Dates();
  const entries = rows.map((row) => {
    const cells = Array<Cell>(table.area.columns).fill(null);
    for (const [name, value] of Object.entries<Cell | undefined>(fieldsOf(row, dates1904))) {
      if (value === undefined) continue;
      const at = columnOf(table, name);
      if (at < 0) throw badInput(`The table ${table.name} has no column headed ${name}. Add one, then try again.`);
      cells[at] = value;
    }
    return cells;
  });
  // A table with nothing in it still has one row.
  const only = { ...table.area, row: table.area.row + 1, rows: 1 };
  const spare = table.area.rows === 2 && (await workbook.isEmpty(only)) ? 1 : 0;
  if (spare) await workbook.write(only, entries.slice(0, 1));
  if (entries.length > spare) await workbook.appendRows(table.name, entries.slice(spare));
  return rateCell(table, table.area.rows + 1 - spare);
}

/**
 * Selects the rate cell of the unfilled row for this rate, first adding the row, or the whole table, if it is not there.
 * `rowThatSettles` gives the row for a query.
 */
export async function openOwnRate(workbook: Workbook, wanted: WantedRow, pick: TariffPick | undefined): Promise<Area> {
  const table = await ensureOwnRates(workbook, pick);
  const { unfilled } = inspectOwnRates(CATALOG, table.grid).rates;
  const rows = plannedRows(table).filter((row) => isFor(row, wanted) && covers(row, wanted));
  // A filled row that is limited to other days, miles or zones does not settle this one.
  const isGeneral = (row: OwnRate): boolean =>
    row.from === wanted.from && row.to === wanted.to && !row.milesOver && !row.milesTo && row.zone === wanted.zone;
  const known = rows.find(({ row }) => unfilled.includes(row)) ?? rows.find(isGeneral);
  const cell = known ? rateCell(table, known.row) : await addRows(workbook, table, [wanted]);
  await workbook.select(cell);
  return cell;
}

/** Gives a row its last day, by its number in the table. */
export async function endRow(workbook: Workbook, table: OwnRatesTable, row: number, to: Day): Promise<void> {
  const at = columnOf(table, "To");
  if (at < 0) throw badInput(`The table ${table.name} has no column headed To. Add one, then try again.`);
  const cell = areaAt({ ...rateCell(table, row), column: table.area.column + at });
  await workbook.write(cell, [[dateEntry(to, await workbook.uses1904Dates())]]);
}
