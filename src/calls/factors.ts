import { Decimal } from "../values/decimal";
import type { Measure } from "./options";
import { type CallTraffic, type DayUsage, type CallJurisdiction, JURISDICTIONS, monthOf, wholeMinutes } from "./totals";

/** What the records show of some traffic over some days. */
export interface MeasuredUsage {
  /** Each jurisdiction's time is rounded up once, as in the groups. */
  byJurisdiction: Record<CallJurisdiction, number>;
  minutes: number;
  /** Answered or not. Each toll-free attempt is one database query. */
  attempts: number;
  /** Interstate and international time, as a share of those and intrastate time. Null where there is none. */
  piu: Decimal | null;
  /** The share of all time whose jurisdiction is unknown. Null where there is no time. */
  unidentified: Decimal | null;
  /** Seizure time is wanted, and some of these records hold only talk time. */
  lowerBound: boolean;
}

export interface MonthUsage extends MeasuredUsage {
  month: string;
  traffic: CallTraffic;
}

function shareOf(part: number, whole: number): Decimal | null {
  return whole > 0 ? new Decimal(part).div(whole) : null;
}

export function measureUsage(usage: readonly DayUsage[], measure: Measure): MeasuredUsage {
  const total = (figure: (used: DayUsage) => number): number => usage.reduce((sum, used) => sum + figure(used), 0);
  const msIn = (...places: readonly CallJurisdiction[]): number => {
    return total((used) => (places.includes(used.jurisdiction) ? used[measure].ms : 0));
  };
  const minutes = JURISDICTIONS.map((place) => [place, wholeMinutes(msIn(place))] as const);
  return {
    byJurisdiction: Object.fromEntries(minutes) as Record<CallJurisdiction, number>,
    minutes: minutes.reduce((sum, [, count]) => sum + count, 0),
    attempts: total((used) => used.attempts),
    piu: shareOf(msIn("interstate", "international"), msIn("interstate", "international", "intrastate")),
    unidentified: shareOf(msIn("unknown"), msIn(...JURISDICTIONS)),
    lowerBound: measure === "seizure" && usage.some((used) => used.talkOnly > 0),
  };
}

export interface MonthOfDays {
  month: string;
  traffic: CallTraffic;
  days: DayUsage[];
}

export function daysByMonth(usage: readonly DayUsage[]): MonthOfDays[] {
  const months = new Map<string, MonthOfDays>();
  for (const used of usage) {
    const month = monthOf(used.day);
    const key = `${month} ${used.traffic}`;
    const entry = months.get(key) ?? { month, traffic: used.traffic, days: [] };
    entry.days.push(used);
    months.set(key, entry);
  }
  return [...months].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, month]) => month);
}

/** The measured PIU, the unidentified share and the attempts, for each month and kind of traffic. */
export function usageByMonth(usage: readonly DayUsage[], measure: Measure): MonthUsage[] {
  return daysByMonth(usage).map(({ month, traffic, days }) => ({ month, traffic, ...measureUsage(days, measure) }));
}

/** A measured share as it is shown: to a hundredth of a point. */
export function roundShare(share: Decimal): Decimal {
  return share.toDecimalPlaces(4);
}
