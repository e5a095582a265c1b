import { TRAFFIC } from "../../catalog/vocabulary";
import { PICKED } from "../formulas/call";
import { NUMBER_FORMATS } from "../formulas/formats";
import type { Template } from "./template";
import { blankable, type Figure, worksheet } from "./worksheet";

const { count, minutes, percent } = NUMBER_FORMATS;
const EFFECTIVE = "Effective PVU";

const SPLIT = ["Interstate", "VoIP", "Intrastate"].map((heading, at): Figure => ({
  heading,
  width: 11,
  numberFormat: minutes,
  total: true,
  id: "SPLIT_MINUTES",
  args: (cell) => ({
    ...PICKED,
    minutes: cell("Minutes"),
    traffic: cell("Traffic"),
    piu: blankable(cell("PIU")),
    // As a percentage in words, so that it mixes with a PIU in points or in fractions.
    pvu: `${cell(EFFECTIVE)}*100&"%"`,
  }),
  take: (split) => `INDEX(${split},1,${at + 1})`,
  when: (cell) => `AND(ISNUMBER(${cell(EFFECTIVE)}),${cell("Minutes")}<>"")`,
}));

export const PVU: Template = {
  title: "PVU worksheet",
  summary: "Work out each quarter's effective VoIP share, and how it splits the minutes.",
  usesOwnRates: false,
  build: () =>
    worksheet({
      title: PVU.title,
      instructions: [
        "Enter one row a quarter, in order. PVU-A is the customer's VoIP share (blank if not reported), PVU-B the carrier's.",
        "A blank PIU means the tariff's default. Disputable says whether the change from the row above may be disputed.",
      ],
      inputs: [
        { heading: "Quarter", width: 12 },
        { heading: "Traffic", width: 14, choices: TRAFFIC.names },
        { heading: "PVU-A", width: 8, numberFormat: percent },
        { heading: "PVU-B", width: 8, numberFormat: percent },
        { heading: "PIU", width: 7, numberFormat: percent },
        { heading: "Minutes", width: 10, numberFormat: count },
      ],
      figures: [
        {
          heading: EFFECTIVE,
          width: 14,
          numberFormat: percent,
          id: "EFFECTIVEPVU",
          args: (cell) => ({ ...PICKED, pvuA: blankable(cell("PVU-A")), pvuB: blankable(cell("PVU-B")) }),
        },
        ...SPLIT,
        {
          heading: "Disputable",
          width: 11,
          id: "PVU_DISPUTABLE",
          args: (cell) => ({ ...PICKED, previousPvu: cell(EFFECTIVE, 1), newPvu: cell(EFFECTIVE) }),
          when: (cell) => `AND(ISNUMBER(${cell(EFFECTIVE, 1)}),ISNUMBER(${cell(EFFECTIVE)}))`,
        },
      ],
      examples: [
        ["Example Q1", "terminating", 0.1, 0.05, 0.6, 100_000],
        ["Example Q2", "terminating", 0.12, 0.05, 0.6, 110_000],
        ["Example Q3", "terminating", 0.4, 0.1, null, 120_000],
      ],
      rows: 12,
    }),
};
