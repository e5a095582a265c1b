import { badInput, type RatebookError } from "./errors";

/** What a worksheet cell or a field of a file holds. A cell error is its text, such as "#N/A". */
export type Cell = string | number | boolean | null;
export type Row = readonly Cell[];
export type Grid = readonly Row[];

/** Blank where a number belongs: there, 0 is zero. */
export function isEmpty(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** Blank where text or a date belongs: desktop Excel sends an empty cell as 0. */
export function isBlank(cell: Cell | undefined): boolean {
  return cell === 0 || isEmpty(cell);
}

const CELL_ERROR =
  /^#(?:N\/A|GETTING_DATA|NAME\?|(?:VALUE|REF|DIV\/0|NUM|NULL|SPILL|CALC|BUSY|FIELD|BLOCKED|CONNECT)!)$/;

/** The error that a cell holds, if it holds one. */
export function cellError(cell: Cell | undefined): string | undefined {
  return typeof cell === "string" && cell.startsWith("#") && CELL_ERROR.test(cell) ? cell : undefined;
}

const LONGEST_QUOTE = 60;

/** A cell as a message shows it. */
export function quote(cell: Cell): string {
  const text = String(cell).trim();
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function missing(argument: string, advice: string): RatebookError {
  return badInput(`${argument} is missing: ${advice}.`, argument);
}

export function unreadable(argument: string, cell: Cell, problem: string): RatebookError {
  return badInput(`${argument} ${quote(cell)} ${problem}`, argument);
}
