import { findFederalCap } from "../../catalog/federal-caps";
import type { RateQuery } from "../../catalog/find-rate";
import { citationInFull, traceCitation } from "../../catalog/rate";
import { charge, lookUpRate, requireRate } from "../../rating/charge";
import { compositeRate } from "../../rating/route";
import { type Day, formatDay } from "../../values/calendar";
import { toCellNumber } from "../../values/decimal";
import { noFigure } from "../../values/errors";
import { toDollars } from "../../values/money";
import { declare } from "../declaration";
import {
  carrier,
  element,
  ifNeeded,
  ownRates,
  route,
  serviceDate,
  signed,
  state,
  traffic,
  transportMiles,
  zone,
} from "../parameters";

const what = { carrier, state, date: serviceDate, element };
const where = { miles: transportMiles, zone };
const anyTraffic = ifNeeded({ ...traffic, description: `${traffic.description} Needed where the rate depends on it.` });
const lookup = { ...what, traffic: anyTraffic, ...where, ownRates };

function queryOf({
  carrier,
  state,
  date,
  element,
  traffic,
  miles,
  zone,
}: Omit<RateQuery, "day"> & { date: Day }): RateQuery {
  return { carrier, state, day: date, element, traffic, miles, zone };
}

export const RATE_FUNCTIONS = [
  declare({
    id: "ACCESSRATE",
    group: "Rates",
    summary: "The unit rate as filed, for a rate element on a date.",
    notes: "Miles only pick the band. Where the tariff gives no figure the result is #N/A with the reason, never 0.",
    parameters: lookup,
    result: "rate",
    examples: [
      { args: ["Teliax", "WV", "2024-03-15", "local switching", "originating"], result: 0.002273, note: "§4.1.5.A." },
      {
        args: ["Teliax", "ID", "2024-03-15", "transport termination", "originating", 8.2],
        result: 0.00048,
        note: "8.2 miles round up to 9, in the band over 8 to 25.",
      },
    ],
    run: (args, { catalog, trace }) =>
      toCellNumber(requireRate({ catalog, ownRates: args.ownRates }, queryOf(args), trace).value),
  }),
  declare({
    id: "RATE_SOURCE",
    group: "Rates",
    summary:
      "Where a rate comes from: tariff, section, effective date and caveats. Where there is no rate, the reason.",
    notes: "The answer is always text, so it also shows a reason that your build of Excel hides behind an error.",
    parameters: lookup,
    result: "text",
    errorsAsText: true,
    examples: [
      {
        args: ["Citynet", "WV", "2024-03-15", "returned check"],
        result:
          "Citynet WV §2.3.3, effective 2005-12-15. From the Competitive Access Provider Services Tariff of Citynet West Virginia, LLC, whose copy on file shows no page after 2019-07-01; the carrier may have filed again.",
        note: "A rate with no caveat of its own.",
      },
    ],
    run(args, { catalog, trace }) {
      const rate = lookUpRate({ catalog, ownRates: args.ownRates }, queryOf(args), trace);
      if (rate.status === "formula") return rate.reason;
      const parts = [
        rate.status === "priced" ? undefined : rate.reason,
        rate.citation && citationInFull(rate.citation),
        rate.citation?.section && catalog.find(args.carrier, args.state)?.copyNotice,
        args.ownRates?.doubtAbout(args.carrier),
      ];
      return parts.filter(Boolean).join(" ");
    },
  }),
  declare({
    id: "CHARGE",
    group: "Rates",
    summary: "Quantity × rate, and × miles for a per-mile element, rounded once to the cent.",
    parameters: {
      ...what,
      quantity: signed("Minutes, queries, months or items. A negative quantity is a credit."),
      traffic: anyTraffic,
      ...where,
      ownRates,
    },
    result: "money",
    examples: [
      {
        args: ["Teliax", "WV", "2024-03-15", "local switching", 125000, "originating"],
        result: 284.13,
        note: "125,000 × $0.002273 is $284.125, and a half rounds away from zero.",
      },
      {
        args: ["Teliax", "ID", "2024-03-15", "transport facility", 250000, "originating", 25.5],
        result: 149.5,
        note: "250,000 × $0.000023 × 26 miles.",
      },
    ],
    run: (args, { catalog, trace }) =>
      toDollars(charge({ catalog, ownRates: args.ownRates }, queryOf(args), args.quantity, trace)),
  }),
  declare({
    id: "COMPOSITE_RATE",
    group: "Rates",
    summary: "The cost of a minute on a route: the sum of the elements that it uses, not rounded.",
    parameters: { carrier, state, date: serviceDate, traffic, route, ...where, ownRates },
    result: "rate",
    examples: [
      {
        args: ["Teliax", "WV", "2024-03-15", "originating", "end office and tandem", 12],
        result: 0.005562,
        note: "$0.002273 + $0.001581 + $0.001684 + $0 + 12 × $0.000002.",
      },
    ],
    run: (args, { catalog, trace }) =>
      toCellNumber(compositeRate({ catalog, ownRates: args.ownRates }, { ...args, day: args.date }, trace)),
  }),
  declare({
    id: "FEDERAL_CAP",
    group: "Rates",
    summary: "The nationwide ceiling on a rate, or #N/A where there is none.",
    notes: "A cap never changes a tariff's rate. A line can match its tariff and still be above the cap.",
    parameters: { date: serviceDate, element, traffic: anyTraffic },
    result: "rate",
    examples: [
      {
        args: ["2024-03-15", "8yy query"],
        result: 0.0002,
        note: "The last step of the toll-free reform, from 2023-07-01.",
      },
    ],
    run({ date, element, traffic }, { catalog, trace }) {
      const cap = findFederalCap(catalog.federalCaps, date, element, traffic);
      if (!cap) {
        const subject = typeof traffic === "string" ? `${traffic} ${element}` : element;
        throw noFigure(
          `There is no nationwide cap on ${subject} on ${formatDay(date)}. The incumbent's rate may still limit it (47 CFR 61.26).`,
        );
      }
      trace?.step("Ceiling", element, cap.ceiling.toNumber());
      if (trace) traceCitation(trace, cap.citation);
      return toCellNumber(cap.ceiling);
    },
  }),
];
