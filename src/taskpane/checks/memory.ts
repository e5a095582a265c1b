// What the workbook remembers for next month: corrected columns, and what descriptions mean.
import type { ColumnMapping } from "../../tables/header";
import type { Grid, Row } from "../../values/cell";
import { nameKey } from "../../values/names";
import { type Json, type Workbook, WorkbookError } from "../../workbook/workbook";
import { headerKeys } from "./columns";
import { TOP_ROWS } from "./source";

export type MemoryKey = "ratebook.invoice" | "ratebook.calls";

/** The user's word on how to read one kind of table. */
export interface Corrections<Field extends string = string> {
  columns: ColumnMapping<Field>;
  decimalMark?: string | undefined;
  dateOrder?: string | undefined;
}

type Fields = Readonly<Record<string, Json | undefined>>;

/** As it is stored. CellInputs and keys that this release does not know are carried along. */
export interface Memory extends Fields {
  version: number;
  /** Each holds the `headers` of a table, and its Corrections. */
  layouts: readonly Json[];
  /** The element, or "skip", for each description. */
  descriptions: Fields;
}

const VERSION = 1;
const EMPTY: Memory = { version: VERSION, layouts: [], descriptions: {} };
/** A carrier adds or drops a column now and then; another carrier's table shares fewer. */
const LEAST_LIKENESS = 0.7;

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const textOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

/** Undefined if the setting is a newer release's, or is not ours at all. */
async function readStored(workbook: Workbook, key: MemoryKey): Promise<Memory | undefined> {
  const value = (await workbook.readSetting(key)) ?? EMPTY;
  if (!isFields(value) || value.version !== VERSION) return undefined;
  const memory = { ...EMPTY, ...value };
  return Array.isArray(memory.layouts) && isFields(memory.descriptions) ? memory : undefined;
}

export async function readMemory(workbook: Workbook, key: MemoryKey): Promise<Memory> {
  return (await readStored(workbook, key)) ?? EMPTY;
}

/** Gives the reason, if the change could not be saved. */
export async function updateMemory(
  workbook: Workbook,
  key: MemoryKey,
  change: (memory: Memory) => Memory,
): Promise<string | undefined> {
  const lost = "Your corrections apply now, and will not be remembered.";
  try {
    const memory = await readStored(workbook, key);
    if (!memory) return `${lost} This workbook's settings come from another release of Ratebook, and were left alone.`;
    await workbook.writeSetting(key, change(memory));
    return undefined;
  } catch (error) {
    if (error instanceof WorkbookError) return `${lost} ${error.message}`;
    throw error;
  }
}

/** The share of their headers that a stored layout and a row have in common. 0 if the row lacks one that it names. */
function likeness(layout: Json, keys: ReadonlySet<string>): number {
  if (!isFields(layout) || !Array.isArray(layout.headers) || !isFields(layout.columns)) return 0;
  if (Object.values(layout.columns).some((name) => typeof name === "string" && !keys.has(nameKey(name)))) return 0;
  const known = new Set(headerKeys(layout.headers as Row));
  return [...known].filter((key) => keys.has(key)).length / Math.max(known.size, keys.size, 1);
}

function nearestLayout({ layouts }: Memory, rows: Grid): Fields | undefined {
  let [nearest, best]: [Json | undefined, number] = [undefined, LEAST_LIKENESS];
  for (const row of layouts.length > 0 ? rows.slice(0, TOP_ROWS) : []) {
    const keys = new Set(headerKeys(row));
    for (const layout of layouts) {
      const score = likeness(layout, keys);
      if (score >= best) [nearest, best] = [layout, score];
    }
  }
  return isFields(nearest) ? nearest : undefined;
}

/** The corrections that were made to a table with these headers, in whatever order. */
export function recallLayout<Field extends string>(
  memory: Memory,
  rows: Grid,
  fields: readonly Field[],
): Corrections<Field> | undefined {
  const layout = nearestLayout(memory, rows);
  if (!layout) return undefined;
  const columns = Object.entries(layout.columns as Fields).filter(
    ([field, name]) => fields.includes(field as Field) && (name === null || typeof name === "string"),
  );
  return {
    columns: Object.fromEntries(columns) as ColumnMapping<Field>,
    decimalMark: textOf(layout.decimalMark),
    dateOrder: textOf(layout.dateOrder),
  };
}

/** A column that goes by its number is not kept: next month that place may hold anything. */
export function withLayout(memory: Memory, header: Row, corrections: Corrections, fields: readonly string[]): Memory {
  if (headerKeys(header).length === 0) return memory;
  const earlier = nearestLayout(memory, [header]);
  const foreign = Object.entries((earlier?.columns ?? {}) as Fields).filter(([field]) => !fields.includes(field));
  const named = Object.entries(corrections.columns).filter(([, name]) => typeof name !== "number");
  const layout = {
    ...earlier,
    headers: header.filter((cell) => typeof cell === "string"),
    columns: Object.fromEntries([...foreign, ...named]),
    decimalMark: corrections.decimalMark ?? null,
    dateOrder: corrections.dateOrder ?? null,
  };
  return { ...memory, layouts: [...memory.layouts.filter((each) => each !== earlier), layout] };
}

/** By description. Undefined forgets one. */
export type Meanings = Readonly<Record<string, string | undefined>>;

export function withMeanings<Meaning>(
  known: Readonly<Record<string, Meaning>>,
  changes: Meanings,
): Record<string, Meaning | string> {
  const changed = new Set(Object.keys(changes).map(nameKey));
  const kept = Object.entries(known).filter(([description]) => !changed.has(nameKey(description)));
  const added = Object.entries(changes).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return Object.fromEntries<Meaning | string>([...kept, ...added]);
}
