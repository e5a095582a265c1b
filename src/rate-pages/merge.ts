// How accepted drafts join a table of own rates. No rate that is there is ever replaced.
import { isPerMinute } from "../catalog/elements";
import { type OwnRate, type OwnRates, zoneKey } from "../catalog/own-rates";
import { TRAFFIC, type Traffic } from "../catalog/vocabulary";
import type { Day } from "../values/calendar";
import type { DraftRate, Filer } from "./draft";

export interface Merge {
  /** A row that a newer one in the table follows ends the day before that one. */
  added: DraftRate[];
  /** Rows of the table that a newer revision takes over from, each with its last day. */
  ended: { row: OwnRate; to: Day }[];
  /** The table has these already. */
  present: DraftRate[];
  /** The table gives another rate from the same day, and keeps it. */
  clashes: { draft: DraftRate; row: OwnRate }[];
}

const startOf = ({ from }: Pick<OwnRate, "from">): Day => from ?? 0;
const sameZone = (a: string | undefined, b: string | undefined): boolean => zoneKey(a ?? "") === zoneKey(b ?? "");

function trafficsOf(row: OwnRate): readonly Traffic[] {
  return (isPerMinute(row.element) ? row.traffic : undefined) ?? TRAFFIC.names;
}

/** Whether both could price one line in one zone on one day. */
function overlaps(draft: DraftRate, row: OwnRate): boolean {
  return (
    draft.element === row.element &&
    (!draft.traffic || trafficsOf(row).includes(draft.traffic)) &&
    (!draft.zone || sameZone(draft.zone, row.zone)) &&
    (draft.milesOver ?? 0) < (row.milesTo ?? Infinity) &&
    (row.milesOver ?? 0) < (draft.milesTo ?? Infinity) &&
    startOf(draft) <= (row.to ?? Infinity) &&
    startOf(row) <= (draft.to ?? Infinity)
  );
}

function hasSameRate({ rate }: DraftRate, row: OwnRate): boolean {
  return row.rate.status === "priced" ? rate !== undefined && row.rate.value.eq(rate) : rate === undefined;
}

/** The first day from which the drafts speak for all that the row prices. */
function takenOverOn(row: OwnRate, drafts: readonly DraftRate[]): Day | undefined {
  const newer = drafts.filter((draft) => overlaps(draft, row) && startOf(draft) > startOf(row));
  const coversMiles = (bands: readonly DraftRate[]): boolean => {
    const sorted = [...bands].sort((a, b) => (a.milesOver ?? 0) - (b.milesOver ?? 0));
    const reach = sorted.reduce(
      (to, band) => ((band.milesOver ?? 0) <= to ? Math.max(to, band.milesTo ?? Infinity) : to),
      row.milesOver ?? 0,
    );
    return bands.length > 0 && reach >= (row.milesTo ?? Infinity);
  };
  const days = [...new Set(newer.map(startOf))].sort((a, b) => a - b);
  return days.find((day) =>
    trafficsOf(row).every((traffic) =>
      coversMiles(newer.filter((draft) => startOf(draft) <= day && (draft.traffic ?? traffic) === traffic)),
    ),
  );
}

/** `accepted` holds drafts with a rate, and those that refer to the federal tariff. */
export function planMerge(own: OwnRates | undefined, { carrier, state }: Filer, accepted: readonly DraftRate[]): Merge {
  const merge: Merge = { added: [], ended: [], present: [], clashes: [] };
  const rowsOf = ({ element }: DraftRate): OwnRate[] =>
    (element && own?.ratesOf(carrier, element).filter((row) => row.state === state)) ?? [];
  for (const draft of accepted) {
    const rows = rowsOf(draft).filter((row) => overlaps(draft, row));
    const twins = rows.filter((row) => startOf(row) === startOf(draft));
    const rival = twins.find((row) => !hasSameRate(draft, row));
    const isAlike = (row: OwnRate): boolean =>
      (draft.traffic !== undefined || trafficsOf(row).length > 1) &&
      sameZone(draft.zone, row.zone) &&
      row.milesOver === draft.milesOver &&
      row.milesTo === draft.milesTo;
    const followers = rows
      .filter((row) => startOf(row) > startOf(draft) && isAlike(row))
      .map((row) => startOf(row) - 1);
    if (rival) merge.clashes.push({ draft, row: rival });
    else if (twins.some(isAlike)) merge.present.push(draft);
    else merge.added.push(followers.length > 0 ? { ...draft, to: Math.min(...followers) } : draft);
  }
  for (const row of new Set(merge.added.flatMap(rowsOf))) {
    const day = takenOverOn(row, [...merge.added, ...merge.present]);
    if (day !== undefined) merge.ended.push({ row, to: day - 1 });
  }
  return merge;
}
