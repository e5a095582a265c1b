import { type DateOrder, withMonthFirst } from "../../tables/column-dates";
import { addMonths, type Day, formatDay } from "../../values/calendar";
import { type Cell, type Row } from "../../values/cell";
import { parseDay, readDay } from "../../values/dates";
import { badInput } from "../../values/errors";
import type { Period } from "../entry";
import { type Cells, isUnstated } from "./cells";

const MONTH = /(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?/.source;
const YEAR = /(?:\d{4}|\d\d)(?!\d)/.source;
const NAMED_DAY = `${MONTH}[ -]?\\d\\d?(?:st|nd|rd|th)?`;
/** A date among other words. */
export const DATE = `\\b(?:\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/]\\d\\d?[-/]${YEAR}|\\d\\d?\\.\\d\\d?\\.\\d{4}|${NAMED_DAY},?[ -]${YEAR}|\\d\\d?[ -]?${MONTH},?[ -]?${YEAR}|20\\d{6}\\b)`;
export const DATES = new RegExp(DATE, "gi");
const UNTIL = /(?:\s*(?:[-–—]|to|thru|through|until|and)[\s:]*|\t)/.source;
const SPAN = new RegExp(`(${DATE})${UNTIL}(${DATE})`, "i");
/** The first day lacks its year, and the last may lack its month: "March 1 - 31, 2024". */
const SHORT_SPAN = new RegExp(`\\b(${NAMED_DAY}|\\d\\d?/\\d\\d?)${UNTIL}(${DATE}|\\d\\d?,? \\d{4})`, "i");
const NAMED_MONTH = new RegExp(`\\b(?:${MONTH},?[ -]\\d{4}|20\\d\\d-\\d\\d|\\d\\d/20\\d\\d)(?![-/\\d])`, "i");
const MONTHS = [
  /^(?<year>(?:19|20)\d\d)[-/.]?(?<month>\d\d)$/,
  /^(?<month>\d\d?|[a-z]{3,9})\.?,?[-/ ](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})-(?<year>[2-9]\d)$/i,
];

/** "March 2024" or "2024-03". */
function wholeMonth(cell: Cell): Period | undefined {
  const { year, month } = MONTHS.map((form) => form.exec(String(cell).trim())?.groups).find(Boolean) ?? {};
  const from = year && month ? parseDay(`${month}/1/${year}`) : undefined;
  return from === undefined ? undefined : { from, to: addMonths(from, 1) - 1, isSpan: true };
}

export function dayIn(text: string | undefined, order: DateOrder): Day | undefined {
  return text ? parseDay(withMonthFirst(text, order)) : undefined;
}

interface Found {
  period: Period;
  words: string;
}

function spanIn(text: string, order: DateOrder): Found | undefined {
  const whole = SPAN.exec(text);
  const [words, first = "", last = ""] = whole ?? SHORT_SPAN.exec(text) ?? [];
  const to = dayIn(last, order) ?? dayIn(`${first.slice(0, 3)} ${last}`, order);
  if (!words || to === undefined) return undefined;
  const from = dayIn(whole ? first : `${first}/${formatDay(to).slice(0, 4)}`, order);
  if (from === undefined) return undefined;
  return { words, period: { from: from > to && !whole ? addMonths(from, -12) : from, to, isSpan: true } };
}

/** Two dates among other words, or a month that those words give as the time of the service. */
export function periodAmong(text: string, order: DateOrder): Found | undefined {
  const span = spanIn(text, order);
  if (span) return span.period.from <= span.period.to ? span : undefined;
  const [words] = NAMED_MONTH.exec(text.replace(DATES, "")) ?? [];
  const period = words && wholeMonth(words);
  const isService = words === text.trim() || /usage|period|service|traffic|month|cycle|charges|state/i.test(text);
  return period && isService ? { period, words } : undefined;
}

/** A date, a month, or two dates in one cell. */
function periodIn(cells: Cells, row: Row, field: "from" | "to" | "date"): Period | undefined {
  const cell = cells.at(row, field);
  if (isUnstated(cell)) return undefined;
  const span = typeof cell === "string" ? spanIn(cell, cells.format.dateOrder) : undefined;
  if (span) return span.period;
  const month = wholeMonth(cell);
  if (month) return month;
  const day = readDate(cells, row, field);
  return { from: day, to: day, isSpan: false };
}

export function readDate(cells: Cells, row: Row, field: "from" | "to" | "date" | "invoiceDate"): Day {
  return readDay(withMonthFirst(cells.at(row, field), cells.format.dateOrder), cells.label(field));
}

/** Undefined where the line has no dates. */
export function readPeriod(cells: Cells, row: Row): Period | undefined {
  const [start, end] = [periodIn(cells, row, "from"), periodIn(cells, row, "to")];
  const period =
    start && end ? { from: start.from, to: end.to, isSpan: true } : (start ?? end ?? periodIn(cells, row, "date"));
  if (period && period.to < period.from) {
    throw badInput(
      `${cells.label("to")} ${formatDay(period.to)} is before ${cells.label("from")} ${formatDay(period.from)}.`,
    );
  }
  return period;
}
