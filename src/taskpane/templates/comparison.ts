import { ROUTES, TRAFFIC } from "../../catalog/vocabulary";
import { STATES } from "../../values/states";
import type { CallArguments } from "../formulas/call";
import { NUMBER_FORMATS } from "../formulas/formats";
import { PICK_NAMES, validPairs } from "../pick/pick";
import { zoneNames } from "../rates/comparison";
import { billTotal } from "./estimate";
import { exampleRoute, type Template } from "./template";
import { blankable, type Cells, worksheet } from "./worksheet";

const SPARE_ROWS = 4;

export const COMPARISON: Template = {
  title: "Carrier comparison",
  summary: "The cost of a minute, and of your volume, under each tariff.",
  usesOwnRates: true,
  build(context) {
    const [pairs, zones] = [validPairs(context.book), zoneNames(context.book)];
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
    return worksheet({
      title: COMPARISON.title,
      instructions: [
        "Set the traffic, route, miles and intrastate minutes. The zone counts only where a tariff has zones.",
        "The first row is the picked tariff. A row can also name a carrier that only your own rates price.",
      ],
      settings: [
        { heading: "Traffic", value: "originating", choices: TRAFFIC.names },
        { heading: "Route", value: exampleRoute(context), choices: ROUTES.names },
        { heading: "Miles", value: 12 },
        { heading: "Zone", value: zones[0] ?? null, choices: zones },
        { heading: "Minutes", value: 250_000, numberFormat: NUMBER_FORMATS.count },
      ],
      inputs: [
        { heading: "Carrier", width: 16, choices: [...new Set(pairs.map(({ carrier }) => carrier))] },
        { heading: "State", width: 25, choices: STATES.names },
      ],
      figures: [
        { heading: "Per minute", width: 13, numberFormat: NUMBER_FORMATS.rate, id: "COMPOSITE_RATE", args: usage },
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
      examples: [
        [{ formula: `=${PICK_NAMES.carrier}` }, { formula: `=${PICK_NAMES.state}` }],
        ...pairs.map(({ carrier, state }) => [carrier, state]),
      ],
      rows: 1 + pairs.length + SPARE_ROWS,
    });
  },
};
