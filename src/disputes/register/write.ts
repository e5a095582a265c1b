// From a changed Register to the fewest edits of its tables. What is not edited stays as the user left it.
import type { NewTable } from "../../files/edit/new-table";
import type { TableEdit } from "../../files/edit/table-edit";
import { type Cell, isEmpty, quote } from "../../values/cell";
import { formatNumber } from "../../values/decimal";
import { badInput } from "../../values/errors";
import { placesOf, type RegisterReading, type TableCells } from "./read";
import type { Register, Stored } from "./register";
import { type RegisterTable, TABLES } from "./tables";

/** The rows of one table. */
export const MOST_ROWS = 100_000;

export type TablePlan =
  { table: RegisterTable; added: NewTable } | { table: RegisterTable; cells: TableCells; edit: TableEdit };

const valueOf = (row: Stored, key: string): unknown => (row as Record<string, unknown>)[key];

/** A row that could not be read back would block the register from then on. */
function requireReadable({ sheet, columns }: RegisterTable, row: Stored): void {
  for (const { key, heading, field } of columns) {
    const cell = field.write(valueOf(row, key));
    const [issue] = field.schema.safeParse(field.read(cell)).error?.issues ?? [];
    if (issue)
      throw badInput(
        `The register was not changed. On the sheet ${sheet}, ${heading} would hold ${quote(cell)}, and ${issue.message}.`,
      );
  }
}

function newTable({ name, sheet, columns }: RegisterTable, records: readonly Stored[]): NewTable {
  const rows = records.map((row) => columns.map(({ key, field }) => field.write(valueOf(row, key))));
  return {
    name,
    sheet,
    // The filter's button covers the end of a heading.
    columns: columns.map(({ heading, field }) => ({
      heading,
      width: Math.max(field.width, heading.length + 4),
      numberFormat: field.numberFormat,
    })),
    rows: rows.length > 0 ? rows : [columns.map(() => null)],
  };
}

function editOf(
  table: RegisterTable,
  cells: TableCells,
  before: readonly Stored[],
  after: readonly Stored[],
): TableEdit {
  const places = placesOf(table, cells.header);
  const edit: TableEdit = { cells: [], added: [], numberFormats: [] };
  table.columns.forEach(({ field }, index) => (edit.numberFormats[places[index] ?? 0] = field.numberFormat));
  const put = (row: number, old: Stored | undefined, next: Stored | undefined): void =>
    table.columns.forEach(({ key, field }, index) => {
      if (old && next && valueOf(old, key) === valueOf(next, key)) return;
      const [column, value] = [places[index] ?? 0, next ? field.write(valueOf(next, key)) : null];
      if (value !== (cells.rows[row]?.[column] ?? null)) edit.cells.push({ row, column, value });
    });

  const gone = new Map(before.map((row) => [row.at, row]));
  const fresh: Stored[] = [];
  for (const row of after) {
    const old = gone.get(row.at);
    gone.delete(row.at);
    if (!old) fresh.push(row);
    else if (old !== row) put(row.at ?? 0, old, row);
  }
  // Rows never move, since the user's formulas may point at them. New ones fill the gaps first.
  let taken = 0;
  cells.rows.forEach((row, at) => {
    if (gone.has(at) || (taken < fresh.length && row.every(isEmpty))) put(at, undefined, fresh[taken++]);
  });
  edit.added = fresh.slice(taken).map((row) => {
    const added = cells.header.map((): Cell => null);
    table.columns.forEach(({ key, field }, index) => (added[places[index] ?? 0] = field.write(valueOf(row, key))));
    return added;
  });
  return edit;
}

/** What to write for each table that differs. Throws, before anything is written, if one would be too long. */
export function planWrites({ cells: all, register: before }: RegisterReading, after: Register): TablePlan[] {
  return TABLES.flatMap((table): TablePlan[] => {
    const [cells, rows] = [all[table.key], after[table.key]];
    if (rows.length > MOST_ROWS && rows.length > before[table.key].length) {
      throw badInput(
        `The register's ${table.sheet} table would have ${formatNumber(rows.length)} rows, and its limit is ${formatNumber(MOST_ROWS)}. Start a new register, such as one for each year or carrier.`,
      );
    }
    for (const row of rows) if (row.at === undefined) requireReadable(table, row);
    if (!cells) return [{ table, added: newTable(table, rows) }];
    const edit = editOf(table, cells, before[table.key], rows);
    return edit.cells.length + edit.added.length > 0 ? [{ table, cells, edit }] : [];
  });
}
