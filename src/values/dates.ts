import { type Day, dayOf, daysInMonth, FIRST_DAY, LAST_DAY } from "./calendar";
import { type Cell, isBlank, missing, unreadable } from "./cell";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const LONGEST_TEXT = 64;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:t|,? (?:at )?)(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|gmt|[ecmp][sd]?t)?(?:[+-]\d\d(?::?\d\d)?)?$/;
const SPELLINGS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/,
  /^(?<year>(?:19|20)\d\d)(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\d\d?)[-/.](?<day>\d\d?)[-/.](?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,9})\.?[-/ ]?(?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<year>\d{4}|\d\d)$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[-/. ]{0,2}(?<month>[a-z]{3,9})\.?,?[-/ ]?(?<year>\d{4}|\d\d)$/,
  /^(?<year>\d{4})[-/ ](?<month>[a-z]{3,9})[-/ ](?<day>\d\d?)$/,
];

/** A date from its parts, if there is such a day. */
export function validDay(year: number, month: number, day: number): Day | undefined {
  if (year < 1900 || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  return fromSerial(dayOf(year, month, day));
}

function fromSerial(serial: number): Day | undefined {
  return serial >= FIRST_DAY && serial < LAST_DAY + 1 ? Math.floor(serial) : undefined;
}

function monthNumber(text: string): number {
  return Number(text) || MONTHS.findIndex((name) => name.startsWith(text)) + 1;
}

/** Two digits stand for 1930 to 2029, as in Excel. */
function yearNumber(text: string): number {
  const year = Number(text);
  return text.length > 2 ? year : year + (year < 30 ? 2000 : 1900);
}

function parseText(original: string): Day | undefined {
  const spelled = original.trim().toLowerCase().replace(/\s+/g, " ");
  if (spelled.length > LONGEST_TEXT) return undefined;
  // A date cell joined to "" arrives as its serial.
  if (/^\d{5}(\.\d+)?$/.test(spelled)) return fromSerial(Number(spelled));
  const text = spelled.replace(WEEKDAY, "").replace(TIME, "");
  for (const spelling of SPELLINGS) {
    const { year, month, day } = spelling.exec(text)?.groups ?? {};
    if (year && month && day) return validDay(yearNumber(year), monthNumber(month), Number(day));
  }
  return undefined;
}

/** A serial, ISO text or a US spelling, month first, with any time of day dropped. Undefined if it is none. */
export function parseDay(cell: Cell): Day | undefined {
  if (typeof cell === "string") return parseText(cell);
  if (typeof cell !== "number") return undefined;
  // Billing systems write 20240315 as a number, which is past every serial.
  return fromSerial(cell) ?? (cell > LAST_DAY ? parseText(String(cell)) : undefined);
}

export function readDay(cell: Cell, argument: string): Day {
  if (isBlank(cell)) throw missing(argument, "give a date such as 2024-03-15");
  const day = parseDay(cell);
  if (day === undefined) throw unreadable(argument, cell, "is not a date. Write 2024-03-15, or 3/15/2024 month first.");
  return day;
}
