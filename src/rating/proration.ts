import type { Provisions } from "../catalog/provisions";
import { addMonths, calendarMonthsBetween, type Day, dayOf, formatDay, partsOf } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import { badInput } from "../values/errors";
import { type Cents, formatDollars, toCents, toDollars } from "../values/money";
import { countOf } from "../values/names";
import { roundToCent } from "./rounding";

const USUAL_DAYS_IN_MONTH = 30;

/** Whole months, and the days of the part months at either end. */
export interface MonthsAndDays {
  months: number;
  days: number;
}

/** Both ends included. Exactly N bill cycles are N months; any other period goes by calendar month. */
export function periodLength(from: Day, to: Day): MonthsAndDays {
  if (to < from) throw badInput(`to (${formatDay(to)}) is before from (${formatDay(from)}).`, "to");
  const cycles = calendarMonthsBetween(from, to + 1);
  if (addMonths(from, cycles) === to + 1) return { months: cycles, days: 0 };
  const [start, end] = [partsOf(from), partsOf(to + 1)];
  const firstWhole = start.day === 1 ? from : dayOf(start.year, start.month + 1, 1);
  const afterWhole = dayOf(end.year, end.month, 1);
  if (firstWhole >= afterWhole) return { months: 0, days: to + 1 - from };
  return { months: calendarMonthsBetween(firstWhole, afterWhole), days: firstWhole - from + (to + 1 - afterWhole) };
}

/** The charge from the tariff's day to `to`. `proRata` stands in the usual 30-day month for a tariff's own rule. */
export function prorate(tariff: Provisions, to: Day, monthlyCharge: Decimal, proRata: boolean): Cents {
  const { months, days } = periodLength(tariff.day, to);
  const { trace } = tariff;
  const offer = 'It has no proration rule: give the basis "pro-rata" for days / 30.';
  const inMonth = proRata ? USUAL_DAYS_IN_MONTH : tariff.count("days in month", offer);
  if (proRata) trace?.caveat("The pro-rata basis, days / 30, is your choice. It is not taken from the tariff.");
  const exact = monthlyCharge.times(months * inMonth + days).div(inMonth);
  trace?.step("Period", `${countOf(months, "whole month")} and ${countOf(days, "day")}`);
  trace?.step("Charge", `${formatDollars(monthlyCharge)} × (${months} + ${days} / ${inMonth})`, exact.toNumber());
  return roundToCent(exact, trace);
}

/** The charge for a service's whole life, which is never less than that of the minimum period. */
export function chargeWithMinimum(tariff: Provisions, to: Day, monthlyCharge: Decimal, proRata: boolean): Cents {
  periodLength(tariff.day, to);
  const months = tariff.count("minimum period months");
  const minimum = toCents(monthlyCharge.times(months));
  tariff.trace?.step("Minimum", `${countOf(months, "month")} × ${formatDollars(monthlyCharge)}`, toDollars(minimum));
  if (to < addMonths(tariff.day, months)) return minimum;
  return Math.max(minimum, prorate(tariff, to, monthlyCharge, proRata));
}
