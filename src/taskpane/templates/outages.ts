import { findFunction, evaluate } from "../../functions";
import type { Cell } from "../../values/cell";
import { RatebookError } from "../../values/errors";
import { type CallArguments, PICKED } from "../formulas/call";
import { NUMBER_FORMATS } from "../formulas/formats";
import { DAYS_TO_1904 } from "../../workbook/formats";
import { dateEntry } from "../pick/read";
import type { Template, TemplateContext } from "./template";
import { blankable, type Cells, type Figure, worksheet } from "./worksheet";

/** Whether the selected tariff has the rule that this function follows. Most have only one of the three, or none. */
function hasRule({ pick, book }: TemplateContext, id: string, ...more: number[]): boolean {
  const result = evaluate(findFunction(id), [pick.carrier, pick.state, pick.date, ...more], book);
  return Array.isArray(result) && !(result[0]?.[0] instanceof RatebookError);
}

export const OUTAGES: Template = {
  title: "Outage-credit log",
  summary: "Work out the credit for each outage, and any deadline or right to cancel that the tariff sets.",
  usesOwnRates: false,
  build(context) {
    const { pick, dates1904 } = context;
    const outage = (cell: Cells): CallArguments => ({
      ...PICKED,
      date: dates1904 ? `IF(${cell("Date")}="","",TEXT(${cell("Date")},"yyyy-mm-dd"))` : cell("Date"),
    });
    const day = (after: number): Cell => dateEntry(pick.date + after, dates1904);
    const claimBy: Figure = {
      heading: "Claim by",
      width: 12,
      numberFormat: NUMBER_FORMATS.date,
      id: "CREDIT_DEADLINE",
      args: outage,
      take: (deadline) => (dates1904 ? `${deadline}-${DAYS_TO_1904}` : deadline),
    };
    const mayCancel: Figure = {
      heading: "May cancel",
      width: 12,
      id: "OUTAGE_CANCEL",
      args: (cell) => ({ ...outage(cell), longestHours: blankable(cell("Hours")) }),
    };
    const basis = hasRule(context, "INTERRUPT_CREDIT", 1, 1) ? "tariff" : "pro-rata";
    return worksheet({
      title: OUTAGES.title,
      instructions: [
        "Enter each interruption with its date, the monthly charge of the service that failed, and the hours it was out.",
        "If the tariff has no formula, set the basis to pro-rata. That gives a figure to ask for: hours / 720 × the charge.",
      ],
      settings: [{ heading: "Basis", value: basis, choices: ["tariff", "pro-rata"] }],
      inputs: [
        { heading: "Circuit", width: 20 },
        { heading: "Date", width: 12, numberFormat: NUMBER_FORMATS.date },
        { heading: "Monthly charge", width: 17, numberFormat: NUMBER_FORMATS.money },
        { heading: "Hours", width: 8, numberFormat: "0.0#" },
      ],
      figures: [
        {
          heading: "Credit",
          width: 11,
          numberFormat: NUMBER_FORMATS.money,
          total: true,
          note: ({ sources, cell }) =>
            `IF(${cell("Basis")}="pro-rata","A pro-rata share to ask for, and not the tariff's own formula.",${sources})`,
          id: "INTERRUPT_CREDIT",
          args: (cell) => ({
            ...outage(cell),
            monthlyCharge: blankable(cell("Monthly charge")),
            hours: blankable(cell("Hours")),
            basis: cell("Basis"),
          }),
        },
        ...(hasRule(context, claimBy.id) ? [claimBy] : []),
        ...(hasRule(context, mayCancel.id, 1) ? [mayCancel] : []),
      ],
      examples: [
        ["Example DS1 101", day(0), 350, 10],
        ["Example DS1 102", day(3), 420, 36],
        ["Example DS1 102", day(9), 420, 26],
      ],
      rows: 40,
    });
  },
};
