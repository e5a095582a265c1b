import type { Cell } from "../../values/cell";
import { type CallArguments, PICKED } from "../formulas/call";
import { NUMBER_FORMATS } from "../formulas/formats";
import { DAYS_TO_1904 } from "../../workbook/formats";
import { dateEntry } from "../pick/read";
import type { Template } from "./template";
import { blankable, type Cells, worksheet } from "./worksheet";

export const OUTAGES: Template = {
  title: "Outage-credit log",
  summary: "The credit for each interruption, the last day to claim it, and any right to cancel.",
  usesOwnRates: false,
  build({ pick, dates1904 }) {
    const outage = (cell: Cells): CallArguments => ({
      ...PICKED,
      date: dates1904 ? `IF(${cell("Date")}="","",TEXT(${cell("Date")},"yyyy-mm-dd"))` : cell("Date"),
    });
    const day = (after: number): Cell => dateEntry(pick.date + after, dates1904);
    return worksheet({
      title: OUTAGES.title,
      instructions: [
        "Enter each interruption with its date, the monthly charge of the service that failed, and the hours it was out.",
        "Where the tariff has no formula, the basis pro-rata gives a figure to ask for: hours / 720 × the charge.",
      ],
      inputs: [
        { heading: "Circuit", width: 20 },
        { heading: "Basis", width: 11, choices: ["tariff", "pro-rata"] },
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
            `IF(${cell("Basis")}="pro-rata","Pro rata, and not the tariff's own formula.",${sources})`,
          id: "INTERRUPT_CREDIT",
          args: (cell) => ({
            ...outage(cell),
            monthlyCharge: blankable(cell("Monthly charge")),
            hours: blankable(cell("Hours")),
            basis: cell("Basis"),
          }),
        },
        {
          heading: "Claim by",
          width: 12,
          numberFormat: NUMBER_FORMATS.date,
          id: "CREDIT_DEADLINE",
          args: outage,
          take: (deadline) => (dates1904 ? `${deadline}-${DAYS_TO_1904}` : deadline),
        },
        {
          heading: "May cancel",
          width: 12,
          id: "OUTAGE_CANCEL",
          args: (cell) => ({ ...outage(cell), longestHours: blankable(cell("Hours")) }),
        },
      ],
      examples: [
        ["Example DS1 101", "tariff", day(0), 350, 10],
        ["Example DS1 102", "tariff", day(3), 420, 36],
        ["Example DS1 102", "pro-rata", day(9), 420, 26],
      ],
      rows: 40,
    });
  },
};
