import type { Grid, Row } from "../../values/cell";

/** A rectangle of cells. Rows and columns count from 0. */
export interface Box {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export type Style = "title" | "heading" | "header" | "label" | "note" | "input" | "total";
export type Tone = "good" | "bad" | "warning" | "muted";

export interface Look {
  style?: Style;
  /** An Excel number format. A date is its serial with a format such as `yyyy-mm-dd`. */
  numberFormat?: string;
  wrap?: boolean;
  align?: "left" | "center" | "right";
}

export type Format = Look & { box: Box };

/** Colours each cell of the box that holds exactly this text. With a column, each row that holds it there. */
export interface Highlight {
  box: Box;
  column?: number;
  text: string;
  tone: Tone;
}

/** An array, or rows that are made as they are written, so that a long report is never held whole. */
export type Rows = Iterable<Row> & { readonly length: number };

/** A sheet of values, to be written to a file or a workbook. A string is always text, whatever it starts with. */
export interface OutputSheet<Content extends Rows = Grid> {
  name: string;
  /** From A1. Rows may differ in length. */
  rows: Content;
  /** Applied in order. */
  formats?: readonly Format[];
  /** In characters, from column A. */
  columnWidths?: readonly number[];
  frozenRows?: number;
  hideGridlines?: boolean;
  /** The first that fits a cell wins. */
  highlights?: readonly Highlight[];
}

export const MONEY_FORMAT = "$#,##0.00;-$#,##0.00";
export const RATE_FORMAT = "$#,##0.00########";
export const DATE_FORMAT = "yyyy-mm-dd";

/** A grid measures every wrapped cell, which takes seconds on a sheet of more rows than this. */
export const MOST_WRAPPED = 1_000;

export function contains({ row, column, rows, columns }: Box, down: number, across: number): boolean {
  return down >= row && down < row + rows && across >= column && across < column + columns;
}

/** The look of each cell, for rows taken in order. It is worked out again only where a format starts or ends. */
export function looksOf(formats: readonly Format[] = []): (row: number) => (column: number) => Look {
  const edges = new Set(formats.flatMap(({ box }) => [box.row, box.row + box.rows]));
  let looks: Look[] = [];
  return (row) => {
    if (edges.has(row)) looks = [];
    return (column) =>
      (looks[column] ??= formats
        .filter(({ box }) => contains(box, row, column))
        .reduce<Look>((look, format) => ({ ...look, ...format }), {}));
  };
}
