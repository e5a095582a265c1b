// What a vendor's data file may say. Each has an invented sample and its totals in samples/.
import type { CallField } from "../column-names";
import type { DurationUnit } from "../fields/durations";
import type { Direction } from "../options";

/**
 * A column by its position from 1, or by its name. A negative position counts from the end of the row.
 * "#1" and "#2" are the first and second columns that hold telephone numbers.
 */
export type VendorColumn = number | string;
export type VendorColumns = Partial<Record<CallField, VendorColumn>>;

/** What sets one type of record apart from the vendor's usual one. */
export interface RecordTraits {
  /** A header, a query, or the start of a call that another record states whole. */
  isNoCall?: true;
  /** A type whose columns are not known. It is rejected. */
  isUnknown?: true;
  isUnanswered?: true;
  isTollFree?: true;
  direction?: Direction;
}

export interface RecordType extends RecordTraits {
  /** What its cells must all match, by position or name. */
  when: Record<VendorColumn, RegExp>;
  /** In place of the vendor's usual ones. */
  columns?: VendorColumns;
}

export interface Vendor {
  name: string;
  /** Headers that together mark its export. */
  marks?: readonly string[];
  /** What marks a record where there is no header. */
  shape?: Record<VendorColumn, RegExp | "stamp">;
  /** The columns' names, in order, where there is no header. */
  order?: string;
  /** For lines of fixed width: each cell, with "{7-12}" for those positions of the line. */
  cut?: { width: number; cells: readonly string[] };
  /** A cell that goes on in the next, since the comma between them is part of it. */
  continues?: RegExp;
  /** Over those that their names give. */
  columns?: VendorColumns;
  /** The first that matches a record applies. */
  types?: readonly RecordType[];
  /** The codes in its direction column. */
  directions?: Record<string, Direction>;
  /** What an identifier looks like, where the column may hold something else. */
  idLike?: RegExp;
  unit?: DurationUnit;
  isUtc?: true;
  /** Its durations are rounded up for billing. */
  isRounded?: true;
  /** What is assumed, and no public source showed. Each reads on from "that". */
  unconfirmed?: readonly string[];
}

export const COUNT = /^\s*-?\d[\d.,]*\s*$/;
export const WORD = /^[a-z_ ]+$/i;
