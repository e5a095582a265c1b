import type { Box, OutputSheet } from "../files/write/sheet";
import type { Cell, Grid } from "../values/cell";
import type { Monitor } from "../values/pause";

/** Cells on a sheet. `areas.ts` converts to and from A1. */
export interface Area extends Box {
  sheet: string;
}

/** A cell, or the top left cell of an area. */
export type CellAddress = Pick<Area, "sheet" | "row" | "column">;

/** What is written to a cell. A string is always text, whatever it starts with; null and "" clear the cell. */
export type CellInput = Cell | { formula: string };
export type CellInputs = readonly (readonly CellInput[])[];

export interface Chart {
  /** It replaces the sheet's chart of the same title. */
  title: string;
  kind: "bar" | "column" | "line";
  /** A header row, the labels in the first column, and a series in each further column. */
  data: Box;
  /** Where a label takes more columns than one. */
  labelColumns?: number;
  /** The cells that the chart covers. */
  at: Box;
}

export interface Layout extends Omit<OutputSheet, "name" | "rows"> {
  /** Lists of any length. They offer their choices, and accept anything else too. */
  dropDowns?: readonly { box: Box; choices: readonly string[] }[];
  /** The browser workbook has no charts. It draws a bar in each cell of the data instead. */
  charts?: readonly Chart[];
}

export interface SheetSpec extends Layout {
  /** Made legal, and numbered if it is taken. */
  name: string;
  /** From A1. Rows may differ in length. */
  rows: CellInputs;
}

export interface Table {
  name: string;
  /** With its header row, without a totals row. */
  area: Area;
  /** What a formula passes for the header and every row, now and after the table grows. */
  reference: string;
}

/** A name is `broken` when it no longer refers to cells: theirs were deleted, or it holds a constant. */
export type NamedArea = Area | "missing" | "broken";

export type WorkbookEvent =
  /** Cells were edited. Without an area, sheets, rows or columns came or went. Our own writes count too. */
  { kind: "change"; area?: Area } | { kind: "selection" };

export type Json = Cell | readonly Json[] | { readonly [key: string]: Json | undefined };

/** The program that has the workbook open. */
export interface Host {
  name: string;
  version: string;
  /** Both do nothing in Excel for Mac, so a screen must not offer them there. */
  canDownload: boolean;
  canPrint: boolean;
}

/** All that the pane knows of a spreadsheet. Any call may reject with a WorkbookError. */
export interface Workbook {
  host(): Promise<Host>;

  sheets(): Promise<string[]>;
  /** Adds a sheet at the end and gives its name, without showing it: `select` does. On failure none is left. */
  createSheet(spec: SheetSpec, monitor?: Monitor): Promise<string>;
  /** For a sheet that Ratebook made. Its tables go with it, and names that refer to it break. */
  deleteSheet(sheet: string): Promise<void>;
  format(sheet: string, layout: Layout): Promise<void>;

  /** The cells that hold something, or undefined on an empty sheet. */
  usedArea(sheet: string): Promise<Area | undefined>;
  /** Values: an empty cell is null, a date its serial, an error its text. Cut a selection down by `usedArea` first. */
  read(area: Area, monitor?: Monitor): Promise<Grid>;
  /** A whole sheet's values with their number formats, styles and column widths, ready for `writeXlsx`. */
  snapshot(sheet: string, monitor?: Monitor): Promise<OutputSheet>;
  /** Each cell's formula with its `=`, in English with commas, or null where it has none of its own. */
  readFormulas(area: Area): Promise<(string | null)[][]>;
  /** The cell whose formula spills over this one, if there is one. */
  spillOrigin(cell: CellAddress): Promise<CellAddress | undefined>;
  /** No value, formula or spill in any cell. */
  isEmpty(area: Area): Promise<boolean>;
  /** Overwrites. Short rows are filled with empty cells. */
  write(at: CellAddress, rows: CellInputs, monitor?: Monitor): Promise<void>;
  /**
   * The value of one argument (no `=`) of the formula in this cell: `B2:B9`, `TariffDate`, `C4&""`. It only reads, and
   * rejects with `needsProbe` what Excel alone can work out. `probe` allows that write, so it is for a button press.
   */
  evaluate(expression: string, cell: CellAddress, options?: { probe?: boolean }): Promise<Grid>;

  selection(): Promise<Area>;
  /** Shows the sheet and selects the cells. */
  select(area: Area): Promise<void>;
  /** Sends what the user types next to the selected cell. False where the host keeps the keyboard in the pane. */
  focusGrid(): Promise<boolean>;

  findName(name: string): Promise<NamedArea>;
  /** Defines a name for the whole workbook, in place of any that is spelled the same. */
  defineName(name: string, area: Area): Promise<void>;
  deleteName(name: string): Promise<void>;

  tables(): Promise<Table[]>;
  /** Makes a table of cells that hold a header row and at least one more. The name is numbered if it is taken. */
  createTable(name: string, area: Area): Promise<Table>;
  /** Adds rows at the end, moving down whatever is in the way, and gives the cells that they took. */
  appendRows(table: string, rows: CellInputs): Promise<Area>;
  /** Removes rows, counted from 0 below the header, and moves the rest up. A table keeps one row, if only a blank one. */
  deleteRows(table: string, first: number, count: number): Promise<void>;
  /** Gives the table exactly these rows below its header, and gives its cells as they then are. */
  replaceRows(table: string, rows: CellInputs): Promise<Area>;

  /** A value that is saved with the workbook; undefined if there is none. */
  readSetting(key: string): Promise<unknown>;
  writeSetting(key: string, value: Json): Promise<void>;
  deleteSetting(key: string): Promise<void>;

  /** Gives the function that stops listening. */
  subscribe(listener: (event: WorkbookEvent) => void): () => void;
  /** Settles once no cell is being edited. */
  editingEnded(): Promise<void>;
  /** Asking Excel counts as a write. Work that the user did not start takes the `remembered` answer. */
  uses1904Dates(options?: { remembered?: boolean }): Promise<boolean>;
  /** Hands the user an xlsx file apart from this workbook: Excel opens it, a browser downloads it. */
  openCopy(fileName: string, xlsx: Uint8Array): Promise<"opened" | "downloaded">;
}

const MESSAGES = {
  editing: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  protectedSheet: "The sheet is protected. Choose Review > Unprotect Sheet, or use another sheet, then try again.",
  protectedWorkbook: "The workbook is protected. Turn off Review > Protect Workbook, then try again.",
  readOnly: "The workbook is read-only. Enable editing or save a copy of your own, then try again.",
  needsProbe: "Only Excel can work out one of this formula's arguments.",
  noValue: "Excel gave no value for an argument. Put that argument in a cell of its own, and refer to the cell.",
  missing: "A sheet, table or named cell that this needs has been deleted or renamed.",
  blocked: "Merged cells, a table or a spilled range are in the way. Choose a free area, then try again.",
  noSelection: "Select one block of cells in the sheet, then try again.",
  tooLarge: "That is more than a sheet can take at once. Use a smaller range, or the ratebook command.",
  noDownload: "This version of Excel cannot save a file from the pane. Put it on a sheet, or copy it.",
  noClipboard: "The text could not be copied. Select it and copy it by hand.",
  failed: "The workbook refused the request.",
};

export type WorkbookProblem = keyof typeof MESSAGES;

/** A refusal by the spreadsheet, in words that the pane shows as they are. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";

  constructor(
    readonly problem: WorkbookProblem,
    detail?: string,
  ) {
    super(detail ? `${MESSAGES[problem]} ${detail}` : MESSAGES[problem]);
  }
}

export function isEditing(error: unknown): boolean {
  return error instanceof WorkbookError && error.problem === "editing";
}
