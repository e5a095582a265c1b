import { ROUTES, TRAFFIC } from "../../catalog/vocabulary";
import { call, type CallArguments, PICKED } from "../formulas/call";
import { NUMBER_FORMATS, tableFormats } from "../formulas/formats";
import { toA1 } from "../../workbook/areas";
import { zoneNames } from "../rates/comparison";
import { exampleRoute, type Template, type TemplateContext, type TemplateSheet } from "./template";
import { blankable, type Cells, NOTES, worksheet } from "./worksheet";

const CASES = 10;
/** What ACCESS_BILL spills. */
const BILL_COLUMNS = ["Jurisdiction", "Element", "Quantity", "Miles", "Rate", "Amount", "Source"];
const LONGEST_BILL = 30;

/** A column of a bill's last row. */
export function billTotal(bill: string, column: "Amount" | "Source"): string {
  return `VLOOKUP("Total",${bill},${BILL_COLUMNS.indexOf(column) + 1},FALSE)`;
}

function billArguments(cell: Cells, ownRates: string | undefined): CallArguments {
  return {
    ...PICKED,
    minutes: blankable(cell("Minutes")),
    traffic: cell("Traffic"),
    route: cell("Route"),
    miles: blankable(cell("Miles")),
    zone: cell("Zone"),
    piu: blankable(cell("PIU")),
    pvu: blankable(cell("PVU")),
    queries: blankable(cell("8YY queries")),
    fbu: blankable(cell("FBU")),
    ownRates,
  };
}

function build(context: TemplateContext): TemplateSheet {
  const { book, ownRates } = context;
  const { count, percent, money } = NUMBER_FORMATS;
  const [route, zones] = [exampleRoute(context), zoneNames(book, context.pick)];
  const zone = zones[0] ?? null;
  const { under, ...sheet } = worksheet({
    title: ESTIMATE.title,
    instructions: [
      "Enter a month's minutes, one row for each kind of traffic and route. A blank PIU means the tariff's default.",
      "Minutes that are billed at a federal rate are left out until you enter that rate on the Own rates sheet.",
    ],
    inputs: [
      { heading: "Traffic", width: 13, choices: TRAFFIC.names },
      { heading: "Route", width: 22, choices: ROUTES.names },
      { heading: "Zone", width: 11, choices: zones },
      { heading: "Minutes", width: 10, numberFormat: count },
      { heading: "Miles", width: 11, numberFormat: count },
      { heading: "8YY queries", width: 12, numberFormat: count },
      { heading: "PIU", width: 7, numberFormat: percent },
      { heading: "PVU", width: 7, numberFormat: percent },
      { heading: "FBU", width: 7, numberFormat: percent },
    ],
    figures: [
      {
        heading: "Estimate",
        width: 12,
        numberFormat: money,
        total: true,
        id: "ACCESS_BILL",
        args: (cell) => billArguments(cell, ownRates),
        take: (bill) => billTotal(bill, "Amount"),
        note: ({ result }) => billTotal(result, "Source"),
      },
    ],
    examples: [
      ["originating", route, zone, 250_000, 12, null, 0.4],
      ["8yy", route, zone, 60_000, 12, 18_000, 0.4],
      ["terminating", route, zone, 400_000, 12, null, 0.4],
    ],
    rows: CASES,
  });

  const choice = { row: sheet.rows.length + 1, column: 1, rows: 1, columns: 1 };
  const chosen: Cells = (heading) => `INDEX(${toA1(under(heading), "$")},${toA1(choice, "$")})`;
  const bill = `=IFERROR(${call("ACCESS_BILL", billArguments(chosen, ownRates))},${chosen(NOTES.heading)})`;
  const spill = { row: choice.row + 1, column: 0, rows: LONGEST_BILL, columns: BILL_COLUMNS.length };
  return {
    ...sheet,
    rows: [...sheet.rows, [], ["Itemize row", 1], [{ formula: bill }]],
    formats: [
      ...(sheet.formats ?? []),
      { box: { ...choice, column: 0 }, style: "heading" },
      { box: choice, style: "input", align: "left" },
      ...tableFormats(BILL_COLUMNS, spill),
    ],
    dropDowns: [
      ...(sheet.dropDowns ?? []),
      { box: choice, choices: Array.from({ length: CASES }, (_, at) => `${at + 1}`) },
    ],
  };
}

export const ESTIMATE: Template = {
  title: "Monthly access estimate",
  summary: "See what a month's minutes should cost, itemized by jurisdiction and element.",
  usesOwnRates: true,
  build,
};
