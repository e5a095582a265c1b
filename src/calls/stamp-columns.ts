// A layout's stamps, and the zone of those that state none.
import { memoize } from "../values/memoize";
import { RecordCells } from "./cells";
import type { CallField } from "./column-names";
import { labelOf, type Sample, StampColumn } from "./columns";
import type { DateReader } from "./fields/date-reader";
import { type TimeZone, USUAL_ZONES, zoneInRecord, zoneNamed } from "./fields/time-zones";
import type { CallSettings } from "./options";
import type { ReadingNote } from "./totals";

/** Seconds since 1970, as at the start of Asterisk's uniqueid. No US number has ten digits and starts with 1. */
const EPOCH = /(?:^|\D)(1\d{9})(?!\d)/g;
const EPOCH_ROWS = 50;
const NEAR_MS = 120_000;

export class StampColumns {
  readonly date: StampColumn | undefined;
  readonly start: StampColumn | undefined;
  readonly answer: StampColumn | undefined;
  readonly end: StampColumn | undefined;
  readonly isHeaded: boolean;
  readonly notes: ReadingNote[] = [];
  private readonly zone: TimeZone;
  /** The column in which each record names its own zone, unless something surer has settled it. */
  private readonly zoneIndex: number | undefined;
  private readonly zoneNamedBy: (text: string) => TimeZone | undefined;

  constructor(
    sample: Sample,
    { zone: local, stampsIn }: CallSettings,
    readonly dates: DateReader,
  ) {
    const { layout, rows } = sample;
    const column = (field: CallField): StampColumn | undefined => {
      const index = layout.columns[field];
      return index === undefined ? undefined : new StampColumn(index, sample, dates, local);
    };
    [this.date, this.answer, this.end] = [column("date"), column("answer"), column("end")];
    this.start = column("start") ?? (this.date?.hasTimes || !this.answer ? this.date : undefined);
    this.isHeaded = layout.header.length > 0;
    this.zoneNamedBy = memoize((text) => zoneInRecord(text.trim(), local));
    const shown = stampsIn
      ? undefined
      : this.zoneShownBy(
          rows.slice(0, EPOCH_ROWS).map((row) => new RecordCells(row)),
          local,
        );
    this.zone = stampsIn ?? shown ?? (layout.vendor?.isUtc ? zoneNamed("UTC") : local);
    this.zoneIndex = (stampsIn ?? shown) ? undefined : layout.columns.zone;
    if (shown && shown.name !== local.name) {
      this.notes.push({
        text: `The stamps are in ${shown.name}, as the records' seconds since 1970 show, and were read that way.`,
      });
    }
    const named = rows.map((row) => row[this.zoneIndex ?? -1]).find((cell) => cell && !this.zoneNamedBy(String(cell)));
    if (named) {
      const text = `${labelOf(layout, "zone")} "${named}" is no time zone that is known, so such stamps were read as ${this.zone.name}.`;
      this.notes.push({ text, option: "stampsIn" });
    }
  }

  /** The zone in which most records' first stamp is the moment that another of their cells gives in seconds since 1970. */
  private zoneShownBy(records: RecordCells[], local: TimeZone): TimeZone | undefined {
    const first = this.start ?? this.answer;
    const marked = records.flatMap((cells) => {
      const epochs = [...cells.all().join().matchAll(EPOCH)].map(([, seconds]) => Number(seconds) * 1_000);
      return epochs.length > 0 && this.dates.preview(() => first?.isUnmarked(first.parse(cells)))
        ? { cells, epochs }
        : [];
    });
    if (marked.length === 0) return undefined;
    const fits = (zone: TimeZone): boolean => {
      const fitting = marked.filter(({ cells, epochs }) => {
        const began = Number(this.dates.preview(() => first?.read(cells, zone, undefined, this.date)));
        return epochs.some((epoch) => Math.abs(epoch - began) < NEAR_MS);
      });
      return fitting.length * 2 > records.length;
    };
    const name = [local.name, ...Object.values(USUAL_ZONES)].find((each) => fits(zoneNamed(each)));
    return name === undefined ? undefined : zoneNamed(name);
  }

  zoneOf(cells: RecordCells): TimeZone {
    return (
      (this.zoneIndex === undefined ? undefined : this.zoneNamedBy(String(cells.cell(this.zoneIndex)))) ?? this.zone
    );
  }

  /** From the answer, or else the start, to the end. NaN where the record does not tell. */
  spanOf(cells: RecordCells): number {
    const zone = this.zoneOf(cells);
    const start = this.start?.hasTimes ? this.start.read(cells, zone, undefined, this.date) : null;
    const from = this.answer
      ? this.answer.read(cells, zone, typeof start === "number" ? start : undefined, this.date)
      : start;
    const end = typeof from === "number" && this.end?.hasTimes ? this.end.read(cells, zone, from, this.date) : null;
    return typeof end === "number" ? end - Number(from) : NaN;
  }
}
