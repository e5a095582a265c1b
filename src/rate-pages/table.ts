// Drafts as an own-rates table.
import { OWN_RATE_COLUMNS } from "../catalog/read-own-rates";
import type { OutputSheet } from "../files/write";
import { formatDay } from "../values/calendar";
import type { Cell } from "../values/cell";
import type { TariffReading } from "./draft";

/** With its header row. Rates are decimal text and dates ISO text, so that nothing is lost on the way. */
export function ownRatesTable({ carrier, state, drafts }: TariffReading): Cell[][] {
  const rows = drafts.map(({ element, traffic, zone, milesOver, milesTo, from, to, rate, source, note }) => {
    const days = [from, to].map((day) => (day === undefined ? undefined : formatDay(day)));
    return [
      carrier,
      state,
      element,
      traffic,
      zone,
      milesOver,
      milesTo,
      ...days,
      rate,
      source || null,
      note || null,
    ].map((cell) => cell ?? null);
  });
  return [[...OWN_RATE_COLUMNS, "Note"], ...rows];
}

export function ownRatesSheet(reading: TariffReading): OutputSheet {
  // Desktop Excel passes an empty rate as 0, and beside a source that would be a price.
  const drafts = reading.drafts.map((draft) =>
    draft.rate === undefined ? { ...draft, source: "", note: `${draft.note} See ${draft.source}.` } : draft,
  );
  const rows = ownRatesTable({ ...reading, drafts });
  const header = {
    box: { row: 0, column: 0, rows: 1, columns: OWN_RATE_COLUMNS.length + 1 },
    style: "header",
  } as const;
  return {
    name: "Own rates",
    rows,
    formats: [header],
    frozenRows: 1,
    columnWidths: [20, 7, 29, 13, 12, 11, 10, 11, 11, 12, 40, 90],
  };
}
