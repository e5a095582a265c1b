// A template whose every row is a case: inputs on the left, figures to their right, then each figure's source or reason.
import type { Cell } from "../../values/cell";
import { call, type CallArguments, explainCall, quoted } from "../formulas/call";
import { toA1 } from "../hosts/areas";
import type { Box, Entry, Format } from "../workbook";
import { heading, type TemplateSheet } from "./template";

export const NO_FIGURE = "no figure";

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
  /** For the first figure: what the notes say when there is one, in place of its source. */
  note?: (result: string) => string;
  total?: boolean;
}

export interface Worksheet {
  title: string;
  instructions: readonly string[];
  /** Inputs that all rows share. */
  settings?: readonly (Omit<Column, "width"> & { value: Cell })[];
  inputs: readonly Column[];
  figures: readonly [Figure, ...Figure[]];
  examples: readonly (readonly Entry[])[];
  rows: number;
}

export const NOTES: Column = { heading: "Source, or why there is no figure", width: 90 };

function figureFormula({ id, args, take, when }: Figure, cell: Cells): string {
  const result = call(id, args(cell));
  const figure = `IFNA(${take?.(result, cell) ?? result},${quoted(NO_FIGURE)})`;
  return when ? `IF(${when(cell)},${figure},"")` : figure;
}

function notesFormula([first, ...others]: Worksheet["figures"], cell: Cells): string {
  const failed = (figure: Figure): string => `IFERROR(${cell(figure.heading)}=${quoted(NO_FIGURE)},TRUE)`;
  const working = ({ id, args }: Figure, step: string): string =>
    `VLOOKUP("${step}",${explainCall(id, args(cell))},2,FALSE)`;
  const source = first.note?.(call(first.id, first.args(cell))) ?? `${working(first, "Source")}&"."`;
  const reasons = others
    .filter(({ id }, at) => others.findIndex((other) => other.id === id) === at)
    .map((other) => `&IF(${failed(other)},${quoted(` ${other.heading}: `)}&${working(other, "Result")},"")`);
  return `IF(${failed(first)},${working(first, "Result")},${source}${reasons.join("")})`;
}

/** The sheet, and where the cases under a heading are. */
export function worksheet(spec: Worksheet): TemplateSheet & { under: (heading: string) => Box } {
  const { inputs, figures, settings = [] } = spec;
  const top = heading(spec.title, spec.instructions);
  const columns = [...inputs, ...figures, NOTES];
  const settingBox = (at: number): Box => ({ row: top.rows.length + at, column: 1, rows: 1, columns: 1 });
  const above = [...top.rows, ...settings.map((each) => [each.heading, each.value]), ...(settings.length ? [[]] : [])];
  const cases = { row: above.length + 1, column: 0, rows: spec.rows, columns: columns.length };
  const under = (name: string): Box => ({
    ...cases,
    column: columns.findIndex((each) => each.heading === name),
    columns: 1,
  });

  const caseRow = (index: number): Entry[] => {
    const row = cases.row + index;
    const cell: Cells = (name, rowsUp = 0) => {
      const setting = settings.findIndex((each) => each.heading === name);
      return setting < 0 ? toA1({ ...under(name), row: row - rowsUp, rows: 1 }) : toA1(settingBox(setting), "$");
    };
    const isBlank = `COUNTA(${toA1({ row, column: 0, rows: 1, columns: inputs.length })})=0`;
    const formulas = [...figures.map((figure) => figureFormula(figure, cell)), notesFormula(figures, cell)];
    return [
      ...inputs.map((_, at) => spec.examples[index]?.[at] ?? null),
      ...formulas.map((formula) => ({ formula: `=IF(${isBlank},"",${formula})` })),
    ];
  };
  const totalOf = ({ heading: name, total }: Figure): Entry => {
    const range = toA1(under(name));
    return total ? { formula: `=IF(COUNT(${range})=0,"",SUM(${range}))` } : null;
  };
  const hasTotal = figures.some(({ total }) => total);
  const totals = [
    "Total",
    ...inputs.slice(1).map(() => null),
    ...figures.map(totalOf),
    "Of the figures shown. Each row says what it leaves out.",
  ];

  const placed = [
    ...settings.map((setting, at) => ({ ...setting, box: settingBox(at) })),
    ...columns.map((column) => ({ ...column, box: under(column.heading) })),
  ];
  const header = { ...cases, row: cases.row - 1, rows: 1 };
  const withTotal = (area: Box): Box => (area.rows > 1 ? { ...area, rows: area.rows + Number(hasTotal) } : area);
  const formats: Format[] = [
    ...top.formats,
    ...settings.map((_, at): Format => ({ box: settingBox(at), style: "input", align: "left" })),
    { box: header, style: "header" },
    { box: { ...cases, columns: inputs.length }, style: "input" },
    ...(hasTotal ? [{ box: { ...header, row: cases.row + cases.rows }, style: "total" as const }] : []),
    ...placed.flatMap(({ box, numberFormat }) => (numberFormat ? [{ box: withTotal(box), numberFormat }] : [])),
    ...[...inputs.filter(({ numberFormat }) => numberFormat), ...figures].map(({ heading: name }): Format => ({
      box: { ...under(name), row: header.row, rows: cases.rows + 1 },
      align: "right",
    })),
    { box: under(NOTES.heading), wrap: true },
  ];
  return {
    rows: [
      ...above,
      columns.map((column) => column.heading),
      ...Array.from({ length: spec.rows }, (_, index) => caseRow(index)),
      ...(hasTotal ? [totals] : []),
    ],
    formats,
    columnWidths: columns.map(({ width }) => width),
    dropDowns: placed.flatMap(({ box, choices }) => (choices?.length ? [{ box, choices }] : [])),
    highlights: [{ box: cases, text: NO_FIGURE, tone: "warning" }],
    start: settings.length > 0 ? settingBox(0) : { ...cases, rows: 1, columns: 1 },
    under,
  };
}

/** An optional number's cell: an empty one stays blank, where desktop Excel would pass 0. */
export function blankable(reference: string): string {
  return `${reference}&""`;
}
