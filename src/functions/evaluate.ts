// Calls a declared function: reads its arguments, spills it over ranges, and turns every failure into a cell error.
import { CATALOG } from "../catalog/embedded";
import { type Cell, cellError, type Grid } from "../values/cell";
import { type Attempt, attempt, badInput, noFigure, orThrow, RatebookError } from "../values/errors";
import { memoize } from "../values/memoize";
import { type PercentScale, scaleOf, scaleShownBy } from "../values/percent";
import { inSlices, type Work } from "../values/work";
import type { Argument, Context, NamedParameter, Output, Reading, Result, WorksheetFunction } from "./declaration";
import { asGrid } from "./parameters";

const CELLS_IN_STEP = 1000;
const MOST_CELLS = 2_000_000;
/** EXPLAIN shows the working of no more cells of a range than this. */
const MOST_CELLS_TRACED = 20;

/** An argument, ready to give its value for any cell of the result. */
interface Bound {
  parameter: NamedParameter;
  rows: number;
  columns: number;
  at: (row: number, column: number) => Attempt<unknown>;
}

function isSingle(grid: Grid): boolean {
  return grid.length === 1 && grid[0]?.length === 1;
}

/** Single values set the scale where they show one, so that a stray value in a range spoils only its own cell. */
function percentScale({ parameters }: WorksheetFunction, args: readonly Argument[]): PercentScale {
  const grids = parameters.flatMap(({ kind }, index) => (kind === "percent" ? [asGrid(args[index])] : []));
  const singles = grids.filter(isSingle).flat(2);
  return scaleOf(singles.some((cell) => scaleShownBy(cell)) ? singles : grids.flat(2));
}

/** An error in an argument is passed on, and #N/A stays #N/A, so that IFNA still catches it. */
function heldError(cell: Cell | undefined, name: string): RatebookError | undefined {
  const code = cellError(cell);
  if (!code) return undefined;
  const message = `${name} holds the error ${code}. Correct the cell that it comes from.`;
  return code === "#N/A" ? noFigure(message) : badInput(message, name);
}

function bind(parameter: NamedParameter, args: readonly Argument[], index: number, reading: Reading): Bound {
  const { name } = parameter;
  if ("readWhole" in parameter) {
    const given = asGrid(args[index]);
    const held = parameter.kind === "table" && isSingle(given) ? heldError(given[0]?.[0], name) : undefined;
    const whole = held ?? attempt(() => parameter.readWhole(args.slice(index), name, reading.catalog));
    return { parameter, rows: 1, columns: 1, at: () => whole };
  }
  const grid = asGrid(args[index]);
  const [rows, columns] = [grid.length, grid[0]?.length ?? 0];
  if (rows * columns === 0) throw badInput(`${name} is an empty range.`, name);
  const readCell = (cell: Cell): Attempt<unknown> =>
    // A zone is refused only by a rate that depends on it: see `refusalAt`.
    (parameter.kind === "zone" ? undefined : heldError(cell, name)) ??
    attempt(() => parameter.read(cell, name, reading));
  if (rows * columns === 1) {
    const single = readCell(grid[0]?.[0] ?? null);
    return { parameter, rows, columns, at: () => single };
  }
  // Names and dates repeat down a column; quantities seldom do.
  const read = parameter.kind === "number" ? readCell : memoize(readCell);
  return {
    parameter,
    rows,
    columns,
    at: (row, column) => read(grid[rows === 1 ? 0 : row]?.[columns === 1 ? 0 : column] ?? null),
  };
}

function extent(bound: readonly Bound[], dimension: "rows" | "columns"): number {
  let widest: Bound | undefined;
  for (const next of bound) {
    if (next[dimension] === 1) continue;
    if (widest && widest[dimension] !== next[dimension]) {
      const sizes = `${widest.parameter.name} has ${widest[dimension]} ${dimension} and ${next.parameter.name} has ${next[dimension]}`;
      throw badInput(`${sizes}. Give ranges of one size, or single values.`, next.parameter.name);
    }
    widest = next;
  }
  return widest?.[dimension] ?? 1;
}

/** Gives the arguments' values for a cell of the result. One object serves every cell, so a rule must not keep it. */
function valueReader(
  bound: readonly Bound[],
): (row: number, column: number, context: Context) => Record<string, unknown> {
  const values: Record<string, unknown> = {};
  return (row, column, { trace }) => {
    for (const { parameter, at } of bound) {
      const value = at(row, column);
      values[parameter.name] = parameter.ifNeeded ? value : orThrow(value);
      trace?.input(parameter.name, parameter.show(value));
    }
    return values;
  };
}

/** A defect must reach the cell with its message too: Excel drops the message of a plain exception. */
function asRefusal(error: unknown): RatebookError {
  return error instanceof RatebookError ? error : badInput(`Ratebook failed unexpectedly: ${String(error)}`);
}

function refusalAt(bound: readonly Bound[], row: number, column: number, error: unknown): RatebookError {
  const refusal = asRefusal(error);
  const zone = refusal.argument === "zone" ? bound.find(({ parameter }) => parameter.kind === "zone") : undefined;
  return heldError(zone?.at(row, column) as Cell | undefined, "zone") ?? refusal;
}

function refuseRanges(
  id: string,
  bound: readonly Bound[],
  isTooWide: (argument: Bound) => boolean,
  takes: string,
): void {
  const name = bound.find(isTooWide)?.parameter.name;
  if (name) throw badInput(`${name} is a range, and ${id} takes ${takes} there.`, name);
}

function spill(rows: number, columns: number, rowAt: (row: number) => Output[]): Result | Promise<Result> {
  if (rows * columns > MOST_CELLS)
    throw badInput(`The result would have ${rows} × ${columns} cells, more than ${MOST_CELLS}.`);
  function* fill(): Work<Result> {
    const result: Result = [];
    const rowsInStep = Math.ceil(CELLS_IN_STEP / columns);
    while (result.length < rows) {
      if (result.length > 0) yield result.length / rows;
      for (const end = Math.min(rows, result.length + rowsInStep); result.length < end;)
        result.push(rowAt(result.length));
    }
    return result;
  }
  return inSlices(fill());
}

function run(fn: WorksheetFunction, args: readonly Argument[], context: Context): Result | Promise<Result> {
  const { catalog, trace } = context;
  const reading = { catalog, scale: percentScale(fn, args) };
  const bound = fn.parameters.map((parameter, index) => bind(parameter, args, index, reading));
  const valuesAt = valueReader(bound);
  if (fn.result === "table") {
    refuseRanges(fn.id, bound, ({ rows, columns }) => rows * columns > 1, "a single value");
    return fn.run(valuesAt(0, 0, context), context);
  }
  if (fn.result === "row") refuseRanges(fn.id, bound, ({ columns }) => columns > 1, "a single value or a column");

  const [rows, columns] = [extent(bound, "rows"), extent(bound, "columns")];
  const untraced = { catalog };
  const answerAt = (row: number, column: number): Output | number[] | Result => {
    const index = row * columns + column;
    const own = index < MOST_CELLS_TRACED ? context : untraced;
    if (index === MOST_CELLS_TRACED)
      trace?.caveat(`Only the first ${MOST_CELLS_TRACED} cells of the range are explained.`);
    if (own === context && rows * columns > 1)
      trace?.step("Cell", `Row ${row + 1}, column ${column + 1} of the result`);
    try {
      return fn.run(valuesAt(row, column, own), own);
    } catch (error) {
      const refusal = refusalAt(bound, row, column, error);
      return fn.result !== "row" && fn.errorsAsText ? refusal.message : refusal;
    }
  };

  if (fn.result === "row") {
    return spill(rows, 1, (row) => {
      const answer = answerAt(row, 0) as number[] | RatebookError;
      return Array.isArray(answer) ? answer : fn.columns.slice(0, rows === 1 ? 1 : undefined).map(() => answer);
    });
  }
  if (rows * columns === 1) {
    const answer = answerAt(0, 0) as Output | Result;
    return Array.isArray(answer) ? answer : [[answer]];
  }
  return spill(rows, columns, (row) => {
    // An array that grows by push reserves 17 places, which a column of 100,000 would pay for.
    const cells = new Array<Output>(columns);
    for (let column = 0; column < columns; column++) {
      const answer = answerAt(row, column);
      cells[column] = Array.isArray(answer)
        ? badInput(`${fn.id} would spill a table here, which one cell of a range cannot hold.`)
        : answer;
    }
    return cells;
  });
}

/** A function's result as a grid. It never throws, and is a promise only when the work is long. */
export function evaluate(
  fn: WorksheetFunction,
  args: readonly Argument[],
  context: Context = { catalog: CATALOG },
): Result | Promise<Result> {
  const refused = (error: unknown): Result => [[asRefusal(error)]];
  try {
    const result = run(fn, args, context);
    return Array.isArray(result) ? result : result.catch(refused);
  } catch (error) {
    return refused(error);
  }
}
