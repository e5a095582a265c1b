import type { CheckedLine } from "../../audit/line";
import type { InvoiceOptions } from "../../bills/options";
import type { Catalog } from "../../catalog/catalog";
import { RESULT_COLUMNS, resultOfRow } from "../../reports/results";
import { traceCheck } from "../../reports/working";
import { checkingCells } from "../../review/checking-cells";
import type { Grid } from "../../values/cell";
import type { Trace } from "../../values/trace";
import { inSlices, type Work } from "../../values/work";
import { declare, type Result, type WorksheetFunction } from "../declaration";
import { carrier, date, optional, ownRates, state, table } from "../parameters";

/** Each line becomes its cells at once, which spares the memory of keeping both. */
function* results(catalog: Catalog, rows: Grid, options: InvoiceOptions, trace?: Trace): Work<Result> {
  const result = new Array<ReturnType<typeof resultOfRow> | undefined>(rows.length);
  // What is said of a total may change until the last row is read.
  const kept: CheckedLine[][] = [];
  let lines: CheckedLine[] = [];
  const check = yield* checkingCells(catalog, rows, { ...options, zeroMayBeBlank: true }, (line) => {
    if (lines[0]?.row === line.row) lines.push(line);
    else lines = [line];
    if ((trace || line.verdict === "skipped") && kept.at(-1) !== lines) kept.push(lines);
    result[line.row - 1] = resultOfRow(lines);
  });
  for (const row of kept) result[(row[0]?.row ?? 0) - 1] = resultOfRow(row);
  if (trace) traceCheck(trace, { ...check, lines: kept.flat() });
  return Array.from(result, (cells) => cells ?? [...RESULT_COLUMNS]);
}

const CHECK_INVOICE = declare({
  id: "CHECK_INVOICE",
  group: "Checks",
  summary: "Checks each line of an invoice against its tariff, and spills a verdict beside every row.",
  notes:
    "Columns are found by their usual names, in any order; element, quantity and amount are required. " +
    "Headings govern the lines under them, and a range may hold several invoices. " +
    "A row with several charges gets their sums and the gravest verdict. " +
    "Expected is quantity × share × rate × miles × BIP, rounded once, and the variance is billed less expected. " +
    "Put the formula beside the range's first row, so that the results line up.",
  parameters: {
    lines: table("The invoice, with its header row and any title rows above that."),
    carrier: optional({ ...carrier, description: "The carrier, where the invoice names none." }),
    state: optional({ ...state, description: "The state, where the invoice names none." }),
    date: optional(date("The day of the service, where the invoice has no dates.")),
    ownRates,
  },
  result: "table",
  run: ({ lines, ...options }, { catalog, trace }) => inSlices(results(catalog, lines, options, trace)),
  examples: [
    {
      args: [
        [
          ["Element", "Traffic", "Quantity", "Rate", "Amount"],
          ["local switching", "originating", 100000, 0.0025, 250],
        ],
        "Teliax",
        "WV",
        "2024-03-15",
      ],
      result: [
        RESULT_COLUMNS,
        [
          "overbilled",
          0.002273,
          227.3,
          22.7,
          "",
          "Wrong rate: billed at $0.0025; the tariff's is $0.002273.",
          "Teliax WV §4.1.5.A, effective 2022-08-02",
        ],
      ],
      note: "100,000 minutes at $0.002273 come to $227.30, so a bill for $250.00 is $22.70 too high.",
    },
  ],
});

export const INVOICE_FUNCTIONS: WorksheetFunction[] = [CHECK_INVOICE];
