// The kinds of column in the register's tables: how a cell is read, and how a value is written.
import { z } from "zod";
import { DATE_FORMAT, MONEY_FORMAT, RATE_FORMAT } from "../../files/write/sheet";
import { type Cell, isEmpty } from "../../values/cell";
import { parseDay } from "../../values/dates";
import { attempt, known } from "../../values/errors";
import { toCents, toDollars } from "../../values/money";
import { parseNumber } from "../../values/numbers";
import { type State, STATES } from "../../values/states";

export interface Field<Value> {
  /** Takes what `read` gives. Its message ends a sentence that starts with the cell. */
  schema: z.ZodType<Value>;
  /** Gives back the cell itself where it cannot be read, so that the schema refuses it. */
  read: (cell: Cell) => unknown;
  write(value: Value): Cell;
  numberFormat?: string;
  width: number;
}

function field<Value extends Cell>(
  schema: z.ZodType<Value>,
  parse: (cell: Cell) => Value | undefined,
  rest: Pick<Field<Value>, "width"> & Partial<Field<Value>>,
): Field<Value> {
  const read = (cell: Cell): unknown => (isEmpty(cell) ? undefined : (parse(cell) ?? [cell]));
  return { schema, read, write: (value) => value, ...rest };
}

export function optional<Value>(kind: Field<Value>): Field<Value | undefined> {
  return {
    ...kind,
    schema: kind.schema.optional(),
    write: (value) => (value === undefined ? null : kind.write(value)),
  };
}

export function text(width: number, schema: z.ZodType<string> = z.string()): Field<string> {
  return {
    schema,
    read: (cell) => String(cell ?? "").trim(),
    write: (value) => value || null,
    numberFormat: "@",
    width,
  };
}

export const name = (width: number): Field<string> => text(width, z.string().min(1, "must be filled in"));

export function choice<Value extends string>(choices: readonly Value[], synonyms: Record<string, Value>): Field<Value> {
  const parse = (cell: Cell): Value | undefined => {
    const word = String(cell).trim().toLowerCase();
    return choices.find((each) => each === word) ?? (Object.hasOwn(synonyms, word) ? synonyms[word] : undefined);
  };
  return field(z.literal(choices, `must be one of ${choices.join(", ")}`), parse, { width: 12 });
}

export const state = field<State>(z.literal(STATES.names, "must be a state, such as WV"), (cell) => STATES.find(cell), {
  width: 8,
});

function parseCents(cell: Cell): number | undefined {
  const cents = typeof cell === "number" ? Math.round(cell * 100) : NaN;
  if (toDollars(cents) === cell) return cents;
  const dollars = parseNumber(cell);
  return dollars && known(attempt(() => toCents(dollars)));
}

export const money = field(z.int("must be an amount, such as 72.70"), parseCents, {
  write: toDollars,
  numberFormat: MONEY_FORMAT,
  width: 13,
});

/** An amount whose sign does not count. */
export const size: Field<number> = {
  ...money,
  read(cell) {
    const cents = money.read(cell);
    return typeof cents === "number" ? Math.abs(cents) : cents;
  },
};

const NO_DATE = "must be a date, such as 2024-03-15";
export const day = field(z.int(NO_DATE), parseDay, { numberFormat: DATE_FORMAT, width: 13 });

/** For a column that the user fills in. A smaller number is an amount or a count of days in the wrong place. */
const YEAR_1980 = 29_221;
export const typedDay = { ...day, schema: z.int(NO_DATE).min(YEAR_1980, NO_DATE) };

const parseFigure = (cell: Cell): number | undefined =>
  typeof cell === "number" ? cell : parseNumber(cell)?.toNumber();
export const figure = field(z.number("must be a number"), parseFigure, { width: 11 });

const NO_COUNT = "must be a whole number, such as 30";
export const count = field(z.int(NO_COUNT).min(0, NO_COUNT).max(3660, NO_COUNT), parseFigure, { width: 12 });

function parseDecimal(cell: Cell): string | undefined {
  const short = typeof cell === "number" && String(cell);
  return short && short.length < 15 && !short.includes("e") ? short : parseNumber(cell)?.toFixed();
}

export const rate = field(z.string("must be a rate, such as 0.002273"), parseDecimal, {
  write: Number,
  numberFormat: RATE_FORMAT,
  width: 13,
});

/** A bare number above the largest fraction that makes sense is in points. */
export function percent(largest: number, example: string): Field<string> {
  const parse = (cell: Cell): string | undefined => {
    if (typeof cell === "number" && cell >= 0 && cell <= largest) return parseDecimal(cell);
    const digits = String(cell).replace(/%\s*$/, "");
    const value = parseNumber(digits);
    const fraction = value && (digits !== String(cell) || value.gt(largest)) ? value.div(100) : value;
    return fraction?.gte(0) && fraction.lte(largest) ? fraction.toFixed() : undefined;
  };
  return field<string>(z.string(`must be a percentage, such as ${example}`), parse, {
    write: Number,
    numberFormat: "0.00%",
    width: 10,
  });
}

const WORDS = new Map([
  ...["yes", "y", "x", "true"].map((word) => [word, true] as const),
  ["no", false],
  ["n", false],
  ["false", false],
  ["", false],
]);

export const yesOrNo: Field<boolean> = {
  schema: z.boolean("must be yes, no or blank"),
  read: (cell) =>
    WORDS.get(
      String(cell ?? "")
        .trim()
        .toLowerCase(),
    ),
  write: (value) => (value ? "yes" : null),
  width: 10,
};
