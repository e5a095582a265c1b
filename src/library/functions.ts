import {
  type Argument,
  evaluate,
  explain as explainCall,
  type Explanation,
  findFunction,
  type Result,
} from "../functions";
import { badInput, orThrow } from "../values/errors";
import { toArgument } from "./cells";

type Arguments = readonly (Argument | undefined)[];

/** A worksheet function's single value: `calculate("CHARGE", "Teliax", "WV", …)`. Throws a RatebookError for a cell error. */
export function calculate(id: string, ...args: Arguments): number | string {
  const result = evaluate(findFunction(id), args.map(toArgument));
  const [only, ...others] = Array.isArray(result) ? result.flat() : [];
  if (only === undefined || others.length > 0)
    throw badInput(`${id} gives a table here. Call spill in place of calculate.`);
  return orThrow(only);
}

/** A worksheet function's result as rows of cells, with a RatebookError in each cell that has an error. */
export async function spill(id: string, ...args: Arguments): Promise<Result> {
  return evaluate(findFunction(id), args.map(toArgument));
}

/** A worksheet function's result with its working. */
export async function explain(id: string, ...args: Arguments): Promise<Explanation> {
  return explainCall(findFunction(id), args.map(toArgument));
}
