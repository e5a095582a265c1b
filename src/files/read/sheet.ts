import type { Cell } from "../../values/cell";

export type Delimiter = "," | ";" | "\t" | "|";

export interface SheetInfo {
  /** A workbook's tab, a delimited file's own name, or "Page 2". */
  name: string;
  hidden: boolean;
  /** Only a text file has one. A semicolon is evidence of decimal commas. */
  delimiter?: Delimiter;
  /** From 1, in a PDF or printed text. */
  page?: number;
}

/** A cell where it stands on its page. */
export interface PageCell {
  text: string;
  /** Its index in the sheet's row. */
  column: number;
  left: number;
  right: number;
}

export interface PageRow {
  top: number;
  bottom: number;
  /** The size of its type. */
  size: number;
  /** From left to right, with no empty ones. */
  cells: PageCell[];
}

/** Measured in points from the top left of the upright page. Printed text has 6 to a character and 12 to a line. */
export interface PageLayout {
  width: number;
  height: number;
  /** The degrees by which a PDF's page is turned clockwise to stand upright. */
  rotation: number;
  /** One for each of the sheet's rows. */
  rows: PageRow[];
  /** Watermarks, which are in no row. */
  stamps: string[];
}

/** A page of which some or all could not be read, such as a scan. */
export interface UnreadPage {
  page: number;
  message: string;
}

/** Index + 1 is the row number that a spreadsheet shows, so blank rows are kept. Rows may differ in length. */
export interface Sheet extends SheetInfo {
  rows: Cell[][];
  /** Only a page has one. */
  layout?: PageLayout;
}

/** The next rows of a sheet, which may be none, and the share of the sheet that has been read. */
export interface Batch {
  rows: Cell[][];
  done: number;
}

/** Whole lines of 8-bit text, for a reader that can do without cells for most of them. */
export interface Block {
  bytes: Uint8Array;
  done: number;
  /** Splits them. Call it in the file's order, for the first block and for any that follows one that ended in mid-row. */
  rows(): Cell[][];
  /** Whether the last block that was split ended inside a quoted field. */
  isMidRow(): boolean;
}

/** A sheet that has been found and not yet read. */
export interface SheetReader extends SheetInfo {
  /** Its size, in proportion to the file's other sheets. */
  weight: number;
  batches(): AsyncIterable<Batch>;
  blocks?: (size: number) => AsyncIterable<Block>;
}
