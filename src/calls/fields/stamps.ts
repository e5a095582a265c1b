import { type Day, dayOf, UNIX_EPOCH } from "../../values/calendar";
import type { Cell, Row } from "../../values/cell";
import { validDay } from "../../values/dates";
import { memoize } from "../../values/memoize";
import { DateReader } from "./date-reader";
import { MS_IN_DAY, MS_IN_HOUR, zoneNamed } from "./time-zones";

export interface Stamp {
  /** Milliseconds since 1970, or since midnight for a time of day. */
  ms: number;
  /** An instant states its zone; a wall time does not; a time of day lacks the date too. */
  kind: "instant" | "wall" | "time of day";
}

/** What exports write where a call has no such moment, as an unanswered call has no answer. */
const NONE =
  /^(?:|0(?:\.0*)?|-+|null|none|n\/?a|nat|\\n|(?:0000-00-00|1970-01-01)(?:[t ]00:00:00[.0z]*)?|.* jan 0?1 1970)$/;
const TIME =
  /(?:^|t|[ ,_]+(?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?: ?([ap])\.?m\b\.?)?(?: ?(z|utc|gmt|(?:[ecmp]|ak)[sd]?t|[ah]st)\b)?(?: ?([+-])(\d\d?):?(\d\d)?\b)?/;
const COMPACT = /^((?:19|20)\d{6})[t_ -]?(\d\d)(\d\d)(\d\d(?:\.\d+)?)(z|[+-]\d{4})?$/;
const HOURS_BEHIND_UTC: Record<string, number | undefined> = { a: 4, e: 5, c: 6, m: 7, p: 8, ak: 9, h: 10 };
const [FIRST_DAY, END_DAY] = [dayOf(1990, 1, 1), dayOf(2100, 1, 1)];
const LONGEST_TEXT = 80;

function startOf(day: Day | undefined): number {
  return day !== undefined && day >= FIRST_DAY && day < END_DAY ? (day - UNIX_EPOCH) * MS_IN_DAY : NaN;
}

function stampOf(ms: number, kind: Stamp["kind"]): Stamp | undefined {
  return Number.isNaN(ms) ? undefined : { ms, kind };
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}

export function clockMs(hours: number, minutes: number, seconds: number): number {
  return hours < 24 && minutes < 60 && seconds < 61
    ? Math.round((hours * 3_600 + minutes * 60 + seconds) * 1_000)
    : NaN;
}

/** Of a date such as 20240315. NaN where there is no such day. */
export const startOfIsoDate = memoize((date: number) => {
  return startOf(validDay(Math.floor(date / 10_000), Math.floor(date / 100) % 100, date % 100));
});

/** "2024-03-15 10:00:00" and "2024-03-15T10:00:00Z", which most records have, without a regular expression. */
function parsePlainIso(text: string): Stamp | undefined {
  const isUtc = text.length === 20 && text[19] === "Z";
  if ((text.length !== 19 && !isUtc) || text[4] !== "-" || text[7] !== "-" || text[13] !== ":" || text[16] !== ":") {
    return undefined;
  }
  const date = twoDigits(text, 0) * 1e6 + twoDigits(text, 2) * 1e4 + twoDigits(text, 5) * 100 + twoDigits(text, 8);
  const time = clockMs(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17));
  return stampOf(startOfIsoDate(date) + time, isUtc ? "instant" : "wall");
}

/** A time of day or a serial as Excel holds them, or seconds, milliseconds or microseconds since 1970. */
export function parseNumeric(value: number): Stamp | undefined {
  if (value > 0 && value < 1) return { ms: Math.round(value * MS_IN_DAY), kind: "time of day" };
  // A serial cannot hold a whole second exactly.
  if (value < END_DAY) return stampOf(Math.round(startOf(value)), "wall");
  const ms = [value * 1_000, value, value / 1_000].find((scaled) => startOf(scaled / MS_IN_DAY + UNIX_EPOCH) > 0);
  return ms === undefined ? undefined : { ms: Math.round(ms), kind: "instant" };
}

function inZone(wall: number, zone: string, offset: number | undefined): Stamp | undefined {
  if (Number.isNaN(wall)) return undefined;
  if (offset !== undefined || /^[zug]/.test(zone)) return { ms: wall - (offset ?? 0), kind: "instant" };
  if (!zone) return { ms: wall, kind: "wall" };
  const behind = HOURS_BEHIND_UTC[zone.slice(0, -2)];
  if (behind === undefined) return { ms: zoneNamed(zone).instantOf(wall), kind: "instant" };
  return { ms: wall + (behind - (zone.endsWith("dt") ? 1 : 0)) * MS_IN_HOUR, kind: "instant" };
}

function parseSpelled(text: string, dates: DateReader): Stamp | undefined {
  const time = TIME.exec(text);
  if (!time) return stampOf(startOf(dates.read(text)), "wall");
  const [found, hours, minutes, seconds = "0", half, zone = "", sign, offsetHours, offsetMinutes = "0"] = time;
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const clock = clockMs(hour, Number(minutes), Number(seconds.replace(",", ".")));
  const date = (text.slice(0, time.index) + text.slice(time.index + found.length)).trim();
  if (!date) return zone || sign ? undefined : stampOf(clock, "time of day");
  const offset = sign ? Number(`${sign}1`) * clockMs(Number(offsetHours), Number(offsetMinutes), 0) : undefined;
  return Number.isNaN(offset) ? undefined : inZone(startOf(dates.read(date)) + clock, zone, offset);
}

/** Whether a cell holds a date, with or without a time. */
export function isStampAt(row: Row | undefined, index: number | undefined): boolean {
  const stamp = parseStamp(row?.[index ?? -1], new DateReader(false));
  return !!stamp && stamp.kind !== "time of day";
}

/** A moment in any usual spelling. Null where the cell says that there is none, undefined where it is unreadable. */
export function parseStamp(cell: Cell | undefined, dates: DateReader): Stamp | null | undefined {
  if (!cell) return null;
  const plain = typeof cell === "string" ? parsePlainIso(cell) : undefined;
  if (plain) return plain;
  const text = String(cell).normalize("NFKC").trim().toLowerCase().replace(/\s+/g, " ");
  if (NONE.test(text)) return null;
  if (text.length > LONGEST_TEXT) return undefined;
  if (COMPACT.test(text)) return parseSpelled(text.replace(COMPACT, "$1 $2:$3:$4$5"), dates);
  const isNumeric = /^\d+(?:[.,]\d+)?$/.test(text) && !/^\d{8}$/.test(text);
  return isNumeric ? parseNumeric(Number(text.replace(",", "."))) : parseSpelled(text, dates);
}
