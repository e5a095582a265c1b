import { ROUTES, TRAFFIC } from "../../catalog/vocabulary";
import { call, type CallArguments, quoted } from "../formulas/call";
import { NUMBER_FORMATS } from "../formulas/formats";
import { PICK_NAMES, validPairs } from "../pick/pick";
import { zoneNames } from "../rates/comparison";
import { billTotal } from "./estimate";
import { exampleRoute, type Template } from "./template";
import { blankable, type Cells, worksheet } from "./worksheet";

const CHART = { rows: 14, columns: 4 };
/** Sorts a tariff that gives no figure after every other. */
const LAST = 999_999;

export const COMPARISON: Template = {
  title: "Carrier comparison",
  summary: "See what your minutes would cost under each tariff, cheapest first, with a chart.",
  usesOwnRates: true,
  build(context) {
    const [pairs, zones] = [validPairs(context.book), zoneNames(context.book, context.pick)];
    const listed = (rows: string[][]): string => `{${rows.map((row) => row.map(quoted).join()).join(";")}}`;
    const everyPair = {
      carrier: listed(pairs.map(({ carrier }) => [carrier])),
      state: listed(pairs.map(({ state }) => [state])),
    };
    const usage = (cell: Cells): CallArguments => ({
      carrier: cell("Carrier"),
      state: cell("State"),
      date: PICK_NAMES.date,
      traffic: cell("Traffic"),
      route: cell("Route"),
      miles: blankable(cell("Miles")),
      zone: cell("Zone"),
      ownRates: context.ownRates,
    });
    const { under, ...sheet } = worksheet({
      title: COMPARISON.title,
      instructions: [
        "Set the traffic, route, miles and intrastate minutes. The zone counts only where a tariff has zones.",
        "The list sorts itself, cheapest first. A tariff that gives no figure comes last, and has no bar.",
      ],
      settings: [
        { heading: "Traffic", value: "originating", choices: TRAFFIC.names },
        { heading: "Route", value: exampleRoute(context), choices: ROUTES.names },
        { heading: "Miles", value: 12 },
        { heading: "Zone", value: zones[0] ?? null, choices: zones },
        { heading: "Minutes", value: 250_000, numberFormat: NUMBER_FORMATS.count },
      ],
      inputs: [
        { heading: "Carrier", width: 16 },
        { heading: "State", width: 22 },
      ],
      figures: [
        { heading: "Per minute", width: 28, numberFormat: NUMBER_FORMATS.rate, id: "COMPOSITE_RATE", args: usage },
        {
          heading: "Cost",
          width: 13,
          numberFormat: NUMBER_FORMATS.money,
          id: "ACCESS_BILL",
          args: (cell) => ({ ...usage(cell), minutes: blankable(cell("Minutes")), piu: "0" }),
          take: (bill) => billTotal(bill, "Amount"),
          when: (cell) => `ISNUMBER(${cell("Per minute")})`,
        },
      ],
      examples: [],
      listing: (cell) => {
        const rates = call("COMPOSITE_RATE", { ...usage(cell), ...everyPair });
        return `SORTBY(${listed(pairs.map(({ carrier, state }) => [carrier, state]))},IFERROR(${rates},${LAST}))`;
      },
      rows: pairs.length,
    });
    const { row, rows } = under("Carrier");
    const data = { row: row - 1, column: 0, rows: rows + 1, columns: 3 };
    const at = { row: row + rows + 1, column: 0, ...CHART };
    return { ...sheet, charts: [{ title: "Cost of a minute", kind: "bar", data, labelColumns: 2, at }] };
  },
};
