import type { Jurisdiction } from "../../catalog/vocabulary";
import { type AccessBill, accessBill, type BillLine } from "../../rating/access-bill";
import { type CircuitCharge, circuitPrice, type Multiplexing } from "../../rating/circuit";
import { chargeWithMinimum, prorate } from "../../rating/proration";
import { toCellNumber } from "../../values/decimal";
import { toDollars } from "../../values/money";
import { countOf, listOf, Vocabulary } from "../../values/names";
import { declare, type Output } from "../declaration";
import {
  amount,
  carrier,
  choice,
  date,
  miles,
  optional,
  ownRates,
  percent,
  piu,
  proRata,
  pvu,
  route,
  serviceDate,
  signed,
  state,
  traffic,
  transportMiles,
  whole,
  zone,
} from "../parameters";
import { tariffOn } from "./tariff-on";

const BILL_COLUMNS = ["Jurisdiction", "Element", "Quantity", "Miles", "Rate", "Amount", "Source"];
const NO_RATE = "no rate";
const LABELS: Record<Jurisdiction, string> = { intrastate: "intrastate", voip: "VoIP", interstate: "interstate" };
const MULTIPLEXING = new Vocabulary<Multiplexing>({ none: ["no"], voice: ["DS1 to voice"], ds0: ["DS1 to DS0"] });
const CIRCUIT_CHARGES = new Vocabulary<CircuitCharge>({
  monthly: ["recurring", "MRC"],
  installation: ["one-time", "nonrecurring", "NRC"],
});

function lineRow({ jurisdiction, element, quantity, miles, rate, amount }: BillLine): Output[] {
  const start = [LABELS[jurisdiction], element, toCellNumber(quantity), miles ? toCellNumber(miles) : ""];
  if (rate.status !== "priced") return [...start, "", NO_RATE, rate.reason];
  return [...start, toCellNumber(rate.value), toDollars(amount ?? 0), rate.citation.text];
}

function totalRow({ lines, total, caveats }: AccessBill): Output[] {
  const unpriced = lines.filter((line) => line.amount === undefined);
  const places = listOf([...new Set(unpriced.map((line) => LABELS[line.jurisdiction]))], "and");
  const coverage =
    unpriced.length === 0
      ? "Every line has a rate."
      : `Leaves out ${countOf(unpriced.length, "line")} without a rate (${places}).`;
  const nothingPriced = unpriced.length > 0 && unpriced.length === lines.length;
  return ["Total", "", "", "", "", nothingPriced ? NO_RATE : toDollars(total), [coverage, ...caveats].join(" ")];
}

const period = { carrier, state, from: date("The first day of service."), to: date("The last day of service.") };
const proRataDays = proRata('"pro-rata" uses days / 30 where the tariff has no proration rule.');

export const BILL_FUNCTIONS = [
  declare({
    id: "ACCESS_BILL",
    group: "Bills",
    summary: "Spills the bill for minutes on a route, by jurisdiction and element, with its total.",
    notes: `A line without a rate shows "${NO_RATE}" and the reason, and the total says what it leaves out. Interstate and VoIP lines take the FCC rows of your own rates.`,
    parameters: {
      carrier,
      state,
      date: serviceDate,
      minutes: amount("All the access minutes."),
      traffic,
      route,
      miles: transportMiles,
      zone,
      piu,
      pvu,
      queries: optional(amount("The number of toll-free database queries.")),
      fbu: optional(
        percent('The facilities-based share of VoIP minutes, where the tariff has one. Pass its cell as A1&"".'),
      ),
      ownRates,
    },
    result: "table",
    examples: [
      {
        args: ["Citynet", "WV", "2024-03-15", 100000, "originating", "direct", null, null, "40%"],
        result: [
          BILL_COLUMNS,
          ["intrastate", "local switching", 60000, "", 0.002273, 136.38, "Citynet WV §3.6.1.A, effective 2019-07-01"],
        ],
        note: "Then the other lines, and the total.",
      },
    ],
    run(args, { catalog, trace }) {
      const bill = accessBill({ catalog, ownRates: args.ownRates }, { ...args, day: args.date }, trace);
      return [[...BILL_COLUMNS], ...bill.lines.map(lineRow), totalRow(bill)];
    },
  }),
  declare({
    id: "PRORATE",
    group: "Bills",
    summary: "A monthly charge for the days from one date to another, both included.",
    notes:
      "A whole calendar month is 1 and a part is days / 30. A period of exactly N bill cycles, such as the 15th to the 14th, is N.",
    parameters: { ...period, monthlyCharge: signed("The charge for a whole month."), basis: proRataDays },
    result: "money",
    examples: [
      { args: ["Clear Rate", "WV", "2024-03-10", "2024-03-31", 350], result: 256.67, note: "22 / 30 × $350." },
    ],
    run: (args, context) =>
      toDollars(prorate(tariffOn(args, args.from, context), args.to, args.monthlyCharge, args.basis === "pro-rata")),
  }),
  declare({
    id: "MINIMUM_CHARGE",
    group: "Bills",
    summary:
      "The charge for a service from its first day to its last: prorated, and never less than the minimum period.",
    parameters: { ...period, monthlyCharge: amount("The charge for a whole month."), basis: proRataDays },
    result: "money",
    examples: [
      {
        args: ["Teliax", "WV", "2024-03-10", "2024-03-19", 150],
        result: 150,
        note: "Ten days pay the one-month minimum of §2.7.",
      },
    ],
    run: (args, context) =>
      toDollars(
        chargeWithMinimum(tariffOn(args, args.from, context), args.to, args.monthlyCharge, args.basis === "pro-rata"),
      ),
  }),
  declare({
    id: "DS1_CIRCUIT",
    group: "Bills",
    summary:
      "The price of a point-to-point DS1 circuit from its parts: local channels, interoffice channel and multiplexing.",
    parameters: {
      carrier,
      state,
      date: serviceDate,
      miles: miles("The airline miles between the two serving wire centers; 0 if they are the same."),
      localChannels: optional(
        whole('The number of local channels. Blank gives 2, one at each end: pass its cell as A1&"".'),
      ),
      multiplexing: optional(choice(MULTIPLEXING, '"none", the default, "voice" or "ds0".')),
      charge: optional(choice(CIRCUIT_CHARGES, '"monthly", the default, or "installation".')),
      ownRates,
    },
    result: "money",
    examples: [{ args: ["Citynet", "WV", "2024-03-15", 12], result: 1500, note: "2 × $350 + $200 + 12 × $50." }],
    run(args, context) {
      const { miles, localChannels = 2, multiplexing = "none", charge = "monthly", ownRates } = args;
      return toDollars(
        circuitPrice(
          { ...context, ownRates },
          tariffOn(args, args.date, context),
          { miles, localChannels, multiplexing },
          charge,
        ),
      );
    },
  }),
];
