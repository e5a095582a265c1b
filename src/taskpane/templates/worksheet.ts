// A template whose every row is a case: inputs on the left, figures to their right, then each figure's source or reason.
import type { Box, Format } from "../../files/write/sheet";
import type { Cell } from "../../values/cell";
import { call, type CallArguments, explainCall, quoted } from "../formulas/call";
import { toA1 } from "../../workbook/areas";
import type { CellInput, Layout } from "../../workbook/workbook";
import { heading, type TemplateSheet } from "./template";

const NO_FIGURE = "no figure";

export interface Column {
  heading: string;
  width: number;
  numberFormat?: string;
  choices?: readonly string[];
}

/** The address of the cell under a heading, in this row or one above; or of the setting with that label. */
export type Cells = (heading: string, rowsUp?: number) => string;

export interface Figure extends Column {
  /** The function that gives it, and whose working gives the source or the reason. */
  id: string;
  args: (cell: Cells) => CallArguments;
  /** Takes the figure out of the function's result. */
  take?: (result: string, cell: Cells) => string;
  /** The cell stays blank unless this holds. */
  when?: (cell: Cells) => string;
  /** For the first figure: what the notes say when there is one, in place of its sources. */
  note?: (parts: { result: string; sources: string; cell: Cells }) => string;
  total?: boolean;
}

export interface Worksheet {
  title: string;
  instructions: readonly string[];
  /** Inputs that all rows share. */
  settings?: readonly (Omit<Column, "width"> & { value: Cell })[];
  inputs: readonly Column[];
  figures: readonly [Figure, ...Figure[]];
  examples: readonly (readonly CellInput[])[];
  /** In place of examples: a formula that spills the inputs of every row, which are then not to be typed over. */
  listing?: (cell: Cells) => string;
  rows: number;
}

/** Where a worksheet's parts are. */
interface Plan {
  cases: Box;
  under: (heading: string) => Box;
  settingBox: (index: number) => Box;
}

export const NOTES: Column = { heading: "Source, or why there is no figure", width: 150 };
const GAP: Column = { heading: "", width: 2 };

function figureFormula({ id, args, take, when }: Figure, cell: Cells): string {
  const result = call(id, args(cell));
  const figure = `IFNA(${take?.(result, cell) ?? result},${quoted(NO_FIGURE)})`;
  return when ? `IF(${when(cell)},${figure},"")` : figure;
}

function notesFormula([first, ...others]: Worksheet["figures"], cell: Cells): string {
  const failed = (figure: Figure): string => `IFERROR(${cell(figure.heading)}=${quoted(NO_FIGURE)},TRUE)`;
  const working = ({ id, args }: Figure): string => explainCall(id, args(cell));
  const reason = (figure: Figure): string => `VLOOKUP("Result",${working(figure)},2,FALSE)`;
  const sources = `LET(steps,${working(first)},TEXTJOIN("; ",TRUE,IF(INDEX(steps,0,1)="Source",INDEX(steps,0,2),"")))&"."`;
  const note = first.note?.({ result: call(first.id, first.args(cell)), sources, cell }) ?? sources;
  const reasons = others
    .filter(({ id }, at) => others.findIndex((other) => other.id === id) === at)
    .map((other) => `&IF(${failed(other)},${quoted(` ${other.heading}: `)}&${reason(other)},"")`);
  return `IF(${failed(first)},${reason(first)},${note})${reasons.join("")}`;
}

function caseRow(spec: Worksheet, { cases, under, settingBox }: Plan, index: number): CellInput[] {
  const { inputs, figures, settings = [], listing } = spec;
  const row = cases.row + index;
  const cell: Cells = (name, rowsUp = 0) => {
    const setting = settings.findIndex((each) => each.heading === name);
    return setting < 0 ? toA1({ ...under(name), row: row - rowsUp, rows: 1 }) : toA1(settingBox(setting), "$");
  };
  const isBlank = `COUNTA(${toA1({ row, column: 0, rows: 1, columns: inputs.length })})=0`;
  const unlessBlank = (formula: string): CellInput => ({ formula: `=IF(${isBlank},"",${formula})` });
  return [
    ...inputs.map((_, at) =>
      listing && index + at === 0 ? { formula: `=${listing(cell)}` } : (spec.examples[index]?.[at] ?? null),
    ),
    ...figures.map((figure) => unlessBlank(figureFormula(figure, cell))),
    null,
    unlessBlank(notesFormula(figures, cell)),
  ];
}

function totalRow({ inputs, figures }: Worksheet, { under }: Plan): CellInput[] {
  const totals = figures.map(({ heading: name, total }) => {
    const range = toA1(under(name));
    // Rounding only drops the binary noise of the spreadsheet's own sum.
    return total ? { formula: `=IF(COUNT(${range})=0,"",ROUND(SUM(${range}),6))` } : null;
  });
  return [
    "Total",
    ...inputs.slice(1).map(() => null),
    ...totals,
    null,
    "The total leaves out the rows that have no figure.",
  ];
}

function layoutOf(
  { inputs, figures, settings = [], listing }: Worksheet,
  { cases, under, settingBox }: Plan,
  hasTotal: boolean,
): Layout & { formats: Format[] } {
  const header = { ...cases, row: cases.row - 1, rows: 1 };
  const whole = (name: string): Box => ({ ...under(name), row: header.row, rows: cases.rows + 1 + Number(hasTotal) });
  const choosable = [
    ...settings.map(({ choices }, at) => ({ choices, box: settingBox(at) })),
    ...inputs.map(({ choices, heading: name }) => ({ choices, box: under(name) })),
  ];
  return {
    formats: [
      ...settings.map(({ numberFormat }, at): Format => ({
        box: settingBox(at),
        style: "input",
        align: "left",
        numberFormat,
      })),
      { box: header, style: "header" },
      ...(listing ? [] : [{ box: { ...cases, columns: inputs.length }, style: "input" as const }]),
      ...(hasTotal ? [{ box: { ...header, row: cases.row + cases.rows }, style: "total" as const }] : []),
      ...[...inputs.filter(({ numberFormat }) => numberFormat), ...figures].map(
        ({ heading: name, numberFormat }): Format => ({ box: whole(name), align: "right", numberFormat }),
      ),
    ],
    dropDowns: choosable.flatMap(({ box, choices }) => (choices?.length ? [{ box, choices }] : [])),
    highlights: [{ box: cases, text: NO_FIGURE, tone: "muted" }],
  };
}

/** The sheet, and where the cases under a heading are. */
export function worksheet(spec: Worksheet): TemplateSheet & Pick<Plan, "under"> {
  const { inputs, figures, settings = [] } = spec;
  const top = heading(spec.title, spec.instructions);
  const columns = [...inputs, ...figures, GAP, NOTES];
  const above = [...top.rows, ...settings.map((each) => [each.heading, each.value]), ...(settings.length ? [[]] : [])];
  const cases = { row: above.length + 1, column: 0, rows: spec.rows, columns: columns.length };
  const plan: Plan = {
    cases,
    under: (name) => ({ ...cases, column: columns.findIndex((each) => each.heading === name), columns: 1 }),
    settingBox: (at) => ({ row: top.rows.length + at, column: 1, rows: 1, columns: 1 }),
  };
  const hasTotal = figures.some(({ total }) => total);
  const layout = layoutOf(spec, plan, hasTotal);
  return {
    ...layout,
    rows: [
      ...above,
      columns.map((column) => column.heading),
      ...Array.from({ length: spec.rows }, (_, index) => caseRow(spec, plan, index)),
      ...(hasTotal ? [totalRow(spec, plan)] : []),
    ],
    formats: [...top.formats, ...layout.formats],
    columnWidths: columns.map(({ width }) => width),
    start: settings.length > 0 ? plan.settingBox(0) : { ...cases, rows: 1, columns: 1 },
    under: plan.under,
  };
}

/** An optional number's cell: an empty one stays blank, where desktop Excel would pass 0. */
export function blankable(reference: string): string {
  return `${reference}&""`;
}
