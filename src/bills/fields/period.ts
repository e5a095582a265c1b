import { withMonthFirst } from "../../tables/column-dates";
import { addMonths, type Day, formatDay } from "../../values/calendar";
import { type Cell, missing, type Row } from "../../values/cell";
import { parseDay, readDay } from "../../values/dates";
import { badInput } from "../../values/errors";
import type { Period } from "../entry";
import { type Cells, isUnstated } from "./cells";

const RANGE = /\s+(?:-|to|thru|through)\s+|\s*[–—]\s*|(?<=\/\d{2,4})-(?=\d\d?\/)/i;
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

/** A date, a month, or two dates in one cell. */
function periodIn(cells: Cells, row: Row, field: "from" | "to" | "date"): Period | undefined {
  const cell = cells.at(row, field);
  if (isUnstated(cell)) return undefined;
  const dayIn = (part: Cell): Day | undefined => parseDay(withMonthFirst(part, cells.format.dateOrder));
  const ends = typeof cell === "string" ? cell.split(RANGE).map(dayIn) : [];
  const [from, to] = ends;
  if (ends.length === 2 && from !== undefined && to !== undefined) return { from, to, isSpan: true };
  const month = wholeMonth(cell);
  if (month) return month;
  const day = readDate(cells, row, field);
  return { from: day, to: day, isSpan: false };
}

export function readDate(cells: Cells, row: Row, field: "from" | "to" | "date" | "invoiceDate"): Day {
  return readDay(withMonthFirst(cells.at(row, field), cells.format.dateOrder), cells.label(field));
}

export function readPeriod(cells: Cells, row: Row, fallback: Day | undefined): Period {
  const [start, end] = [periodIn(cells, row, "from"), periodIn(cells, row, "to")];
  const period =
    start && end ? { from: start.from, to: end.to, isSpan: true } : (start ?? end ?? periodIn(cells, row, "date"));
  if (!period) {
    if (fallback !== undefined) return { from: fallback, to: fallback, isSpan: false };
    throw missing(cells.label(cells.header.columns.from ? "from" : "date"), "fill it in, or give the check a date");
  }
  if (period.to < period.from) {
    throw badInput(
      `${cells.label("to")} ${formatDay(period.to)} is before ${cells.label("from")} ${formatDay(period.from)}.`,
    );
  }
  return period;
}
