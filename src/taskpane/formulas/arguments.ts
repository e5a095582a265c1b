import { type Argument, evaluate } from "../../functions";
import type { Grid } from "../../values/cell";
import { RatebookError } from "../../values/errors";
import type { CellAddress, Workbook } from "../../workbook/workbook";
import { findCalls, isWholeFormula } from "./parse";

async function valueOf(workbook: Workbook, expression: string, cell: CellAddress, probe: boolean): Promise<Grid> {
  // A host cannot wait for one of our own functions outside a cell, so those are worked out here.
  const [inner] = findCalls(expression);
  if (!inner || !isWholeFormula(expression, inner)) return workbook.evaluate(expression, cell, { probe });
  const result = await evaluate(inner.fn, await argumentValues(workbook, inner.args, cell, probe));
  return result.map((row) => row.map((output) => (output instanceof RatebookError ? output.code : output)));
}

/** What a formula in this cell would pass for each expression. To `probe` is to write, so only a button may. */
export async function argumentValues(
  workbook: Workbook,
  expressions: readonly string[],
  cell: CellAddress,
  probe: boolean,
): Promise<Argument[]> {
  const values: Argument[] = [];
  for (const expression of expressions)
    values.push(expression ? await valueOf(workbook, expression, cell, probe) : null);
  return values;
}
