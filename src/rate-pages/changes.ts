// What a filing changes against the copy of that tariff in the catalog.
import type { Catalog } from "../catalog/catalog";
import { isPerMinute } from "../catalog/elements";
import { findRate } from "../catalog/find-rate";
import { TRAFFIC } from "../catalog/vocabulary";
import { formatDay } from "../values/calendar";
import { formatNumber } from "../values/decimal";
import { attempt, known } from "../values/errors";
import { countOf } from "../values/names";
import type { DraftRate, TariffReading } from ".";
import { draftName } from "./table";

export interface FilingChange {
  kind: "higher" | "lower" | "new" | "no figure";
  text: string;
  draft: DraftRate;
}

export interface FilingChanges {
  /** One sentence on the whole. */
  summary: string;
  changes: FilingChange[];
  /** The drafts whose rate the catalog has already. */
  unchanged: DraftRate[];
}

/** Undefined where the carrier is not on file for that state. */
export function changesAgainstCatalog(
  catalog: Catalog,
  { carrier, state, drafts }: TariffReading,
): FilingChanges | undefined {
  const tariff = catalog.find(carrier, state);
  if (!tariff) return undefined;
  const [changes, unchanged]: [FilingChange[], DraftRate[]] = [[], []];
  for (const draft of drafts) {
    const { element, rate, milesOver, milesTo } = draft;
    if (!element || (rate === undefined && !draft.isElsewhere)) continue;
    // A rate that is still in force is held against the last that the catalog knows.
    const day = Math.min(Math.max(draft.from ?? 0, tariff.newestPage), draft.to ?? Infinity);
    const miles = milesTo === undefined ? Math.floor(milesOver ?? 0) + 1 : Math.floor(milesTo);
    const traffics = draft.traffic ? [draft.traffic] : isPerMinute(element) ? TRAFFIC.names : [undefined];
    const zones = draft.zone
      ? [draft.zone]
      : [undefined, ...tariff.zones.names].slice(tariff.zones.names.length > 0 ? 1 : 0);
    const found = traffics.flatMap((traffic) =>
      zones.flatMap((zone): (FilingChange & { was: string })[] => {
        const filed = known(
          attempt(() => findRate({ catalog }, { carrier, state, day, element, traffic, zone, miles })),
        );
        const was = filed?.status === "priced" ? filed.value : undefined;
        if (rate === undefined ? !was : was?.eq(rate)) return [];
        const kind = rate === undefined ? "no figure" : !was ? "new" : was.lt(rate) ? "higher" : "lower";
        const before = was ? `$${was.toFixed(Math.max(2, was.decimalPlaces()))}` : "no rate";
        const since = draft.from === undefined ? "" : ` from ${formatDay(draft.from)}`;
        const text = `: ${before} on file, and ${rate === undefined ? "no figure" : `$${rate}`} in this filing${since}.`;
        return [{ kind, was: text, draft, text: draftName({ ...draft, traffic, zone }) + text }];
      }),
    );
    const isUniform =
      found.length === traffics.length * zones.length && found.every(({ was }) => was === found[0]?.was);
    for (const { kind, was, text } of isUniform ? found.slice(0, 1) : found)
      changes.push({ kind, draft, text: isUniform ? draftName(draft) + was : text });
    if (found.length === 0 && rate !== undefined) unchanged.push(draft);
  }
  const copy = `the copy of ${tariff.label} on file, whose newest page is from ${formatDay(tariff.newestPage)}`;
  const same = `${formatNumber(unchanged.length)} ${unchanged.length === 1 ? "is" : "are"} the same`;
  const summary =
    changes.length > 0
      ? `${countOf(changes.length, "rate")} ${changes.length > 1 ? "differ" : "differs"} from ${copy}, and ${same}.`
      : `No rate that was read differs from ${copy}.`;
  return { summary, changes, unchanged };
}
