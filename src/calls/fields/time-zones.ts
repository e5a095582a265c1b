import { type Cell, unreadable } from "../../values/cell";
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

  constructor(name: string) {
    const [numeric, hourCycle] = ["numeric", "h23"] as const;
    const parts = { year: numeric, month: numeric, day: numeric, hour: numeric, minute: numeric };
    this.clock = new Intl.DateTimeFormat("en-US", { timeZone: name, hourCycle, ...parts });
    this.name = this.clock.resolvedOptions().timeZone;
  }

  offsetAt(instant: number): number {
    return (
      this.offsetOfDay(Math.floor(instant / MS_IN_DAY)) ?? this.offsetOfQuarter(Math.floor(instant / QUARTER_HOUR))
    );
  }

  /** When the clocks showed this time. In the hour that autumn repeats, the first time that is not before `earliest`. */
  instantOf(wall: number, earliest = -Infinity): number {
    const before = this.offsetAt(wall - MS_IN_DAY);
    const after = this.offsetAt(wall + MS_IN_DAY);
    if (before === after || this.offsetAt(wall - after) !== after) return wall - before;
    return this.offsetAt(wall - before) === before && wall - before >= earliest ? wall - before : wall - after;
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

export function readTimeZone(cell: Cell, argument: string): TimeZone {
  try {
    return zoneNamed(String(cell).trim());
  } catch {
    throw unreadable(argument, cell, "is not a time zone. Use a name such as America/New_York, Central or UTC.");
  }
}
