import type { Cell, Row } from "../../values/cell";

/** Changes to a table. Rows count from 0 under its header, and columns from its first. */
export interface TableEdit {
  /** A cell that holds a formula is left as it is. */
  cells: { row: number; column: number; value: Cell }[];
  /** Whole rows, to go under the last. */
  added: Row[];
  /** By column, for a cell that has no format yet. */
  numberFormats: (string | undefined)[];
}
