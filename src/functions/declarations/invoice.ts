import { withLines } from "../../audit/check";
import type { CheckedLine } from "../../audit/line";
import type { InvoiceOptions } from "../../bills/options";
import type { Catalog } from "../../catalog/catalog";
import { RESULT_COLUMNS, resultOf } from "../../reports/results";
import { traceCheck } from "../../reports/working";
import { checking } from "../../review/checking";
import type { Grid } from "../../values/cell";
import type { Trace } from "../../values/trace";
import { inSlices, type Work } from "../../values/work";
import { declare, type Result, type WorksheetFunction } from "../declaration";
import { carrier, date, optional, ownRates, state, table } from "../parameters";

/** Each line becomes its cells at once, which spares the memory of keeping both. */
function* results(catalog: Catalog, rows: Grid, options: InvoiceOptions, trace?: Trace): Work<Result> {
  const result: ReturnType<typeof resultOf>[] = [];
  const kept = new Map<number, CheckedLine>();
  const origin = { file: "", sheet: undefined, page: undefined };
  const sheet = { name: "", hidden: false, rows };
  const check = yield* checking(catalog, origin, sheet, { ...options, zeroMayBeBlank: true }, (line) => {
    if (trace || line.verdict === "skipped") kept.set(result.length, line);
    result.push(resultOf(line));
  });
  for (const [index, line] of kept) result[index] = resultOf(line);
  if (trace) traceCheck(trace, withLines(check, [...kept.values()]));
  result.splice(check.sheets[0]?.headerIndex ?? 0, 0, [...RESULT_COLUMNS]);
  return result;
}

const CHECK_INVOICE = declare({
  id: "CHECK_INVOICE",
  group: "Checks",
  summary: "Checks each line of an invoice against its tariff, and spills a verdict beside every row.",
  notes:
    "Columns are found by their usual names, in any order; element, quantity and amount are required. " +
    "Expected is quantity × share × rate × miles × BIP, rounded once, and the variance is billed less expected. " +
    "Put the formula beside the range's first row, so that the results line up.",
  parameters: {
    lines: table("The invoice, with its header row and any title rows above that."),
    carrier: optional({ ...carrier, description: "The carrier, for lines that do not name one." }),
    state: optional({ ...state, description: "The state, for lines that do not name one." }),
    date: optional(date("The day of the service, for lines that have no dates.")),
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
