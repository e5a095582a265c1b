// What `ratebook calls --json` prints and the library returns. Programs rely on every key.
import type { Decimal } from "../../values/decimal";
import { roundShare, usageByMonth } from "../../calls/factors";
import type { CallTotals, CallTraffic } from "../../calls/totals";

export interface CallMonth {
  /** "2024-03". */
  month: string;
  traffic: CallTraffic;
  minutes: number;
  attempts: number;
  /** Toll-free attempts, answered or not. */
  queries: number;
  /** Both are fractions, or null where there is no time to divide. */
  piu: number | null;
  unidentified: number | null;
}

export type CallReport = Omit<CallTotals, "usage"> & { months: CallMonth[] };

function shareJson(share: Decimal | null): number | null {
  return share && roundShare(share).toNumber();
}

export function callReport({ usage, groups, ...rest }: CallTotals): CallReport {
  const months = usageByMonth(usage, rest.measure).map(({ month, traffic, minutes, attempts, piu, unidentified }) => ({
    month,
    traffic,
    minutes,
    attempts,
    queries: traffic === "8yy" ? attempts : 0,
    piu: shareJson(piu),
    unidentified: shareJson(unidentified),
  }));
  return { groups, ...rest, months };
}
