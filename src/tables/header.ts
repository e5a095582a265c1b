import { type Cell, type Grid, isBlank, quote, type Row } from "../values/cell";
import { badInput } from "../values/errors";
import { memoize } from "../values/memoize";
import { listOf, nameKey } from "../values/names";
import { columnIndex, columnLetters } from "../files/column-letters";

/** The user's own columns, each by its header, its letter or its number from 1. Null says that there is none. */
export type ColumnMapping<Field extends string> = Partial<Record<Field, string | number | null>>;

export interface Header<Field extends string> {
  /** The index of the header's row. */
  index: number;
  cells: Row;
  /** Each field's columns, the one with the most telling name first. */
  columns: Partial<Record<Field, number[]>>;
  /** The required fields that have no column. */
  lacking: Field[];
}

/** How many rows that are not blank may come before the header. */
export const MOST_TITLE_ROWS = 100;
const LONGEST_HEADER = 80;
const UNITS = /\([^)]*\)|\[[^\]]*\]|\b(?:in )?(?:usd|dollars|pct|percent)\s*$/gi;

/** The names that people give to a table's columns. */
export class ColumnNames<Field extends string> {
  readonly fields: readonly Field[];
  private readonly byKey = new Map<string, { field: Field; rank: number }>();
  private readonly lookUp = memoize((cell: Cell) => {
    if (typeof cell !== "string" || cell.length > LONGEST_HEADER) return undefined;
    const spellings = [cell, cell.replace(/%|\bpct\b/gi, "percent"), cell.replace(UNITS, "")];
    return spellings.map((spelling) => this.byKey.get(nameKey(spelling))).find(Boolean);
  });

  /** Each field's names run from the most telling to the least. */
  constructor(
    names: Readonly<Record<Field, readonly string[]>>,
    readonly required: readonly NoInfer<Field>[],
  ) {
    this.fields = Object.keys(names) as Field[];
    for (const field of this.fields) {
      for (const [rank, name] of names[field].entries()) {
        const known = this.byKey.get(nameKey(name)) ?? { field, rank };
        if (known.field !== field) throw new Error(`The column name "${name}" is listed for two fields`);
        this.byKey.set(nameKey(name), known);
      }
    }
  }

  fieldOf(cell: Cell): Field | undefined {
    return this.lookUp(cell)?.field;
  }

  /** A row read as the header, complete or not. Undefined if it lacks a column that the user named. */
  read(cells: Row, index: number, mapping: ColumnMapping<Field> = {}): Header<Field> | undefined {
    const columns: Header<Field>["columns"] = {};
    for (const field of this.fields) {
      const wanted: string | number | null | undefined = mapping[field];
      if (wanted === undefined || wanted === null) continue;
      const at = mappedIndex(wanted, cells);
      if (at === undefined) return undefined;
      columns[field] = [at];
    }
    const taken = Object.values<number[] | undefined>(columns).flat();
    const named = cells.flatMap((cell, at) => {
      const name = this.lookUp(cell);
      return name && mapping[name.field] === undefined && !taken.includes(at) ? [{ ...name, at }] : [];
    });
    for (const { field, at } of named.sort((a, b) => a.rank - b.rank)) (columns[field] ??= []).push(at);
    return { index, cells, columns, lacking: this.required.filter((field) => !columns[field]) };
  }
}

/** The column that the user means. One given by its letter or number must lie within `width`. */
export function mappedIndex(column: string | number, cells: Row, width = cells.length): number | undefined {
  const text = String(column).trim();
  const spelled = (key: (text: string) => string): number =>
    typeof column === "number" ? -1 : cells.findIndex((cell) => !isBlank(cell) && key(String(cell)) === key(text));
  const named = [spelled((name) => name.trim()), spelled(nameKey)].find((at) => at >= 0);
  if (named !== undefined) return named;
  const at = /^[1-9]\d*$/.test(text) ? Number(text) - 1 : /^[A-Z]{1,2}$/.test(text) ? columnIndex(text) : Infinity;
  return at < width ? at : undefined;
}

/** The indexes of the rows that could be the header: the first that are not blank. */
export function* headerCandidates(rows: Grid, end = rows.length): Generator<number> {
  for (let index = 0, tried = 0; index < end && tried <= MOST_TITLE_ROWS; index++) {
    if ((rows[index] ?? []).every(isBlank)) continue;
    tried++;
    yield index;
  }
}

/** The row nearest to being a header: one with every required column if there is one, and the most names known. */
export function nearestHeader<Field extends string>(
  rows: Grid,
  names: ColumnNames<Field>,
  mapping: ColumnMapping<Field> = {},
): Header<Field> | undefined {
  let best: Header<Field> | undefined;
  let bestScore = -Infinity;
  for (const index of headerCandidates(rows)) {
    const cells = rows[index] ?? [];
    const header = names.read(cells, index, mapping);
    if (!header) continue;
    // Columns given by letter fit any row, so only names and filled cells tell the header from a title.
    const known = new Set(cells.flatMap((cell) => names.fieldOf(cell) ?? [])).size;
    const filled = names.required.every((field) => !isBlank(cells[header.columns[field]?.[0] ?? -1]));
    if (filled && known >= names.required.length) return header;
    const score = (filled ? 1_000 : known) - header.lacking.length * 100;
    if (score > bestScore) [best, bestScore] = [header, score];
  }
  return best;
}

/** The header under any title rows, or a refusal that names what is missing. `subject` is "The invoice". */
export function findHeader<Field extends string>(
  rows: Grid,
  names: ColumnNames<Field>,
  subject: string,
  mapping: ColumnMapping<Field> = {},
  firstRow = 1,
): Header<Field> {
  const header = nearestHeader(rows, names, mapping);
  const advice = `It needs a header row with columns for ${listOf(names.required, "and")}.`;
  if (!header) {
    const named = Object.values<Cell | undefined>(mapping).flatMap((column) => (column ? [quote(column)] : []));
    const problem = named.length > 0 ? `has no header row with ${listOf(named, "and")}` : "is empty";
    throw badInput(`${subject} ${problem}. ${advice}`, "header");
  }
  if (header.lacking.length === 0) return header;
  if (Object.keys(header.columns).length === 0) throw badInput(`${subject} has no known header. ${advice}`, "header");
  const lacking = listOf(header.lacking, "or");
  const row = header.index + firstRow;
  throw badInput(`${subject} has no column for ${lacking} in its header, row ${row}. ${advice}`, "header");
}

/** A column as a message names it: by its header, or else by its letter. */
export function columnLabel(header: Row, index: number): string {
  const cell = header[index];
  return isBlank(cell) ? `Column ${columnLetters(index)}` : String(cell).replace(/\s+/g, " ").trim();
}
