// The entry of functions.js: hands every function to Excel.
import type { Cell } from "../values/cell";
import { RatebookError } from "../values/errors";
import { type Argument, evaluate, FUNCTIONS, type Result, type WorksheetFunction } from ".";
import { withinWebLimit } from "./payload";

/** An error or a data type in a range arrives as an object. It is read as the text that its cell shows. */
function toCell(value: unknown): Cell {
  if (typeof value !== "object") return (value ?? null) as Cell;
  if (value === null) return null;
  const { basicValue, code } = value as { basicValue?: Cell; code?: string };
  return basicValue ?? code ?? "#VALUE!";
}

function toArgument(value: unknown): Argument {
  if (!Array.isArray(value)) return toCell(value);
  const grid = value as unknown[][];
  // The range is this call's own copy, so the rare object is replaced in place.
  for (const row of grid) {
    for (let column = 0; column < row.length; column++) {
      if (typeof row[column] === "object") row[column] = toCell(row[column]);
    }
  }
  return grid as Cell[][];
}

// CustomFunctions.Error does not exist yet while this script first runs.
function toCellError({ code, message }: RatebookError): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
}

function isOnTheWeb(): boolean {
  // A runtime that only calculates has no Office.context.
  return (
    typeof Office !== "undefined" && String((Office.context as Office.Context | undefined)?.platform) === "OfficeOnline"
  );
}

function toExcel(whole: Result): unknown {
  const result = whole.length > 1 && isOnTheWeb() ? withinWebLimit(whole) : whole;
  const only = result.length === 1 && result[0]?.length === 1 ? result[0][0] : undefined;
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel's own error type is no Error.
  if (only instanceof RatebookError) throw toCellError(only);
  const cells: unknown[][] = result;
  for (const row of cells) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (cell instanceof RatebookError) row[column] = toCellError(cell);
    }
  }
  return cells;
}

function handlerFor(fn: WorksheetFunction): (...received: unknown[]) => unknown {
  return (...received) => {
    // Counting by the declaration leaves out the invocation object that Excel appends.
    const args: Argument[] = [];
    for (const [index, { repeating }] of fn.parameters.entries()) {
      if (repeating) args.push(...((received[index] ?? []) as unknown[]).map(toArgument));
      else args.push(toArgument(received[index]));
    }
    const result = evaluate(fn, args);
    return Array.isArray(result) ? toExcel(result) : result.then(toExcel);
  };
}

for (const fn of FUNCTIONS) CustomFunctions.associate(fn.id, handlerFor(fn));
