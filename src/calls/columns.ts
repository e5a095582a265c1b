import { columnLabel } from "../tables/header";
import { type Grid, quote } from "../values/cell";
import type { RecordCells } from "./cells";
import { type CallField, wordsOf, ZONE_IN_HEADER } from "./column-names";
import type { DateReader } from "./fields/date-reader";
import { type DurationStyle, durationStyle } from "./fields/durations";
import { parseStamp, type Stamp } from "./fields/stamps";
import { MS_IN_DAY, type TimeZone, zoneNamed } from "./fields/time-zones";
import type { Layout } from "./layout";

/** Why a record cannot be counted. A value and not an exception, since a file may hold millions. */
export type Fault = string;

const LONGEST_CALL_DAYS = 7;

/** A sheet's first records, and what else is known before they are read. Another thread is sent one as it is. */
export interface Sample {
  layout: Layout;
  rows: Grid;
  /** Only in a text file. Semicolons suggest decimal commas and day-first dates. */
  delimiter: string | undefined;
}

/** A column as a message names it. */
export function labelOf({ labels, columns }: Layout, field: CallField): string {
  return columnLabel(labels, columns[field] ?? 0);
}

function lengthFault(ms: number): string | undefined {
  if (ms < 0) return "is negative";
  return ms > LONGEST_CALL_DAYS * MS_IN_DAY ? `is longer than ${LONGEST_CALL_DAYS} days` : undefined;
}

export function elapsed(from: number, to: number, name: string): number | Fault {
  const fault = lengthFault(to - from);
  return fault ? `The time from the ${name} to the end ${fault}.` : to - from;
}

export class DurationColumn {
  readonly style: DurationStyle;
  readonly label: string;

  constructor(
    readonly index: number,
    { layout, rows, delimiter }: Sample,
    unit: number | undefined,
  ) {
    this.label = columnLabel(layout.labels, index);
    this.style = durationStyle(
      rows.map((row) => row[index] ?? null),
      unit,
      delimiter === ";",
    );
  }

  /** Milliseconds, or null where the cell is empty. */
  read(cells: RecordCells): number | null | Fault {
    const ms = cells.duration(this.index, this.style);
    if (ms === null) return null;
    const fault = ms === undefined ? this.whyUnreadable(String(cells.cell(this.index))) : lengthFault(ms);
    return ms === undefined || fault ? `${this.label} ${quote(cells.cell(this.index))} ${fault ?? ""}.` : ms;
  }

  private whyUnreadable(text: string): string {
    const isNumber = /^\d+[.,][\d.,]+$/.test(text.trim());
    return isNumber ? "is ambiguous: its mark could be a decimal point or a thousands separator" : "is not a duration";
  }
}

export class StampColumn {
  /** False for a column of bare dates, from which no duration follows. */
  readonly hasTimes: boolean;
  private readonly label: string;
  /** The zone that its header names. */
  private readonly zone: TimeZone | undefined;

  constructor(
    readonly index: number,
    { layout, rows }: Sample,
    private readonly dates: DateReader,
    local: TimeZone,
  ) {
    const stamps = rows.map((row) => dates.preview(() => parseStamp(row[index], dates)));
    const isBareDate = (stamp: Stamp): boolean => stamp.kind === "wall" && stamp.ms % MS_IN_DAY === 0;
    this.hasTimes = !stamps.some(Boolean) || stamps.some((stamp) => stamp && !isBareDate(stamp));
    this.label = columnLabel(layout.labels, index);
    const [, named, utc] = ZONE_IN_HEADER.exec(wordsOf(layout.labels[index])) ?? [];
    const zone = utc ?? named;
    this.zone = zone === "local" ? local : zone === undefined ? undefined : zoneNamed(zone);
  }

  /** Whether such a stamp leaves its zone open. */
  isUnmarked(stamp: Stamp | null | Fault): stamp is Stamp {
    return !this.zone && !!stamp && typeof stamp !== "string" && stamp.kind !== "instant";
  }

  parse(cells: RecordCells): Stamp | null | Fault {
    const stamp = cells.stamp(this.index, this.dates);
    return stamp === undefined ? `${this.label} ${quote(cells.cell(this.index))} is not a date and time.` : stamp;
  }

  /**
   * The instant, or null where there is none. `unmarked` is the zone of a stamp that states none. `earliest` is the
   * call's previous moment: it settles the hour that autumn repeats, and the date of a bare time of day. The first
   * such time takes its date from `date`.
   */
  read(cells: RecordCells, unmarked: TimeZone, earliest?: number, date?: StampColumn): number | null | Fault {
    const stamp = this.parse(cells);
    if (stamp === null || typeof stamp === "string") return stamp;
    if (stamp.kind === "instant") return stamp.ms;
    const zone = this.zone ?? unmarked;
    if (stamp.kind === "wall") return zone.instantOf(stamp.ms, earliest);
    if (earliest !== undefined) return nextTime(zone, stamp.ms, earliest);
    const day = date?.parse(cells) ?? `${this.label} ${quote(cells.cell(this.index))} has no date.`;
    return typeof day === "string" ? day : zone.instantOf(day.ms - (day.ms % MS_IN_DAY) + stamp.ms);
  }
}

function nextTime(zone: TimeZone, timeOfDay: number, earliest: number): number {
  const wall = earliest + zone.offsetAt(earliest);
  const sameDay = wall - (wall % MS_IN_DAY) + timeOfDay;
  const instant = zone.instantOf(sameDay, earliest);
  // A time far behind is past midnight. One a little behind is a negative duration.
  return earliest - instant > MS_IN_DAY / 2 ? zone.instantOf(sameDay + MS_IN_DAY) : instant;
}
