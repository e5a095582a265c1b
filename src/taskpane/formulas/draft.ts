import { evaluate, type WorksheetFunction } from "../../functions";
import type { Workbook } from "../../workbook/workbook";
import { argumentValues } from "./arguments";
import { callOf } from "./call";
import { expressionFor, fieldsOf, type Inputs, qualified, referredAreas } from "./form";
import type { Insertion } from "./insert";

/** The call that the builder's fields make, worked out from the very arguments that it will be inserted with. */
export async function draftCall(
  workbook: Workbook,
  fn: WorksheetFunction,
  all: Inputs,
  probe = false,
): Promise<Insertion> {
  const cell = await workbook.selection();
  const fields = fieldsOf(fn, all);
  const given = Object.fromEntries(fields.map(({ name }) => [name, qualified(all[name], cell.sheet)]));
  const expressionsOn = (sheet: string): string[] => fields.map((each) => expressionFor(each, given[each.name], sheet));
  const inputs = await referredAreas(workbook, given, cell.sheet);
  const result = await evaluate(fn, await argumentValues(workbook, expressionsOn(cell.sheet), cell, probe));
  return { fn, inputs, result, callOn: (sheet) => callOf(fn.id, expressionsOn(sheet)) };
}
