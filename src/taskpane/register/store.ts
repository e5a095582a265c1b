// The register's tables in the open workbook.
import {
  isHeaderOf,
  readRegister,
  type RegisterCells,
  type RegisterReading,
  refusalOf,
  type TableCells,
} from "../../disputes/register/read";
import type { BillName, Register } from "../../disputes/register/register";
import { findDispute } from "../../disputes/register/settle";
import { type RegisterTable, TABLES } from "../../disputes/register/tables";
import { planWrites, type TablePlan } from "../../disputes/register/write";
import type { NewTable } from "../../files/edit/new-table";
import type { TableEdit } from "../../files/edit/table-edit";
import type { Box, Format } from "../../files/write/sheet";
import { badInput } from "../../values/errors";
import type { Area, Table, Workbook } from "../../workbook/workbook";

const tableNamed = (tables: readonly Table[], { name }: RegisterTable): Table | undefined =>
  tables.find((table) => table.name.toLowerCase() === name.toLowerCase());

/** A sheet that has lost its table, as by Convert to Range, is still the register's. */
async function looseArea(
  workbook: Workbook,
  table: RegisterTable,
  sheets: readonly string[],
): Promise<Area | undefined> {
  const used = sheets.includes(table.sheet) ? await workbook.usedArea(table.sheet) : undefined;
  const [header = []] = used ? await workbook.read({ ...used, rows: 1 }) : [];
  return isHeaderOf(table, header) ? used : undefined;
}

async function readTables(workbook: Workbook): Promise<RegisterReading> {
  const [tables, sheets] = await Promise.all([workbook.tables(), workbook.sheets()]);
  const cells: RegisterCells = {};
  for (const table of TABLES) {
    const area = tableNamed(tables, table)?.area ?? (await looseArea(workbook, table, sheets));
    if (!area) continue;
    const [header = [], ...rows] = await workbook.read(area);
    cells[table.key] = { sheet: area.sheet, row: area.row, column: area.column, header, rows };
  }
  return readRegister(cells);
}

/** Cells that stand side by side go in one request. */
async function writeCells(
  workbook: Workbook,
  { sheet, row, column, header }: TableCells,
  edits: TableEdit["cells"],
): Promise<void> {
  if (edits.length === 0) return;
  const sorted = [...edits].sort((a, b) => a.row - b.row || a.column - b.column);
  const [first, last] = [sorted[0]?.row ?? 0, sorted.at(-1)?.row ?? 0];
  const formulas = await workbook.readFormulas({
    sheet,
    row: row + 1 + first,
    column,
    rows: last - first + 1,
    columns: header.length,
  });
  const runs: TableEdit["cells"][] = [];
  for (const edit of sorted.filter((each) => !formulas[each.row - first]?.[each.column])) {
    const end = runs.at(-1)?.at(-1);
    if (end?.row === edit.row && end.column + 1 === edit.column) runs.at(-1)?.push(edit);
    else runs.push([edit]);
  }
  for (const run of runs) {
    const at = { sheet, row: row + 1 + (run[0]?.row ?? 0), column: column + (run[0]?.column ?? 0) };
    await workbook.write(at, [run.map(({ value }) => value)]);
  }
}

function columnFormats(numberFormats: readonly (string | undefined)[], { row, column, rows }: Box): Format[] {
  return numberFormats.flatMap((numberFormat, at) =>
    numberFormat ? [{ numberFormat, box: { row, column: column + at, rows, columns: 1 } }] : [],
  );
}

async function addTable(workbook: Workbook, { name, sheet: tab, columns, rows }: NewTable): Promise<void> {
  const header = { row: 0, column: 0, rows: 1, columns: columns.length };
  const numberFormats = columns.map(({ numberFormat }) => numberFormat);
  const sheet = await workbook.createSheet({
    name: tab,
    rows: [columns.map(({ heading }) => heading), ...rows],
    formats: [
      { style: "header", box: header },
      ...columnFormats(numberFormats, { ...header, row: 1, rows: rows.length }),
    ],
    columnWidths: columns.map(({ width }) => width),
    frozenRows: 1,
  });
  await workbook.createTable(name, { ...header, sheet, rows: rows.length + 1 });
}

async function carryOut(workbook: Workbook, plan: TablePlan, tables: readonly Table[]): Promise<void> {
  const { table } = plan;
  if ("added" in plan) return addTable(workbook, plan.added);
  const { cells, edit } = plan;
  const { sheet, row, column, header, rows } = cells;
  await writeCells(workbook, cells, edit.cells);
  if (edit.added.length === 0) return;
  const area = { sheet, row, column, rows: Math.max(2, rows.length + 1), columns: header.length };
  const { name } = tableNamed(tables, table) ?? (await workbook.createTable(table.name, area));
  const added = await workbook.appendRows(name, edit.added);
  await workbook.format(sheet, { formats: columnFormats(edit.numberFormats, added) });
}

const turns = new WeakMap<Workbook, Promise<unknown>>();

/** One at a time, so that no reading sees half of a save. */
function inTurn<Result>(workbook: Workbook, work: () => Promise<Result>): Promise<Result> {
  const turn = (turns.get(workbook) ?? Promise.resolve()).then(work, work);
  turns.set(workbook, turn);
  return turn;
}

export function loadRegister(workbook: Workbook): Promise<RegisterReading> {
  return inTurn(workbook, () => readTables(workbook));
}

export async function usableRegister(workbook: Workbook): Promise<Register> {
  const { register, problems } = await loadRegister(workbook);
  if (problems.length > 0) throw refusalOf(problems);
  return register;
}

/** Reads the tables afresh, so that no edit of the user's is lost, and writes only what `change` changes. */
export function changeRegister(workbook: Workbook, change: (register: Register) => Register): Promise<Register> {
  return inTurn(workbook, async () => {
    const reading = await readTables(workbook);
    if (reading.problems.length > 0) throw refusalOf(reading.problems);
    const next = change(reading.register);
    const plans = planWrites(reading, next);
    if (plans.length > 0 && (await workbook.uses1904Dates()))
      throw badInput(
        "This workbook counts dates from 1904, so the register's dates would show four years late. Keep the register in a new workbook.",
      );
    const tables = await workbook.tables();
    for (const plan of plans) await carryOut(workbook, plan, tables);
    return next;
  });
}

export async function showDispute(workbook: Workbook, name: BillName): Promise<void> {
  const { cells, register } = await loadRegister(workbook);
  const [table, at] = [cells.disputes, findDispute(register, name)?.at];
  if (!table || at === undefined)
    throw badInput("The Disputes table has no row for this invoice. The next check adds it.");
  await workbook.select({
    sheet: table.sheet,
    row: table.row + 1 + at,
    column: table.column,
    rows: 1,
    columns: table.header.length,
  });
}
