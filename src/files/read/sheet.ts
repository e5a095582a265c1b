import type { Cell } from "../../values/cell";

export type Delimiter = "," | ";" | "\t" | "|";

export interface SheetInfo {
  /** A workbook's tab, or a text file's own name. */
  name: string;
  hidden: boolean;
  /** Only a text file has one. A semicolon is evidence of decimal commas. */
  delimiter?: Delimiter;
}

/** Index + 1 is the row number that a spreadsheet shows, so blank rows are kept. Rows may differ in length. */
export interface Sheet extends SheetInfo {
  rows: Cell[][];
}

/** The next rows of a sheet, which may be none, and the share of the sheet that has been read. */
export interface Batch {
  rows: Cell[][];
  done: number;
}

/** A sheet that has been found and not yet read. */
export interface SheetReader extends SheetInfo {
  /** Its size, in proportion to the file's other sheets. */
  weight: number;
  batches(): AsyncIterable<Batch>;
}
