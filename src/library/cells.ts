// A program can pass values that no worksheet would.
import type { Argument } from "../functions";
import type { Cell, Grid } from "../values/cell";
import { badInput } from "../values/errors";

function toCell(value: unknown): Cell {
  if (value === undefined || value === null) return null;
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (value instanceof Date)
    throw badInput('A Date names a different day in each time zone. Pass text such as "2024-03-15".');
  throw badInput("A cell must be text, a number, a boolean or null, and a range an array of rows.");
}

export function toRows(rows: Grid): Grid {
  return Array.from(rows, (row) => Array.from(row, toCell));
}

export function toArgument(value: Argument | undefined): Argument {
  return Array.isArray(value) && value.every(Array.isArray) ? toRows(value as Grid) : toCell(value);
}
