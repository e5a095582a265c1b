import { roundShare, usageByMonth } from "../audit/calls/factors";
import type { CallTotals } from "../audit/calls/totals";
import type { Decimal } from "../values/decimal";

function shareJson(share: Decimal | null): number | null {
  return share && roundShare(share).toNumber();
}

/** What `ratebook calls --json` prints. Scripts rely on every key. */
export function callsJson({ usage, groups, ...rest }: CallTotals): object {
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
