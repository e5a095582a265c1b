import { findFunction, evaluate } from "../../functions";
import { areaAt } from "../../workbook/areas";
import type { Table, Workbook } from "../../workbook/workbook";
import { argumentValues } from "./arguments";
import { type CallArguments, callOf, inOrder, PICKED } from "./call";
import type { Insertion } from "./insert";

/** A call that follows the pick and the own rates, with these other arguments. */
export async function pickedCall(
  { workbook, ownRates }: { workbook: Workbook; ownRates: Table | undefined },
  id: string,
  args: CallArguments = {},
): Promise<Insertion> {
  const fn = findFunction(id);
  const expressions = inOrder(fn.parameters, { ...PICKED, ownRates: ownRates?.reference, ...args });
  const values = await argumentValues(workbook, expressions, areaAt(await workbook.selection()), true);
  const inputs = ownRates && [ownRates.area];
  return { fn, callOn: () => callOf(id, expressions), result: await evaluate(fn, values), inputs };
}
