import { type Argument, evaluate } from "../../functions";
import type { Grid } from "../../values/cell";
import { RatebookError } from "../../values/errors";
import type { CellAddress, Workbook } from "../../workbook/workbook";
import { findCalls, isWholeFormula } from "./parse";

async function valueOf(workbook: Workbook, expression: string, cell: CellAddress): Promise<Grid> {
  // A host cannot wait for one of our own functions outside a cell, so those are worked out here.
  const [inner] = findCalls(expression);
  if (!inner || !isWholeFormula(expression, inner)) return workbook.evaluate(expression, cell);
  const result = await evaluate(inner.fn, await argumentValues(workbook, inner.args, cell));
  return result.map((row) => row.map((output) => (output instanceof RatebookError ? output.code : output)));
}

/** What a formula in this cell would pass for each expression. */
export async function argumentValues(
  workbook: Workbook,
  expressions: readonly string[],
  cell: CellAddress,
): Promise<Argument[]> {
  const values: Argument[] = [];
  for (const expression of expressions) values.push(expression ? await valueOf(workbook, expression, cell) : null);
  return values;
}
