import { type Day, dayOf, partsOf, weekdayOf } from "./calendar";

const [SUNDAY, MONDAY, THURSDAY, SATURDAY] = [0, 1, 4, 6];

function onOrAfter(day: Day, weekday: number): Day {
  return day + ((weekday - weekdayOf(day) + 7) % 7);
}

/** A holiday on a weekend is kept on the nearest weekday. */
function observed(day: Day): Day {
  const weekday = weekdayOf(day);
  return day + (weekday === SATURDAY ? -1 : weekday === SUNDAY ? 1 : 0);
}

const HOLIDAY_DATES = {
  "New Year's Day": (year) => observed(dayOf(year, 1, 1)),
  "Martin Luther King Day": (year) => onOrAfter(dayOf(year, 1, 15), MONDAY),
  "Washington's Birthday": (year) => onOrAfter(dayOf(year, 2, 15), MONDAY),
  "Memorial Day": (year) => onOrAfter(dayOf(year, 5, 25), MONDAY),
  Juneteenth: (year) => (year < 2021 ? undefined : observed(dayOf(year, 6, 19))),
  "Independence Day": (year) => observed(dayOf(year, 7, 4)),
  "Labor Day": (year) => onOrAfter(dayOf(year, 9, 1), MONDAY),
  "Columbus Day": (year) => onOrAfter(dayOf(year, 10, 8), MONDAY),
  "Veterans Day": (year) => observed(dayOf(year, 11, 11)),
  "Thanksgiving Day": (year) => onOrAfter(dayOf(year, 11, 22), THURSDAY),
  "Christmas Day": (year) => observed(dayOf(year, 12, 25)),
} satisfies Record<string, (year: number) => Day | undefined>;

export type Holiday = keyof typeof HOLIDAY_DATES;

export const FEDERAL_HOLIDAYS = Object.keys(HOLIDAY_DATES) as readonly Holiday[];

function isBusinessDay(day: Day, holidays: readonly Holiday[]): boolean {
  const weekday = weekdayOf(day);
  if (weekday === SATURDAY || weekday === SUNDAY) return false;
  // The next day's year, since New Year's Day can be kept on December 31.
  const { year } = partsOf(day + 1);
  return !holidays.some((holiday) => HOLIDAY_DATES[holiday](year) === day);
}

/** As Excel's WORKDAY: the nth business day after `start`. */
export function addBusinessDays(start: Day, count: number, holidays: readonly Holiday[]): Day {
  let day = start;
  for (let left = count; left > 0;) if (isBusinessDay(++day, holidays)) left--;
  return day;
}
