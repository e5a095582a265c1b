// What a filing changes against the copy of that tariff in the catalog.
import type { Catalog } from "../catalog/catalog";
import { isPerMinute } from "../catalog/elements";
import { findRate } from "../catalog/find-rate";
import type { FiledRate, Tariff } from "../catalog/tariff";
import { TRAFFIC } from "../catalog/vocabulary";
import { type Day, formatDay } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import { attempt, known } from "../values/errors";
import { countOf } from "../values/names";
import type { DraftRate, Filer } from "./draft";
import { draftName } from "./wording";

export interface FilingChange {
  kind: "higher" | "lower" | "new" | "no figure";
  text: string;
  draft: DraftRate;
}

export interface FilingChanges {
  /** One sentence on the whole. */
  summary: string;
  changes: FilingChange[];
}

/** What the catalog has for one of the kinds of traffic and zones that a draft covers. */
interface Counterpart {
  scope: DraftRate;
  filed: FiledRate | undefined;
  price: Decimal | undefined;
}

/** A draft that is still in force is held against the last rates that the catalog knows. */
function counterpartsOf(catalog: Catalog, tariff: Tariff, draft: DraftRate): Counterpart[] {
  const { element, milesOver = 0, milesTo = milesOver + 1 } = draft;
  if (!element) return [];
  const rows = tariff.ratesOf(element);
  const day = Math.min(
    Math.max(draft.from ?? 0, tariff.newestPage, ...rows.map(({ from }) => from)),
    draft.to ?? Infinity,
  );
  const traffics = draft.traffic ? [draft.traffic] : isPerMinute(element) ? TRAFFIC.names : [undefined];
  const zones = draft.zone || !rows.some(({ zone }) => zone) ? [draft.zone] : tariff.zones.names;
  return traffics.flatMap((traffic) =>
    zones.map((zone) => {
      const query = {
        carrier: tariff.carrier,
        state: tariff.state,
        day,
        element,
        traffic,
        zone,
        miles: Math.floor(milesTo),
      };
      const rate = known(attempt(() => findRate({ catalog }, query)));
      const price = rate?.status === "priced" ? rate.value : undefined;
      return { scope: { ...draft, traffic, zone }, filed: rows.find((row) => row.rate === rate), price };
    }),
  );
}

function differs({ rate }: DraftRate, { price }: Counterpart): boolean {
  return rate === undefined ? price !== undefined : !price?.eq(rate);
}

/** Own rates override the catalog, so a rate from an older filing must end where the catalog's newer one starts. */
export function endedByCatalog(catalog: Catalog, { carrier, state }: Filer, drafts: DraftRate[]): DraftRate[] {
  const tariff = catalog.find(carrier, state);
  if (!tariff) return drafts;
  return drafts.map((draft) => {
    const starts = counterpartsOf(catalog, tariff, draft).flatMap((each): Day[] =>
      each.filed && each.filed.from > (draft.from ?? Infinity) && differs(draft, each) ? [each.filed.from] : [],
    );
    if (starts.length === 0) return draft;
    const note = `${draft.note} It ends where the newer rate on file starts.`.trim();
    return { ...draft, to: Math.min(...starts) - 1, note };
  });
}

function changeOf(draft: DraftRate, scope: DraftRate, price: Decimal | undefined): FilingChange {
  const { rate, from } = draft;
  const kind = rate === undefined ? "no figure" : !price ? "new" : price.lt(rate) ? "higher" : "lower";
  const before = price ? `$${price.toFixed(Math.max(2, price.decimalPlaces()))}` : "no rate";
  const after = `${rate === undefined ? "no figure" : `$${rate}`} in this filing${from === undefined ? "" : ` from ${formatDay(from)}`}`;
  return { kind, draft, text: `${draftName(scope)}: ${before} on file, and ${after}.` };
}

/** Undefined where the carrier is not on file for that state. */
export function changesAgainstCatalog(
  catalog: Catalog,
  { carrier, state, drafts }: Filer & { drafts: readonly DraftRate[] },
): FilingChanges | undefined {
  const tariff = catalog.find(carrier, state);
  if (!tariff) return undefined;
  const clear = drafts.filter(({ rate, elsewhere }) => rate ?? elsewhere);
  const changes = clear.flatMap((draft) => {
    const all = counterpartsOf(catalog, tariff, draft);
    const changed = all.filter((each) => differs(draft, each));
    const isUniform = changed.length === all.length && new Set(all.map(({ price }) => price?.toString())).size === 1;
    return isUniform
      ? [changeOf(draft, draft, all[0]?.price)]
      : changed.map(({ scope, price }) => changeOf(draft, scope, price));
  });
  const copy = `the copy of ${tariff.label} on file, whose newest page is from ${formatDay(tariff.newestPage)}`;
  const count = changes.length > 0 ? countOf(changes.length, "rate") : "No rate that was read";
  return { summary: `${count} ${changes.length > 1 ? "differ" : "differs"} from ${copy}.`, changes };
}
