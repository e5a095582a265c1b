import type { Output, Result, WorksheetFunction } from "../../functions";
import type { ValueFormat } from "../../functions/declaration";
import { DATE_FORMAT, MONEY_FORMAT, RATE_FORMAT, type Box, type Format } from "../../files/write/sheet";
import { formatDay } from "../../values/calendar";
import { Decimal, formatNumber } from "../../values/decimal";
import { RatebookError } from "../../values/errors";
import { formatDollars } from "../../values/money";
import { formatPercent } from "../../values/percent";

export const NUMBER_FORMATS = {
  rate: RATE_FORMAT,
  money: MONEY_FORMAT,
  percent: "0.0###%",
  date: DATE_FORMAT,
  count: "#,##0",
  minutes: "#,##0.00",
} as const;

const BY_RESULT: Partial<Record<WorksheetFunction["result"], string>> = {
  ...NUMBER_FORMATS,
  row: NUMBER_FORMATS.minutes,
};

const BY_HEADING: Partial<Record<string, string>> = {
  Rate: NUMBER_FORMATS.rate,
  "Tariff rate": NUMBER_FORMATS.rate,
  Quantity: NUMBER_FORMATS.minutes,
  Miles: NUMBER_FORMATS.count,
  Amount: NUMBER_FORMATS.money,
  Expected: NUMBER_FORMATS.money,
  Variance: NUMBER_FORMATS.money,
};

/** Formats for a table that spills over this box, by its headings. */
export function tableFormats(headings: readonly Output[], box: Box): Format[] {
  const columns = headings.flatMap((heading, at) => {
    const numberFormat = BY_HEADING[String(heading)];
    return numberFormat
      ? [{ box: { ...box, column: box.column + at, columns: 1 }, numberFormat, align: "right" as const }]
      : [];
  });
  return [...columns, { box: { ...box, rows: 1 }, style: "header" }];
}

/** Formats for the cells that a function's result takes. */
export function resultFormats(fn: WorksheetFunction, result: Result, box: Box): Format[] {
  if (fn.result === "table") return box.columns > 1 ? tableFormats(result[0] ?? [], box) : [];
  const numberFormat = BY_RESULT[fn.result];
  return numberFormat ? [{ box, numberFormat }] : [];
}

/** A result as the pane shows it, with every digit. */
export function showOutput(output: Output, format?: ValueFormat | "row" | "table"): string {
  if (output instanceof RatebookError) return output.code;
  if (typeof output === "string") return output;
  const value = new Decimal(output);
  if (format === "rate" || format === "money") return formatDollars(value);
  if (format === "percent") return formatPercent(value);
  return format === "date" ? formatDay(output) : formatNumber(value);
}
