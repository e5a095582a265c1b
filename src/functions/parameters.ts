// Each kind of argument is read in one place.
import type { Element } from "../catalog/elements";
import type { OwnRates } from "../catalog/own-rates";
import { readOwnRates } from "../catalog/read-own-rates";
import { ROUTES, TRAFFIC } from "../catalog/vocabulary";
import { type Day, formatDay } from "../values/calendar";
import { type Cell, type Grid, isBlank, isEmpty, missing } from "../values/cell";
import { readDay } from "../values/dates";
import { type Decimal, formatNumber } from "../values/decimal";
import { type Attempt, RatebookError } from "../values/errors";
import { countOf, Vocabulary } from "../values/names";
import { readMiles, readNonNegative, readNumber, readWholeNumber } from "../values/numbers";
import { formatPercent, readPercent } from "../values/percent";
import { STATES } from "../values/states";
import type { Argument, ParameterKind, ValueParameter, WholeParameter } from "./declaration";

const NOT_GIVEN = "not given";

function value<T>(
  kind: ParameterKind,
  description: string,
  read: ValueParameter<T>["read"],
  show: (value: T) => string = String,
): ValueParameter<T> {
  return { kind, description, optional: false, read, show };
}

/** A parameter that must be passed, though its cell may be blank. */
export function mayBeBlank<T>(parameter: ValueParameter<T>): ValueParameter<T | undefined> {
  const absent = parameter.kind === "number" || parameter.kind === "percent" ? isEmpty : isBlank;
  return {
    ...parameter,
    read: (cell, name, reading) => (absent(cell) ? undefined : parameter.read(cell, name, reading)),
    show: (read) => (read === undefined ? NOT_GIVEN : parameter.show(read)),
  };
}

export function optional<T>(parameter: ValueParameter<T>): ValueParameter<T | undefined> {
  return { ...mayBeBlank(parameter), optional: true };
}

/** An optional parameter whose unreadable value is an error only if the result depends on it. */
export function ifNeeded<T>(parameter: ValueParameter<T>): ValueParameter<Attempt<T> | undefined> {
  return optional<Attempt<T>>({
    ...parameter,
    ifNeeded: true,
    show: (read) => (read instanceof RatebookError ? `unreadable: ${read.message}` : parameter.show(read)),
  });
}

export function choice<Name extends string>(names: Vocabulary<Name>, description: string): ValueParameter<Name> {
  return { ...value("choice", description, (cell, name) => names.read(cell, name)), choices: names.names };
}

export function date(description: string): ValueParameter<Day> {
  return value("date", description, readDay, formatDay);
}

/** A number that may be negative. */
export function signed(description: string): ValueParameter<Decimal> {
  return value("number", description, readNumber, formatNumber);
}

export function amount(description: string): ValueParameter<Decimal> {
  return value("number", description, readNonNegative, formatNumber);
}

export function whole(description: string): ValueParameter<number> {
  return value("number", description, readWholeNumber);
}

export function miles(description: string): ValueParameter<number> {
  return value("number", description, readMiles, (count) => countOf(count, "mile"));
}

export function percent(description: string): ValueParameter<Decimal> {
  return value("percent", description, (cell, name, { scale }) => readPercent(cell, name, scale), formatPercent);
}

export function text(description: string): ValueParameter<string> {
  return value("text", description, (cell, name) => {
    if (isBlank(cell)) throw missing(name, "give it as text");
    return String(cell).trim();
  });
}

const YES_NO = new Vocabulary({ yes: ["y", "true", "1"], no: ["n", "false"] });

export function yesOrNo(description: string): ValueParameter<"yes" | "no"> {
  return choice(YES_NO, description);
}

export function asGrid(argument: Argument | undefined): Grid {
  return typeof argument === "object" && argument !== null ? argument : [[argument ?? null]];
}

/** A range that is taken whole, with its header row. */
export function table(description: string): WholeParameter<Grid> {
  return {
    kind: "table",
    description,
    optional: false,
    readWhole: ([range]) => asGrid(range),
    show: (rows) => countOf(rows.length, "row"),
  };
}

export const carrier = value(
  "carrier",
  "The carrier that bills, such as TariffCarrier. TARIFF.TARIFFS() lists those on file.",
  (cell: Cell, name, { catalog }) => catalog.readCarrier(cell, name),
);

export const state = value("state", "The state, by code or name, such as TariffState.", (cell, name) =>
  STATES.read(cell, name),
);

export const serviceDate = date("The day of the service, such as TariffDate.");

export const element = value<Element>(
  "element",
  'The rate element, such as "local switching" or "LS". TARIFF.RATE_CARD lists them.',
  (cell, name, { catalog }) => catalog.elements.read(cell, name),
);

export const traffic = choice(TRAFFIC, 'The traffic: "originating" (not toll-free), "8yy" or "terminating".');

export const route = choice(
  ROUTES,
  'How calls reach the carrier: "direct", "end office", "tandem" or "end office and tandem".',
);

export const transportMiles = ifNeeded(
  miles("The transport miles, rounded up. Needed for a mileage band or a per-mile charge."),
);

export const zone = optional({ ...text('The rate zone, such as "North", where the tariff has zones.'), kind: "zone" });

export const ownRates: WholeParameter<OwnRates | undefined> = {
  kind: "table",
  description: "Your own rates, with their header row, for federal and contract prices.",
  optional: true,
  readWhole: ([range], _, catalog) =>
    range === null || range === undefined ? undefined : readOwnRates(catalog, asGrid(range)),
  show: (rates) =>
    rates ? `${countOf(rates.rows.length, "row")} with a rate, ${rates.unfilled.length} unfilled` : NOT_GIVEN,
};

export const piu = optional(
  percent('Percent interstate usage. Blank gives the tariff\'s default: pass its cell as A1&"".'),
);

export const pvu = optional(
  percent("The effective percent VoIP usage, as from TARIFF.EFFECTIVEPVU. Blank gives none."),
);

const BASES = new Vocabulary({ tariff: [], "pro-rata": ["prorate", "prorated"] });

/** The choice between the tariff's own rule, the default, and the trade's usual proportion. */
export function proRata(description: string): ValueParameter<"tariff" | "pro-rata" | undefined> {
  return optional(choice(BASES, description));
}
