// The working behind the selected cell.
import { type Argument, evaluate, explain, type Explanation } from "../../functions";
import { asGrid } from "../../functions/parameters";
import { areaAt } from "../../workbook/areas";
import { type Area, type Workbook, WorkbookError } from "../../workbook/workbook";
import { argumentValues } from "./arguments";
import { type Call, findCalls, isWholeFormula } from "./parse";

export interface ExplainedCall extends Explanation {
  call: Call;
  values: Argument[];
}

export interface ExplainedCell {
  cell: Area;
  /** The cell that holds the formula: another one, if this is part of a spill. */
  origin: Area;
  formula: string | null;
  calls: ExplainedCall[];
  /** A call is left out, because only Excel can work out one of its arguments. */
  needsProbe: boolean;
}

/** The arguments that give one cell of a spill, where they alone give the same as they do within their ranges. */
async function narrowed({ fn }: Call, values: Argument[], down: number, across: number): Promise<Argument[]> {
  if (fn.result === "table") return values;
  const column = fn.result === "row" ? 0 : across;
  const single = values.map((value, at) => {
    const parameter = fn.parameters[at];
    if (!parameter || "readWhole" in parameter) return value;
    const grid = asGrid(value);
    const row = grid[grid.length === 1 ? 0 : down] ?? [];
    return row[row.length === 1 ? 0 : column] ?? null;
  });
  // A bare percentage takes its scale from its column, and ranges of unequal size spoil the whole call.
  const [whole, alone] = [await evaluate(fn, values), await evaluate(fn, single)];
  return String(whole[down]?.[across]) === String(alone[0]?.[across - column]) ? single : values;
}

export async function explainSelection(workbook: Workbook, probe = false): Promise<ExplainedCell> {
  const cell = areaAt(await workbook.selection());
  const formulaIn = async (area: Area): Promise<string | null> => (await workbook.readFormulas(area))[0]?.[0] ?? null;
  const own = await formulaIn(cell);
  const origin = own ? cell : areaAt((await workbook.spillOrigin(cell)) ?? cell);
  const formula = own ?? (await formulaIn(origin));
  const calls: ExplainedCall[] = [];
  const distinct = new Map(findCalls(formula ?? "").map((call) => [[call.fn.id, ...call.args].join(), call]));
  for (const call of distinct.values()) {
    let values = await argumentValues(workbook, call.args, origin, probe).catch((error: unknown) => {
      if (error instanceof WorkbookError && error.problem === "needsProbe") return undefined;
      throw error;
    });
    if (!values) continue;
    if (formula && isWholeFormula(formula, call)) {
      values = await narrowed(call, values, cell.row - origin.row, cell.column - origin.column);
    }
    calls.push({ call, values, ...(await explain(call.fn, values)) });
  }
  return { cell, origin, formula, calls, needsProbe: calls.length < distinct.size };
}
