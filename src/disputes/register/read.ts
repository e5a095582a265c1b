// From the cells of the tables to a Register. A workbook and a file give the same cells.
import { type Cell, type Grid, isEmpty, quote, type Row } from "../../values/cell";
import { badInput, type RatebookError } from "../../values/errors";
import { countOf, listOf, nameKey } from "../../values/names";
import {
  billKey,
  EMPTY_REGISTER,
  partyKey,
  type Register,
  REGISTER_FORMAT,
  type Stored,
  type TableKey,
} from "./register";
import { type Column, type RegisterTable, TABLES } from "./tables";

/** A table as it was found. */
export interface TableCells {
  sheet: string;
  /** Where its header starts, from 0. */
  row: number;
  column: number;
  header: Row;
  rows: Grid;
}

export type RegisterCells = { [Key in TableKey]?: TableCells };

/** What keeps the register from being used, and the cell to mend if there is one. */
export interface Problem {
  text: string;
  cell?: { sheet: string; row: number; column: number };
}

export interface RegisterReading {
  cells: RegisterCells;
  /** Empty where there is a problem: sums over a part of the rows would be wrong. */
  register: Register;
  problems: Problem[];
}

const PROBLEMS_SHOWN = 10;

/** Where each of Ratebook's columns stands, or -1. The user may have moved them. */
export function placesOf({ columns }: RegisterTable, header: Row): number[] {
  const keys = header.map((cell) => nameKey(String(cell ?? "")));
  return columns.map(({ heading }) => keys.indexOf(nameKey(heading)));
}

/** Whether a sheet whose table was lost, as by Convert to Range, still has its header. */
export function isHeaderOf(table: RegisterTable, header: Row): boolean {
  return !placesOf(table, header).includes(-1);
}

function readRows(table: RegisterTable, cells: TableCells, problems: Problem[]): Stored[] {
  const { sheet, header, rows } = cells;
  const places = placesOf(table, header);
  const lost = table.columns.filter((_, at) => places[at] === -1).map(({ heading }) => quote(heading));
  if (lost.length > 0) {
    const text = `The table on the sheet ${sheet} needs ${lost.length > 1 ? "the columns" : "the column"} ${listOf(lost, "and")}. Put back what was renamed or deleted.`;
    problems.push({ text, cell: { sheet, row: cells.row, column: cells.column } });
    return [];
  }
  const ours = new Set(places);
  const read: Stored[] = [];
  rows.forEach((row, at) => {
    if (places.every((place) => isEmpty(row[place]))) return;
    const cellOf = (index: number): Cell => row[places[index] ?? 0] ?? null;
    const values: Record<string, unknown> = {
      at,
      isAnnotated: row.some((cell, place) => cell !== null && !ours.has(place) && !isEmpty(cell)),
    };
    table.columns.forEach(({ key, field }, index) => (values[key] = field.read(cellOf(index))));
    const { error } = table.schema.safeParse(values);
    if (!error) read.push(values);
    for (const { path, message } of error?.issues ?? []) {
      const index = table.columns.findIndex(({ key }) => key === path[0]);
      const { heading } = table.columns[index] as Column;
      const cell = { sheet, row: cells.row + at + 1, column: cells.column + (places[index] ?? 0) };
      const holds = isEmpty(cellOf(index)) ? "is blank" : `holds ${quote(cellOf(index))}`;
      problems.push({ text: `${sheet}, row ${cell.row + 1}: ${heading} ${holds}, and ${message}.`, cell });
    }
  });
  return read;
}

function repeatedRows<Row extends Stored>(
  rows: readonly Row[],
  cells: TableCells | undefined,
  keyOf: (row: Row) => string,
  what: string,
): Problem[] {
  const first = new Map<string, number>();
  return rows.flatMap((each) => {
    const row = (cells?.row ?? 0) + (each.at ?? 0) + 1;
    const earlier = first.get(keyOf(each));
    first.set(keyOf(each), earlier ?? row);
    if (earlier === undefined || !cells) return [];
    const text = `${cells.sheet}, row ${row + 1}: row ${earlier + 1} is for the same ${what}. Keep one of the two.`;
    return [{ text, cell: { sheet: cells.sheet, row, column: cells.column } }];
  });
}

function laterFormat({ summary }: RegisterCells): Problem | undefined {
  const column = summary?.header.findIndex((cell) => nameKey(String(cell)) === "formatversion") ?? -1;
  const format = Number(summary?.rows[0]?.[column]);
  if (!(format > REGISTER_FORMAT)) return undefined;
  return {
    text: `This register has format version ${format}, and this Ratebook reads up to ${REGISTER_FORMAT}. Use a newer Ratebook.`,
  };
}

export function readRegister(cells: RegisterCells): RegisterReading {
  const later = laterFormat(cells);
  if (later) return { cells, register: EMPTY_REGISTER, problems: [later] };
  const problems: Problem[] = [];
  const register = Object.fromEntries(
    TABLES.map((table) => {
      const found = cells[table.key];
      return [table.key, found ? readRows(table, found, problems) : []];
    }),
  ) as unknown as Register;
  // Without its bills or disputes, the register would start them afresh, and lose what was sent and paid.
  for (const { key, name, sheet } of register.summary.length > 0 ? TABLES : []) {
    if (!cells[key])
      problems.push({
        text: `The table ${name} is gone from the sheet ${sheet}. Put it back, or give it that name again.`,
      });
  }
  problems.push(
    ...repeatedRows(register.bills, cells.bills, billKey, "invoice"),
    ...repeatedRows(register.disputes, cells.disputes, billKey, "invoice"),
    ...repeatedRows(register.carriers, cells.carriers, partyKey, "carrier and state"),
    ...repeatedRows(register.answers, cells.answers, ({ id }) => id, "question"),
  );
  return { cells, register: problems.length > 0 ? EMPTY_REGISTER : register, problems };
}

export function refusalOf(problems: readonly Problem[], file?: string): RatebookError {
  const more = problems.length - PROBLEMS_SHOWN;
  const lines = problems.slice(0, PROBLEMS_SHOWN).map(({ text }) => text);
  if (more > 0) lines.push(`After these, it has ${countOf(more, "more problem")}.`);
  return badInput([`${file ?? "The register"} cannot be used as it stands, and was not changed.`, ...lines].join(" "));
}
