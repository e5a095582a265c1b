// What the user has decided about each draft.
import { CATALOG } from "../../catalog/embedded";
import { inspectOwnRates, OWN_RATE_COLUMNS } from "../../catalog/read-own-rates";
import { FEDERAL } from "../../catalog/vocabulary";
import type { DraftRate, Filer, TariffReading } from "../../rate-pages";
import { changesAgainstCatalog } from "../../rate-pages/changes";
import { formatDay } from "../../values/calendar";
import { badInput } from "../../values/errors";

/** "on file": the catalog has this rate already. */
export type Decision = "open" | "accepted" | "rejected" | "added" | "on file";

export interface ReviewedDraft {
  draft: DraftRate;
  decision: Decision;
}

/** A draft's fields, as the user types them. */
export type DraftFields = Record<
  "element" | "traffic" | "zone" | "milesOver" | "milesTo" | "from" | "to" | "rate",
  string
>;

/** It has a rate, or sends its traffic to the federal tariff. */
export function isReady({ element, rate, elsewhere }: DraftRate): boolean {
  return element !== undefined && (rate !== undefined || elsewhere === "federal");
}

export function startReview(reading: TariffReading): ReviewedDraft[] {
  const against = changesAgainstCatalog(CATALOG, reading);
  const isOnFile = (draft: DraftRate): boolean =>
    against !== undefined && isReady(draft) && !against.changes.some((change) => change.draft === draft);
  return reading.drafts.map((draft) => ({ draft, decision: isOnFile(draft) ? "on file" : "open" }));
}

/** The next row that waits for a decision, going round from `current`. */
export function nextOpen(rows: readonly ReviewedDraft[], current: number): number {
  const open = rows.flatMap(({ decision }, at) => (decision === "open" ? [at] : []));
  return open.find((at) => at > current) ?? open[0] ?? current;
}

export function fieldsOf(draft: DraftRate): DraftFields {
  const {
    element = "",
    traffic = "",
    zone = "",
    milesOver = "",
    milesTo = "",
    from,
    to,
    rate,
    figure,
    elsewhere,
  } = draft;
  const [first = "", last = ""] = [from, to].map((day) => day && formatDay(day)).map((text) => text || "");
  const price = rate ?? figure ?? (elsewhere === "federal" ? FEDERAL : "");
  return {
    element,
    traffic,
    zone,
    milesOver: String(milesOver),
    milesTo: String(milesTo),
    from: first,
    to: last,
    rate: price,
  };
}

/** The draft as corrected. The own-rates table's own reader checks the fields, and throws its reason. */
export function corrected(filer: Filer, draft: DraftRate, fields: DraftFields): DraftRate {
  const source = draft.source.replace(
    /(?:, corrected)?$/,
    fields.rate.trim() === fieldsOf(draft).rate ? "$&" : ", corrected",
  );
  const cells = [
    filer.carrier,
    filer.state,
    fields.element,
    fields.traffic,
    fields.zone,
    fields.milesOver,
    fields.milesTo,
    fields.from,
    fields.to,
    fields.rate,
    source,
  ];
  const { rates, problems } = inspectOwnRates(CATALOG, [OWN_RATE_COLUMNS, cells]);
  const [row] = rates.rows;
  if (!row) throw badInput(problems[0]?.message ?? "Enter the rate in dollars.");
  const { element, zone, milesOver, milesTo, from, to } = row;
  const rate = row.rate.status === "priced" ? row.rate.value.toFixed() : undefined;
  const elsewhere = rate === undefined ? "federal" : undefined;
  return {
    ...draft,
    element,
    traffic: row.traffic?.[0],
    zone,
    milesOver,
    milesTo,
    from,
    to,
    rate,
    elsewhere,
    source,
    note: "",
  };
}
