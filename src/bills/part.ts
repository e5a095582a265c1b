import type { Delimiter, Sheet, SheetInfo } from "../files/read/sheet";
import type { Grid } from "../values/cell";
import type { Origin, Place } from "./entry";
import type { Describe } from "./fields/descriptions";
import type { Settings } from "./options";

export interface BillSheet extends SheetInfo, Pick<Sheet, "page" | "layout"> {
  rows: Grid;
  /** The spreadsheet's number for the first row that is given. By default, 1. */
  firstRow?: number | undefined;
}

/** What it takes to read a file's words. */
export interface Reader {
  settings: Settings;
  describe: Describe;
}

export interface Page {
  origin: Origin;
  /** The index of its first row among the part's, and that row's own number. */
  start: number;
  firstRow: number;
}

/** Rows that are read in one run: a sheet, or all the pages of a printed bill. */
export interface Part extends Reader {
  file: string;
  /** The file's place in the batch, since two may have one name. */
  source: number;
  /** A workbook's tab, which is a heading over all its rows. */
  title: string;
  rows: Grid;
  /** A sheet is one page. */
  pages: readonly Page[];
  delimiter?: Delimiter | undefined;
  /** By index: the heads and feet that most pages repeat, and the rows whose words were joined to the line above. */
  margins?: ReadonlySet<number>;
  joined?: ReadonlySet<number>;
  /** By index: a printed row's values, each after the label that stands over it. */
  labelled?: ReadonlyMap<number, string>;
}

export function partOf(file: string, { name, rows, delimiter, firstRow = 1 }: BillSheet, reader: Reader): Part {
  const title = delimiter ? "" : name;
  const origin = { file, sheet: title || undefined, page: undefined };
  return { ...reader, file, source: 0, title, rows, delimiter, pages: [{ origin, start: 0, firstRow }] };
}

export function placeOf({ pages }: Part, index: number): Place {
  const { origin, start, firstRow } = pages.reduce((found, page) => (page.start <= index ? page : found));
  return { origin, row: index - start + firstRow, column: undefined };
}
