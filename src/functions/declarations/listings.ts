import { type Element, ELEMENT_NAMES, ELEMENTS } from "../../catalog/elements";
import { bandLabel, citationInFull, inForce, type Rate, type Scope } from "../../catalog/rate";
import { TERM_NAMES, TERMS } from "../../catalog/term-names";
import { FEDERAL } from "../../catalog/vocabulary";
import { formatDay } from "../../values/calendar";
import { toCellNumber } from "../../values/decimal";
import { declare, type Output } from "../declaration";
import { carrier, choice, optional, ownRates, serviceDate, state } from "../parameters";
import { tariffOn } from "./tariff-on";

const TARIFF_COLUMNS = ["Carrier", "State", "Tariff", "From", "Newest page", "Catalog version"];
const CARD_COLUMNS = ["Element", "Traffic", "Zone", "Miles", "Rate", "Unit", "Status", "Source"];
const TERM_COLUMNS = ["Term", "Value", "Unit", "Meaning", "Source"];

function cardRow(row: Scope & { element: Element; rate: Rate }, status: string): Output[] {
  const { element, traffic, zone = "", rate } = row;
  const source = rate.citation ? citationInFull(rate.citation) : "";
  const figure = rate.status === "priced" ? toCellNumber(rate.value) : "";
  return [element, traffic?.join(", ") ?? "", zone, bandLabel(row), figure, ELEMENTS[element].unit, status, source];
}

export const LISTING_FUNCTIONS = [
  declare({
    id: "TARIFFS",
    group: "Rates",
    summary: "Spills the tariffs on file, the dates that each covers, and the catalog's version.",
    notes:
      "A tariff applies from its first date on. Its newest page is the latest date that the copy shows: the carrier may have filed again since.",
    parameters: {},
    result: "table",
    examples: [{ args: [], result: [TARIFF_COLUMNS], note: "Then one row for each tariff." }],
    run: (_, { catalog }) => [
      [...TARIFF_COLUMNS],
      ...catalog.tariffs.map(({ carrier, state, data, from, newestPage }) => [
        carrier,
        state,
        data.title,
        formatDay(from),
        formatDay(newestPage),
        catalog.version,
      ]),
    ],
  }),
  declare({
    id: "RATE_CARD",
    group: "Rates",
    summary: "Spills every rate in force on a date, with its unit, status and source.",
    notes:
      "A blank traffic, zone or mileage means any. Where the status is not priced, the rate is empty. Your own rates, if given, come first.",
    parameters: { carrier, state, date: serviceDate, ownRates },
    result: "table",
    examples: [{ args: ["Teliax", "WV", "2024-03-15"], result: [CARD_COLUMNS], note: "Then one row for each rate." }],
    run(args, context) {
      const { carrier, state, date, ownRates } = args;
      const own = ELEMENT_NAMES.flatMap((element) => ownRates?.ratesOf(carrier, element) ?? []).filter(
        (row) => (row.state === state || row.state === FEDERAL) && inForce(row, date),
      );
      const ownOnly = own.length > 0 && date < (context.catalog.find(carrier, state)?.from ?? Infinity);
      const filed = ownOnly ? [] : tariffOn(args, date, context).tariff.ratesInForce(date);
      context.trace?.step("Rates", `In force on ${formatDay(date)}, each with its source`, own.length + filed.length);
      return [
        [...CARD_COLUMNS],
        ...own.map((row) => cardRow(row, row.state === FEDERAL ? "own federal rate" : "own rate")),
        ...filed.map((row) => cardRow(row, row.rate.status)),
      ];
    },
  }),
  declare({
    id: "TERM",
    group: "Rates",
    summary:
      "A figure from a tariff's rules, such as its default PIU. Without a name, spills them all with their sources.",
    notes: "A share is a fraction: 0.5 is 50%.",
    parameters: {
      carrier,
      state,
      date: serviceDate,
      name: optional(choice(TERM_NAMES, 'The term, such as "default PIU" or "back-billing months".')),
    },
    result: "number",
    examples: [
      { args: ["Clear Rate", "WV", "2024-03-15", "back-billing months"], result: 24, note: "§2.10.3.H." },
      { args: ["Teliax", "ID", "2024-03-15"], result: [TERM_COLUMNS], note: "Then one row for each term." },
    ],
    run(args, context) {
      const tariff = tariffOn(args, args.date, context);
      if (args.name) return toCellNumber(tariff.term(args.name));
      const rows = tariff
        .terms()
        .map(({ name, value, citation }) => [
          name,
          toCellNumber(value),
          TERMS[name].unit,
          TERMS[name].meaning,
          citationInFull(citation),
        ]);
      return [[...TERM_COLUMNS], ...rows];
    },
  }),
];
