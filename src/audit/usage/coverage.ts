// Whether the records hold all the calls that a bill is for. Missing calls look just like overbilling.
import type { CallTotals, DayUsage } from "../../calls/totals";
import type { Traffic } from "../../catalog/vocabulary";
import { addBusinessDays, FEDERAL_HOLIDAYS } from "../../values/business-days";
import { type Day, formatDay } from "../../values/calendar";
import { type Decimal, formatNumber } from "../../values/decimal";
import { countOf, listOf } from "../../values/names";
import type { State } from "../../values/states";

/** With more of the days than this empty, the records are of another period, whatever the user says. */
const MOST_EMPTY_SHARE = 0.25;
const MOST_DAYS_NAMED = 3;
/** So many calls, and all answered, mean that the others were left out of the export. */
const FEWEST_CALLS_TO_TELL = 100;

export interface Period {
  from: Day;
  to: Day;
}

/** What a group of lines bills. One that names no traffic may bill all of it. */
export interface Billing extends Period {
  state: State;
  traffic: Traffic | undefined;
}

/** Only doubtful records can be vouched for. */
export type Coverage = { extent: "full" } | { extent: "doubtful" | "short" | "none"; why: string };

export function periodText({ from, to }: Period): string {
  return `${formatDay(from)} to ${formatDay(to)}`;
}

export function usageIn({ usage }: CallTotals, { from, to }: Period, traffic: Traffic | undefined): DayUsage[] {
  return usage.filter((used) => used.day >= from && used.day <= to && (traffic ?? used.traffic) === used.traffic);
}

/** The days that should have calls: business days, and the others too if the customer calls on most of them. */
function workingDays({ from, to }: Period, busy: ReadonlySet<Day>): Day[] {
  const days = Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const isBusinessDay = (day: Day): boolean => addBusinessDays(day - 1, 1, FEDERAL_HOLIDAYS) === day;
  const others = days.filter((day) => !isBusinessDay(day));
  return others.filter((day) => busy.has(day)).length * 2 >= others.length ? days : days.filter(isBusinessDay);
}

function daysText(days: readonly Day[]): string {
  const rest = days.length - MOST_DAYS_NAMED;
  const named = days.slice(0, MOST_DAYS_NAMED).map(formatDay);
  return listOf(rest > 0 ? [...named, countOf(rest, "other day")] : named, "or");
}

function otherDoubt(totals: CallTotals, billing: Billing, tolerance: Decimal): string | undefined {
  if (billing.traffic === "8yy" && usageIn(totals, billing, "8yy").length === 0) {
    return "The records hold no toll-free call at all.";
  }
  const directions = new Set(usageIn(totals, billing, undefined).map((used) => used.traffic === "terminating"));
  if (!billing.traffic && directions.size < 2) {
    return "The invoice names no traffic here, and the records hold only one direction.";
  }
  if (tolerance.times(totals.records).lt(totals.rejected)) {
    return `${formatNumber(totals.rejected)} of ${formatNumber(totals.records)} records were rejected.`;
  }
  return totals.doubts.find(({ option }) => option === "durationUnit")?.text;
}

export function coverageOf(totals: CallTotals, billing: Billing, tolerance: Decimal): Coverage {
  const { state, traffic, from, to } = billing;
  if (state !== totals.state)
    return { extent: "none", why: `The records were counted for ${totals.state}, not ${state}.` };
  const direction = traffic === "8yy" ? "originating" : traffic;
  const calls = direction ? `${direction} calls` : "calls";
  const evidence = usageIn(totals, billing, undefined).filter((used) => {
    return !direction || (used.traffic === "terminating") === (direction === "terminating");
  });
  const busy = new Set(evidence.map(({ day }) => day));
  if (busy.size === 0) return { extent: "none", why: `The records have no ${calls} from ${periodText(billing)}.` };
  const expected = workingDays(billing, busy);
  const empty = expected.filter((day) => !busy.has(day));
  if (empty.length > expected.length * MOST_EMPTY_SHARE) {
    const days = `${busy.size} of the ${to - from + 1} days from ${periodText(billing)}`;
    return { extent: "short", why: `The records have ${calls} on only ${days}.` };
  }
  const why =
    empty.length > 0 ? `The records have no ${calls} on ${daysText(empty)}.` : otherDoubt(totals, billing, tolerance);
  return why ? { extent: "doubtful", why } : { extent: "full" };
}

/** Seizure time and queries count unanswered attempts, which many exports leave out. */
export function lacksUnanswered({ usage }: CallTotals): boolean {
  const attempts = usage.reduce((count, used) => count + used.attempts, 0);
  return attempts >= FEWEST_CALLS_TO_TELL && usage.every((used) => used.attempts === used.talk.calls);
}
