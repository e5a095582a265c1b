// How a table's columns were read, and the user's corrections.
import { columnLetters } from "../../files/column-letters";
import type { ColumnMapping } from "../../tables/header";
import { type Grid, isBlank, type Row } from "../../values/cell";
import { nameKey } from "../../values/names";
import { type SourceSheet, TOP_ROWS } from "./source";

/** Column indexes, from 0. Null says that there is none. */
export type Assignment<Field extends string> = Partial<Record<Field, number | null>>;

export interface ColumnView<Field extends string> {
  /** Empty where there is none. */
  header: Row;
  /** Each column as the user knows it: "MOU (K)". */
  labels: string[];
  /** The first few values in each column: "1,200 · 340". */
  samples: string[];
  assigned: Assignment<Field>;
}

const filledIn = (row: Row): number => row.filter((cell) => !isBlank(cell)).length;

/** For a table whose names are not known: the first of its fullest rows, if that row holds words. */
export function likelyHeader(rows: Grid): Row {
  const top = rows.slice(0, TOP_ROWS);
  const most = Math.max(...top.map(filledIn));
  const first = top.find((row) => filledIn(row) > most / 2) ?? [];
  return first.filter((cell) => /^\W*\d/.test(String(cell))).length > 1 ? [] : first;
}

const SAMPLES = 3;

/** From the rows under the header that are nearly as full as the fullest, so that no heading or total is among them. */
function samplesIn(rows: Grid, header: Row, width: number): string[] {
  const top = rows.slice(0, TOP_ROWS);
  const isHeader = (row: Row): boolean => header.length > 0 && header.every((cell, at) => cell === row[at]);
  const body = top.slice(top.findIndex(isHeader) + 1).filter((row) => !isHeader(row));
  const most = Math.max(0, ...body.map(filledIn));
  const lines = body.filter((row) => filledIn(row) > most / 2);
  return Array.from({ length: width }, (_, at) => {
    const values = new Set(lines.flatMap((row) => (isBlank(row[at]) ? [] : String(row[at]).trim())));
    return [...values].slice(0, SAMPLES).join(" · ");
  });
}

export function viewOf<Field extends string>(
  { rows, area }: SourceSheet,
  header: Row,
  assigned: Assignment<Field>,
): ColumnView<Field> {
  const widest = rows.slice(0, TOP_ROWS).reduce((a, b) => (b.length > a.length ? b : a), header);
  const labels = widest.map((_, at) => {
    const letter = columnLetters(at + (area?.column ?? 0));
    const shown = header.length > 0 ? header[at] : widest[at];
    return isBlank(shown) ? `Column ${letter}` : `${String(shown).trim()} (${letter})`;
  });
  return { header, labels, samples: samplesIn(rows, header, labels.length), assigned };
}

/** The changes once `field` takes a column. Whichever field had that column loses it. */
export function assign<Field extends string>(
  { assigned }: ColumnView<Field>,
  changes: Assignment<Field>,
  field: Field,
  index: number | null,
): Assignment<Field> {
  const displaced = Object.entries({ ...assigned, ...changes }).filter(([, at]) => at !== null && at === index);
  return { ...changes, ...Object.fromEntries(displaced.map(([other]) => [other, null])), [field]: index };
}

/** By header text, which outlasts a change of order. A column with no header of its own goes by its number. */
export function toMapping<Field extends string>(header: Row, changes: Assignment<Field>): ColumnMapping<Field> {
  const texts = header.map((cell) => (isBlank(cell) ? "" : String(cell).trim()));
  const nameOf = (at: number): string | number => {
    const text = texts[at];
    return text && texts.indexOf(text) === texts.lastIndexOf(text) ? text : at + 1;
  };
  const entries = Object.entries<number | null | undefined>(changes);
  return Object.fromEntries(
    entries.map(([field, at]) => [field, typeof at === "number" ? nameOf(at) : null]),
  ) as ColumnMapping<Field>;
}

export function headerKeys(header: Row): string[] {
  return header.flatMap((cell) => (typeof cell === "string" && nameKey(cell) ? [nameKey(cell)] : []));
}
