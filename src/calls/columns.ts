import { columnLabel } from "../tables/header";
import { type Grid, quote, type Row } from "../values/cell";
import type { DateReader } from "../tables/date-reader";
import { type DurationStyle, durationStyle, MS_IN_MINUTE, parseDuration, unitNamedBy } from "./fields/durations";
import { type CallField, wordsOf, ZONE_IN_HEADER } from "./column-names";
import type { Layout } from "./layout";
import { parseStamp, type Stamp } from "./fields/stamps";
import { MS_IN_DAY, type TimeZone, zoneNamed } from "./fields/time-zones";

/** Why a record cannot be counted. A value and not an exception, since a file may hold millions. */
export type Fault = string;

const LONGEST_CALL_DAYS = 7;

/** A sheet's first records, and what else is known before they are read. */
export interface Sample {
  layout: Layout;
  rows: Grid;
  /** Semicolons between fields suggest decimal commas and day-first dates. */
  isEuropean: boolean;
}

/** A column as a message names it. */
export function labelOf({ header, columns }: Layout, field: CallField): string {
  return columnLabel(header, columns[field] ?? 0);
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
  /** Neither the header nor the cells show whether its decimals are seconds or minutes. */
  readonly isUnitAssumed: boolean;
  private readonly label: string;

  constructor(
    readonly index: number,
    field: CallField,
    { layout, rows, isEuropean }: Sample,
  ) {
    const cells = rows.map((row) => row[index] ?? null);
    const unit = field === "minutes" ? MS_IN_MINUTE : unitNamedBy(wordsOf(layout.header[index]));
    this.label = labelOf(layout, field);
    this.style = durationStyle(cells, unit, isEuropean);
    this.isUnitAssumed =
      !unit && this.style.msPerUnit !== MS_IN_DAY && cells.some((cell) => /^\d+[.,]\d?[1-9]0?$/.test(String(cell)));
  }

  /** Milliseconds, or null where the cell is empty. */
  read(row: Row): number | null | Fault {
    const cell = row[this.index] ?? null;
    const ms = parseDuration(cell, this.style);
    if (ms === null) return null;
    const fault = ms === undefined ? this.whyUnreadable(String(cell)) : lengthFault(ms);
    return ms === undefined || fault ? `${this.label} ${quote(cell)} ${fault ?? ""}.` : ms;
  }

  private whyUnreadable(text: string): string {
    const isNumber = /^[\d.,]+$/.test(text.trim());
    return isNumber ? "is ambiguous: its mark could be a decimal point or a thousands separator" : "is not a duration";
  }
}

export class StampColumn {
  /** False for a column of bare dates, from which no duration follows. */
  readonly hasTimes: boolean;
  private readonly label: string;
  /** The zone of stamps that state none. */
  private readonly zone: TimeZone;

  constructor(
    readonly index: number,
    field: CallField,
    { layout, rows }: Sample,
    private readonly dates: DateReader,
    local: TimeZone,
  ) {
    const stamps = rows.map((row) => dates.preview(() => parseStamp(row[index], dates)));
    const isBareDate = (stamp: Stamp): boolean => stamp.kind === "wall" && stamp.ms % MS_IN_DAY === 0;
    this.hasTimes = !stamps.some(Boolean) || stamps.some((stamp) => stamp && !isBareDate(stamp));
    this.label = labelOf(layout, field);
    const [, named = layout.isUtc ? "utc" : "local", utc] = ZONE_IN_HEADER.exec(wordsOf(layout.header[index])) ?? [];
    const zone = utc ?? named;
    this.zone = zone === "local" ? local : zoneNamed(zone);
  }

  parse(row: Row): Stamp | null | Fault {
    const cell = row[this.index] ?? null;
    const stamp = parseStamp(cell, this.dates);
    return stamp === undefined ? `${this.label} ${quote(cell)} is not a date and time.` : stamp;
  }

  /**
   * The instant, or null where there is none. `earliest` is the call's previous moment: it settles the hour that
   * autumn repeats, and the date of a bare time of day. The first such time takes its date from `date`.
   */
  read(row: Row, earliest?: number, date?: StampColumn): number | null | Fault {
    const stamp = this.parse(row);
    if (stamp === null || typeof stamp === "string") return stamp;
    if (stamp.kind === "instant") return stamp.ms;
    if (stamp.kind === "wall") return this.zone.instantOf(stamp.ms, earliest);
    if (earliest !== undefined) return this.nextTime(stamp.ms, earliest);
    const day = date?.parse(row) ?? `${this.label} ${quote(row[this.index] ?? null)} has no date.`;
    return typeof day === "string" ? day : this.zone.instantOf(day.ms - (day.ms % MS_IN_DAY) + stamp.ms);
  }

  private nextTime(timeOfDay: number, earliest: number): number {
    const wall = earliest + this.zone.offsetAt(earliest);
    const sameDay = wall - (wall % MS_IN_DAY) + timeOfDay;
    const instant = this.zone.instantOf(sameDay, earliest);
    // A time far behind is past midnight. One a little behind is a negative duration.
    return earliest - instant > MS_IN_DAY / 2 ? this.zone.instantOf(sameDay + MS_IN_DAY) : instant;
  }
}
