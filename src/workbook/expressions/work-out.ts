// Works out the arguments that the templates and most users write, by reading cells alone. Excel would do it only in a
// write, which erases Undo. Wherever Excel's answer is in any doubt, the answer here is undefined.
import { dayOf, FIRST_DAY, formatDay, LAST_DAY } from "../../values/calendar";
import { type Cell, cellError, type Grid } from "../../values/cell";
import { CELL_DIGITS } from "../../values/decimal";
import type { Expression } from "./parse";

export interface Surroundings {
  valuesOf: (reference: string) => Promise<Grid | undefined>;
  /** What is added to one of the workbook's date serials to count it from 1900. */
  dayShift: () => Promise<number>;
}

type Answer = Cell | undefined;

function asText(cell: Cell): string {
  if (typeof cell === "number") return String(Number(cell.toPrecision(CELL_DIGITS)));
  return typeof cell === "boolean" ? String(cell).toUpperCase() : (cell ?? "");
}

function numeric(work: (...numbers: number[]) => Answer): (...cells: Cell[]) => Answer {
  return (...cells) => {
    const numbers = cells.map((cell) => cell ?? 0);
    return numbers.every((each) => typeof each === "number") ? work(...numbers) : undefined;
  };
}

function isEqual(a: Cell, b: Cell): boolean {
  if (a === null || b === null) return !(a ?? b);
  return typeof a === typeof b && asText(a).toLowerCase() === asText(b).toLowerCase();
}

/** Each takes as many arguments as it names, and goes cell by cell over a range. */
const OPERATORS: Partial<Record<string, (a: Cell, b: Cell) => Answer>> = {
  "&": (a, b) => asText(a) + asText(b),
  "=": isEqual,
  "<>": (a, b) => !isEqual(a, b),
  "+": numeric((a, b) => a + b),
  "-": numeric((a, b) => a - b),
  "*": numeric((a, b) => a * b),
  "/": numeric((a, b) => (b === 0 ? "#DIV/0!" : a / b)),
  "<": numeric((a, b) => a < b),
  ">": numeric((a, b) => a > b),
  "<=": numeric((a, b) => a <= b),
  ">=": numeric((a, b) => a >= b),
};

const single = (grid: Grid | undefined): Answer =>
  grid?.length === 1 && grid[0]?.length === 1 ? grid[0][0] : undefined;

function cellByCell(work: (a: Cell, b: Cell) => Answer, a: Grid, b: Grid): Grid | undefined {
  const [onlyA, onlyB] = [single(a), single(b)];
  const shape = onlyA === undefined ? a : b;
  if (onlyA === undefined && onlyB === undefined && (a.length !== b.length || a[0]?.length !== b[0]?.length))
    return undefined;
  const at = (grid: Grid, only: Answer, row: number, column: number): Cell =>
    only === undefined ? (grid[row]?.[column] ?? null) : only;
  const rows = shape.map((cells, row) =>
    cells.map((_, column) => {
      const [left, right] = [at(a, onlyA, row, column), at(b, onlyB, row, column)];
      return cellError(left) ?? cellError(right) ?? work(left, right);
    }),
  );
  return rows.some((row) => row.includes(undefined)) ? undefined : (rows as Grid);
}

function index(range: Grid, places: Answer[]): Grid | undefined {
  const [first, second] = places;
  const isLine = range.length === 1 || range[0]?.length === 1;
  if (typeof first !== "number" || (places.length === 1 ? !isLine : typeof second !== "number")) return undefined;
  const [row, column] = typeof second === "number" ? [first, second] : range.length === 1 ? [1, first] : [first, 1];
  const pick = <T>(all: readonly T[], place: number): readonly T[] =>
    place === 0 ? all : all.slice(Math.trunc(place) - 1, Math.trunc(place));
  const found = pick(range, row).map((cells) => pick(cells, column));
  // A long range was cut at its last used cell, so a place past its end is not known to be an error.
  return Math.min(row, column) >= 0 && found[0]?.length ? found : undefined;
}

async function callOn(name: string, args: Grid[], { dayShift }: Surroundings): Promise<Grid | undefined> {
  const [[first = [], second = []], singles] = [args, args.map(single)];
  const operator = OPERATORS[name];
  if (operator) return cellByCell(operator, first, second);
  if (name === "INDEX") return index(first, singles.slice(1));
  const [a, b, c] = singles;
  if (name === "DATE" && typeof a === "number" && typeof b === "number" && typeof c === "number") {
    const isPlain = [a, b, c].every(Number.isInteger) && a > 1904 && a < 9999 && b >= 1 && b <= 12;
    return isPlain ? [[dayOf(a, b, 1) + c - 1 - (await dayShift())]] : undefined;
  }
  if (name === "TEXT" && b === "yyyy-mm-dd") {
    if (typeof a === "string") return /^\d{4}-\d\d-\d\d$/.test(a) ? [[a]] : undefined;
    const day = typeof a === "number" ? Math.floor(a) + (await dayShift()) : 0;
    return day >= FIRST_DAY && day <= LAST_DAY ? [[formatDay(day)]] : undefined;
  }
  return undefined;
}

export async function workOut(expression: Expression, surroundings: Surroundings): Promise<Grid | undefined> {
  if ("value" in expression) return [[expression.value]];
  if ("values" in expression) return expression.values;
  if ("reference" in expression) return surroundings.valuesOf(expression.reference);
  const [test, whenTrue, whenFalse] = expression.args;
  if (expression.name === "IF" && test && whenTrue && whenFalse) {
    const holds = single(await workOut(test, surroundings));
    return typeof holds === "boolean" ? workOut(holds ? whenTrue : whenFalse, surroundings) : undefined;
  }
  const args: Grid[] = [];
  for (const each of expression.args) {
    const values = await workOut(each, surroundings);
    if (!values) return undefined;
    args.push(values);
  }
  return callOn(expression.name, args, surroundings);
}
