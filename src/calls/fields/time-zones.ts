import { type Cell, unreadable } from "../../values/cell";
import { attempt, known } from "../../values/errors";
import { memoize } from "../../values/memoize";
import type { State } from "../../values/states";

export const MS_IN_HOUR = 3_600_000;
export const MS_IN_DAY = 24 * MS_IN_HOUR;
/** Clocks change on a quarter of an hour, everywhere. */
const QUARTER_HOUR = MS_IN_HOUR / 4;

/** Each zone, with the states where most people live in it and the names that it goes by. */
const ZONES: readonly (readonly [zone: string, states: string, names?: RegExp])[] = [
  ["America/New_York", "CT DC DE FL GA IN KY MA MD ME MI NC NH NJ NY OH PA RI SC VA VT WV", /^e(?:[sd]?t|astern.*)$/i],
  ["America/Chicago", "AL AR IA IL KS LA MN MO MS ND NE OK SD TN TX WI", /^c(?:[sd]?t|entral(?: .*)?)$/i],
  ["America/Denver", "CO MT NM UT WY", /^m(?:[sd]?t|ountain.*)$/i],
  ["America/Los_Angeles", "CA NV OR WA", /^p(?:[sd]?t|acific(?: .*)?)$/i],
  ["America/Boise", "ID"],
  ["America/Phoenix", "AZ", /^arizona$/i],
  ["America/Anchorage", "AK", /^a(?:k[sd]?t|laska)$/i],
  ["Pacific/Honolulu", "HI", /^h(?:st|awaii)$/i],
  ["America/Puerto_Rico", "PR VI", /^a(?:st|tlantic)$/i],
  ["Pacific/Guam", "GU MP"],
  ["Pacific/Pago_Pago", "AS"],
];

/** A time zone, by the platform's own rules. Times are milliseconds since 1970; a wall time is what its clocks show. */
export class TimeZone {
  readonly name: string;
  private readonly clock: Intl.DateTimeFormat;
  private readonly offsetOfQuarter = memoize((quarter: number) => this.askOffset(quarter * QUARTER_HOUR));
  /** A day's one offset, or undefined on a day when the clocks change. */
  private readonly offsetOfDay = memoize((day: number) => {
    const offset = this.askOffset(day * MS_IN_DAY);
    return offset === this.askOffset((day + 1) * MS_IN_DAY) ? offset : undefined;
  });

  /** The one offset from the day before to the day after, or NaN. Records come in order, so the last is kept at hand. */
  private readonly steady = { day: NaN, offset: NaN };

  constructor(name: string) {
    const [numeric, hourCycle] = ["numeric", "h23"] as const;
    const parts = { year: numeric, month: numeric, day: numeric, hour: numeric, minute: numeric };
    this.clock = new Intl.DateTimeFormat("en-US", { timeZone: name, hourCycle, ...parts });
    this.name = this.clock.resolvedOptions().timeZone;
  }

  private steadyOffset(time: number): number {
    const { steady } = this;
    const day = Math.floor(time / MS_IN_DAY);
    if (day !== steady.day) {
      const [before, during, after] = [day - 1, day, day + 1].map(this.offsetOfDay);
      steady.day = day;
      steady.offset = before === during && during === after ? (during ?? NaN) : NaN;
    }
    return steady.offset;
  }

  offsetAt(instant: number): number {
    const steady = this.steadyOffset(instant);
    return Number.isNaN(steady) ? this.offsetNearChange(instant) : steady;
  }

  private offsetNearChange(instant: number): number {
    return (
      this.offsetOfDay(Math.floor(instant / MS_IN_DAY)) ?? this.offsetOfQuarter(Math.floor(instant / QUARTER_HOUR))
    );
  }

  /** When the clocks showed this time. In the hour that autumn repeats, the first time that is not before `earliest`. */
  instantOf(wall: number, earliest = -Infinity): number {
    const steady = this.steadyOffset(wall);
    if (!Number.isNaN(steady)) return wall - steady;
    const before = this.offsetNearChange(wall - MS_IN_DAY);
    const after = this.offsetNearChange(wall + MS_IN_DAY);
    if (before === after || this.offsetNearChange(wall - after) !== after) return wall - before;
    return this.offsetNearChange(wall - before) === before && wall - before >= earliest ? wall - before : wall - after;
  }

  private askOffset(instant: number): number {
    const [month = 1, day, year = 0, hour, minute] = this.clock.format(instant).split(/\D+/).map(Number);
    return Date.UTC(year, month - 1, day, hour, minute) - instant;
  }
}

/** By its IANA name or a US one. "EST" means Eastern time with its daylight saving, as people use it. */
export const zoneNamed = memoize((name: string) => {
  return new TimeZone(ZONES.find(([, , names]) => names?.test(name))?.[0] ?? name.replaceAll(" ", "_"));
});

export function mainZoneOf(state: State): TimeZone {
  const [name] = ZONES.find(([, states]) => states.includes(state)) ?? [];
  if (!name) throw new Error(`${state} has no time zone`);
  return zoneNamed(name);
}

/** The zones in which most US switches keep their clocks, by hours behind UTC in winter. */
export const USUAL_ZONES: Record<number, string> = {
  0: "UTC",
  5: "Eastern",
  6: "Central",
  7: "Mountain",
  8: "Pacific",
};

/** The zone in a record's own column: a name, "GMT-05:00-Eastern(US)", an offset, or minutes west of Greenwich. */
export function zoneInRecord(text: string, local: TimeZone): TimeZone | undefined {
  const [, sign, hours, minutesWest] = /^(?:(?:gmt|utc)?([+-])(\d\d?)(?::?00)?|(0|\d{3}))$/i.exec(text) ?? [];
  if (minutesWest) {
    const isLocal = [0, 180].some(
      (day) => local.offsetAt((20_089 + day) * MS_IN_DAY) === Number(minutesWest) * -60_000,
    );
    text = isLocal ? local.name : (USUAL_ZONES[Number(minutesWest) / 60] ?? "?");
  }
  // These zones' names have the sign the other way round.
  if (hours) text = `Etc/GMT${sign === "-" ? "+" : "-"}${Number(hours)}`;
  return known(
    attempt(() =>
      readTimeZone(text.replace(/^gmt[+-][\d:]+-?(?=[a-z])|-?\(.*/gi, "").replace(/^gmt-[a-z].*/i, "UTC"), ""),
    ),
  );
}

export function readTimeZone(cell: Cell, argument: string): TimeZone {
  try {
    return zoneNamed(String(cell).trim());
  } catch {
    throw unreadable(argument, cell, "is not a time zone. Use a name such as America/New_York, Central or UTC.");
  }
}
