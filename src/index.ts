// The library. Whatever is exported here keeps working in every later release.
import { CATALOG } from "./catalog/embedded";
import {
  type Argument,
  evaluate,
  explain as explainCall,
  type Explanation,
  findFunction,
  type Result,
} from "./functions";
import { badInput, orThrow } from "./values/errors";

export type { Argument, Explanation, Output, Result } from "./functions";
export type { Cell, Grid } from "./values/cell";
export { type ErrorCode, RatebookError } from "./values/errors";
export type { WorkingLine } from "./values/trace";

export const CATALOG_VERSION: string = CATALOG.version;

/** A worksheet function's single value: `calculate("CHARGE", "Teliax", "WV", …)`. Throws a RatebookError for a cell error. */
export function calculate(id: string, ...args: readonly Argument[]): number | string {
  const result = evaluate(findFunction(id), args);
  const [only, ...others] = Array.isArray(result) ? result.flat() : [];
  if (only === undefined || others.length > 0)
    throw badInput(`${id} gives a table here. Call spill in place of calculate.`);
  return orThrow(only);
}

/** A worksheet function's result as rows of cells, with a RatebookError in each cell that has an error. */
export async function spill(id: string, ...args: readonly Argument[]): Promise<Result> {
  return evaluate(findFunction(id), args);
}

/** A worksheet function's result with its working. */
export async function explain(id: string, ...args: readonly Argument[]): Promise<Explanation> {
  return explainCall(findFunction(id), args);
}
