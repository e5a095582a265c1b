import type { Traffic } from "../../catalog/vocabulary";
import { type Day, formatDay } from "../../values/calendar";
import { type Decimal, formatNumber } from "../../values/decimal";
import type { CallTotals, DayUsage } from "../../calls/totals";

/** A long weekend can pass without a call. */
const LONGEST_QUIET_DAYS = 4;
/** So many calls, and all answered, mean that the others were left out of the export. */
const FEWEST_CALLS_TO_TELL = 100;

export interface Period {
  from: Day;
  to: Day;
}

export function periodText({ from, to }: Period): string {
  return `${formatDay(from)} to ${formatDay(to)}`;
}

/** A line that names no traffic may bill all of it. */
export function usageIn({ usage }: CallTotals, { from, to }: Period, traffic: Traffic | undefined): DayUsage[] {
  return usage.filter((used) => used.day >= from && used.day <= to && (traffic ?? used.traffic) === used.traffic);
}

/** The period's records that would show such traffic. Originating records with no toll-free call show that there was none. */
export function evidenceFor(totals: CallTotals, period: Period, traffic: Traffic | undefined): DayUsage[] {
  const all = usageIn(totals, period, undefined);
  return traffic ? all.filter((used) => (used.traffic === "terminating") === (traffic === "terminating")) : all;
}

function longestGap(evidence: readonly DayUsage[], { from, to }: Period): Period {
  let [longest, previous] = [{ from, to: from - 1 }, from - 1];
  for (const day of [...evidence.map((used) => used.day), to + 1]) {
    if (day - previous - 2 > longest.to - longest.from) longest = { from: previous + 1, to: day - 1 };
    previous = day;
  }
  return longest;
}

/** Why the records may lack some of the billed calls, if there is a sign that they do. */
export function doubtOfCoverage(
  totals: CallTotals,
  period: Period,
  traffic: Traffic | undefined,
  tolerance: Decimal,
): string | undefined {
  const evidence = evidenceFor(totals, period, traffic);
  const gap = longestGap(evidence, period);
  if (gap.to - gap.from >= LONGEST_QUIET_DAYS) return `The records have no such calls from ${periodText(gap)}.`;
  if (!traffic && new Set(evidence.map((used) => used.traffic === "terminating")).size < 2) {
    return "The invoice names no traffic here, and the records hold only one direction.";
  }
  if (tolerance.times(totals.records).lt(totals.rejected)) {
    return `${formatNumber(totals.rejected)} of ${formatNumber(totals.records)} records were rejected.`;
  }
  return undefined;
}

/** Seizure time and queries count unanswered attempts, which many exports leave out. */
export function lacksUnanswered({ usage }: CallTotals): boolean {
  const attempts = usage.reduce((count, used) => count + used.attempts, 0);
  return attempts >= FEWEST_CALLS_TO_TELL && usage.every((used) => used.attempts === used.talk.calls);
}
