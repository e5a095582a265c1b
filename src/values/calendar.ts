/** A civil date, as its serial in Excel's 1900 system. It is the same in every time zone. */
export type Day = number;

export interface DayParts {
  year: number;
  /** 1 to 12. */
  month: number;
  day: number;
}

export const UNIX_EPOCH: Day = 25_569;
/** 1900-03-01: earlier serials are off by Excel's phantom leap day. */
export const FIRST_DAY: Day = 61;
/** 9999-12-31. */
export const LAST_DAY: Day = 2_958_465;
const MS_IN_DAY = 86_400_000;

/** Parts out of range carry over, as in Excel's DATE. */
export function dayOf(year: number, month: number, day: number): Day {
  return Date.UTC(year, month - 1, day) / MS_IN_DAY + UNIX_EPOCH;
}

export function partsOf(day: Day): DayParts {
  const date = new Date((day - UNIX_EPOCH) * MS_IN_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function daysInMonth(year: number, month: number): number {
  return dayOf(year, month + 1, 1) - dayOf(year, month, 1);
}

/** 0 for Sunday to 6 for Saturday. */
export function weekdayOf(day: Day): number {
  return (day + 6) % 7;
}

/** As Excel's EDATE: the same day of the month, or the last day of a shorter month. */
export function addMonths(start: Day, months: number): Day {
  const { year, month, day } = partsOf(start);
  return dayOf(year, month + months, Math.min(day, daysInMonth(year, month + months)));
}

/** How many month starts lie after `from`, up to `to`. */
export function calendarMonthsBetween(from: Day, to: Day): number {
  const [first, last] = [partsOf(from), partsOf(to)];
  return (last.year - first.year) * 12 + last.month - first.month;
}

/** The months begun after `start` by `end`, as EDATE counts them. */
export function monthsBegun(start: Day, end: Day): number {
  if (end <= start) return 0;
  const months = calendarMonthsBetween(start, end);
  return addMonths(start, months) < end ? months + 1 : months;
}

/** "2024-03-15". */
export function formatDay(serial: Day): string {
  const { year, month, day } = partsOf(serial);
  return `${year}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
}
