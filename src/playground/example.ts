import { box } from "../workbook/areas";
import { PICK_NAMES } from "../taskpane/pick/pick";
import { writePick } from "../taskpane/pick/write";
import type { CellInput, Workbook } from "../workbook/workbook";
import { readDay } from "../values/dates";
import type { State } from "../values/states";
import EXAMPLE from "./example-pick.json";

const PICK = Object.values(PICK_NAMES).join(", ");
const call = (id: string, args: string): CellInput => ({ formula: `=TARIFF.${id}(${PICK}, ${args})` });

function exampleRow(row: number, element: string, traffic: string, quantity: number): CellInput[] {
  const [charge, kind] = [`A${row}, C${row}, B${row}`, `A${row}, B${row}`];
  return [element, traffic, quantity, call("ACCESSRATE", kind), call("CHARGE", charge), call("RATE_SOURCE", kind)];
}

/** Fills a new workbook, whose only sheet is the one named, with a pick and a few formulas that follow it. */
export async function writeExample(workbook: Workbook, sheet: string): Promise<void> {
  const { carrier, state, date } = EXAMPLE;
  await writePick(workbook, { carrier, state: state as State, date: readDay(date, "date") });
  await workbook.write({ sheet, row: 0, column: 0 }, [
    ["What should these minutes cost?"],
    ["Choose Look up a rate and change the carrier, state or date. The figures follow. The minutes are invented."],
    [],
    ["Element", "Traffic", "Quantity", "Rate", "Charge", "Source"],
    exampleRow(5, "local switching", "originating", 125_000),
    exampleRow(6, "common trunk port", "originating", 125_000),
    exampleRow(7, "8yy query", "8yy", 18_400),
    ["Total", null, null, null, { formula: "=SUM(E5:E7)" }],
    [],
    ["The rest of this sheet is yours. Type =TARIFF. in a cell, or insert a formula from the pane."],
  ]);
  await workbook.format(sheet, {
    columnWidths: [20, 13, 11, 11, 11, 50],
    formats: [
      { box: box("A1"), style: "title" },
      { box: box("A2"), style: "note" },
      { box: box("A4:F4"), style: "header" },
      { box: box("C4:E4"), align: "right" },
      { box: box("F5:F7"), wrap: true },
      { box: box("A5:C7"), style: "input" },
      { box: box("C5:C7"), numberFormat: "#,##0" },
      { box: box("D5:D7"), numberFormat: "0.000000#" },
      { box: box("E5:E8"), numberFormat: "$#,##0.00" },
      { box: box("A8:F8"), style: "total" },
      { box: box("A10"), style: "note" },
    ],
  });
  await workbook.select({ sheet, ...box("A12") });
}
