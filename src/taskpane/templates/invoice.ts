import type { Verdict } from "../../audit/line";
import { RESULT_COLUMNS } from "../../reports/results";
import { VERDICT_TONES } from "../../reports/standing";
import { ELEMENT_NAMES, ELEMENTS } from "../../catalog/elements";
import { JURISDICTIONS, TRAFFIC } from "../../catalog/vocabulary";
import type { Box, Format } from "../../files/write/sheet";
import { Decimal } from "../../values/decimal";
import { productInCents, toDollars } from "../../values/money";
import { call, PICKED, quoted } from "../formulas/call";
import { NUMBER_FORMATS, tableFormats } from "../formulas/formats";
import { areaAt, toA1 } from "../../workbook/areas";
import { cardLines } from "../rates/card";
import { zoneNames } from "../rates/comparison";
import type { Area, CellInput, Workbook } from "../../workbook/workbook";
import { heading, type Template, type TemplateContext, type TemplateSheet } from "./template";
import type { Column } from "./worksheet";

const ROWS_PREPARED = 500;
const RESULT_WIDTHS = [13, 12, 12, 12, 18, 70, 50];
/** These results are repeated left of the lines, where they are in sight. */
const IN_SIGHT = ["Verdict", "Variance"] as const;
const EXAMPLE_MINUTES = new Decimal(120_000);
/** The examples are billed at the tariff's rate, above it and below it. */
const EXAMPLE_MARKUPS = ["1", "1.1", "0.9"];

/** Each verdict with the column whose dollars it stands for. */
const VERDICTS: readonly { text: Verdict; dollars: "Amount" | "Variance" }[] = [
  { text: "ok", dollars: "Amount" },
  { text: "overbilled", dollars: "Variance" },
  { text: "underbilled", dollars: "Variance" },
  { text: "not in tariff", dollars: "Variance" },
  { text: "unverified", dollars: "Amount" },
  { text: "unreadable", dollars: "Amount" },
];

function inputColumns({ book, dates1904 }: TemplateContext): Column[] {
  const { count, percent, rate, money, date } = NUMBER_FORMATS;
  return [
    { heading: "Element", width: 24, choices: ELEMENT_NAMES },
    { heading: "Traffic", width: 14, choices: TRAFFIC.names },
    { heading: "Quantity", width: 11, numberFormat: count },
    { heading: "Rate", width: 12, numberFormat: rate },
    { heading: "Amount", width: 12, numberFormat: money },
    { heading: "Jurisdiction", width: 13, choices: JURISDICTIONS.names },
    { heading: "Zone", width: 9, choices: zoneNames(book) },
    ...["From", "To"].map((name) => ({ heading: name, width: 11, numberFormat: dates1904 ? "@" : date })),
    { heading: "Miles", width: 7, numberFormat: count },
    ...["PIU", "PVU"].map((name) => ({ heading: name, width: 7, numberFormat: percent })),
  ];
}

/** Invented lines for rates that the picked tariff has, so that the first verdicts mean something. */
function examples({ book, pick }: TemplateContext): Record<string, CellInput | undefined>[] {
  const priced = cardLines(book, pick).flatMap(({ query, rate }) =>
    rate.status === "priced" &&
    !rate.value.isZero() &&
    !query.jurisdiction &&
    ELEMENTS[query.element].unit === "per minute"
      ? [{ ...query, rate: rate.value }]
      : [],
  );
  return EXAMPLE_MARKUPS.map((markup, at) => {
    const line = priced[at % priced.length];
    const rate = (line?.rate ?? new Decimal("0.002")).times(markup);
    return {
      Element: line?.element ?? "local switching",
      Traffic: line?.traffic ?? "originating",
      Jurisdiction: "intrastate",
      Zone: line?.zone,
      Miles: line?.miles,
      Quantity: EXAMPLE_MINUTES.toNumber(),
      Rate: rate.toNumber(),
      Amount: toDollars(productInCents([EXAMPLE_MINUTES, rate])),
    };
  });
}

function wholeColumn(column: number): string {
  return toA1({ row: 0, column, rows: 2, columns: 1 }).replace(/\d/g, "");
}

/** Lines and dollars by verdict. They take whole columns, so that no length of invoice outgrows them. */
function summary(headings: readonly string[]): CellInput[][] {
  const whole = (name: string): string => wholeColumn(headings.lastIndexOf(name));
  return [
    ["Summary", "Lines", "Dollars", "They are"],
    ...VERDICTS.map(({ text, dollars }) => [
      text,
      { formula: `=COUNTIF(${whole("Verdict")},${quoted(text)})` },
      { formula: `=ROUND(SUMIF(${whole("Verdict")},${quoted(text)},${whole(dollars)}),2)` },
      dollars === "Amount" ? "as billed" : "the variance",
    ]),
    [],
  ];
}

/** Makes the lines a table, which grows as they are pasted, and puts the check beside it. */
async function connect(workbook: Workbook, lines: Area, names: string[], { ownRates }: TemplateContext): Promise<void> {
  const { reference } = await workbook.createTable("InvoiceLines", lines);
  const column = (name: string): string => `INDEX(${reference},0,${names.indexOf(name) + 1})`;
  const isBlank = `${["Element", "Quantity", "Amount"].map(column).join("&")}=""`;
  const check = call("CHECK_INVOICE", { ...PICKED, lines: reference, ownRates });
  const first = lines.column + lines.columns + 1;
  await workbook.write({ ...lines, column: first }, [[{ formula: `=IF(${isBlank},"",${check})` }]]);
  const repeated = IN_SIGHT.map((name) => {
    const top = toA1(areaAt({ ...lines, column: first + RESULT_COLUMNS.indexOf(name) }));
    return { formula: `=OFFSET(${top},0,0,ROWS(${reference}),1)` };
  });
  await workbook.write({ ...lines, column: 0 }, [repeated]);
  const outside = `COUNTA(${wholeColumn(lines.column + names.indexOf("Amount"))})>COUNTA(${column("Amount")})`;
  const warning = quoted("Some lines are outside the table and are not checked. Move them up to its last row.");
  await workbook.write({ ...lines, row: lines.row - 1, column: 0 }, [[{ formula: `=IF(${outside},${warning},"")` }]]);
}

function build(context: TemplateContext): TemplateSheet {
  const inputs = inputColumns(context);
  const names = inputs.map((column) => column.heading);
  const top = heading(INVOICE_CHECK.title, [
    "Type or paste the invoice's lines into the table, which grows with them. Element, quantity and amount are required.",
    "A line without dates takes the selected date. Give PIU and PVU only if the quantity is all the minutes.",
    "Each line's verdict stands to its left. Its reason and the tariff's section are to the right of the table.",
  ]);
  const totals = summary([...IN_SIGHT, ...names, "", ...RESULT_COLUMNS]);
  const lines = examples(context).map((line) => names.map((name) => line[name] ?? null));
  const header = { row: top.rows.length + totals.length, column: IN_SIGHT.length, rows: 1, columns: inputs.length };
  const under = (at: number): Box => ({
    row: header.row + 1,
    column: header.column + at,
    rows: ROWS_PREPARED,
    columns: 1,
  });
  const inSight = { row: header.row, column: 0, rows: ROWS_PREPARED + 1, columns: IN_SIGHT.length };
  const results = { ...inSight, column: header.column + inputs.length + 1, columns: RESULT_COLUMNS.length };
  const sums = { row: top.rows.length, column: 0, rows: VERDICTS.length + 1, columns: 4 };
  return {
    rows: [...top.rows, ...totals, ...[names, ...lines].map((row) => [...IN_SIGHT.map(() => null), ...row])],
    columnWidths: [13, 12, ...inputs.map(({ width }) => width), 2, ...RESULT_WIDTHS],
    formats: [
      ...top.formats,
      { box: { ...sums, rows: 1 }, style: "header" },
      { box: { ...sums, column: 1, columns: 2 }, align: "right" },
      { box: { ...sums, column: 2, columns: 1 }, numberFormat: NUMBER_FORMATS.money },
      ...inputs.flatMap(({ numberFormat }, at): Format[] =>
        numberFormat
          ? [
              { box: under(at), numberFormat },
              { box: { ...header, column: header.column + at, columns: 1 }, align: "right" },
            ]
          : [],
      ),
      ...tableFormats(IN_SIGHT, inSight),
      ...tableFormats(RESULT_COLUMNS, results),
    ],
    dropDowns: inputs.flatMap(({ choices }, at) => (choices?.length ? [{ box: under(at), choices }] : [])),
    highlights: VERDICTS.map(({ text }) => ({ box: { ...inSight, columns: 1 }, text, tone: VERDICT_TONES[text] })),
    start: { ...under(0), rows: 1 },
    finish: (workbook, sheet) => connect(workbook, { sheet, ...header, rows: lines.length + 1 }, names, context),
  };
}

export const INVOICE_CHECK: Template = {
  title: "Invoice check",
  summary: "Type or paste an invoice's lines, and see a verdict beside each.",
  usesOwnRates: true,
  build,
};
