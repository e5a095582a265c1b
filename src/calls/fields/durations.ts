import { type DecimalMark, MarkEvidence, provenMark, withDecimalPoint } from "../../tables/column-numbers";
import type { Cell } from "../../values/cell";
import { Vocabulary } from "../../values/names";
import { parseNumber } from "../../values/numbers";
import { MS_IN_DAY, MS_IN_HOUR } from "./time-zones";

/** How one column writes its bare numbers. */
export interface DurationStyle {
  /** Or EMI, for minutes, seconds and tenths written as MMMMSST. */
  msPerUnit: number;
  /** Undefined where the column leaves it open whether 1,234 is a thousand or one. */
  decimalMark: DecimalMark | undefined;
}

export const MS_IN_MINUTE = 60_000;
const EMI = -1;
export const MS_IN_UNIT = {
  seconds: 1_000,
  minutes: MS_IN_MINUTE,
  tenths: 100,
  hundredths: 10,
  milliseconds: 1,
  emi: EMI,
};
export type DurationUnit = keyof typeof MS_IN_UNIT;
export const DURATION_UNITS = new Vocabulary<DurationUnit>({
  seconds: ["s", "sec"],
  minutes: ["min"],
  tenths: [],
  hundredths: [],
  milliseconds: ["ms"],
  emi: ["mmmmsst"],
});

const CLOCK = /^(-?)(?:(\d+):(?=\d\d?:))?(\d+):([0-5]?\d(?:[.,]\d+)?)$/;
const WORDED =
  /^(?:pt)?(?:(\d+) ?h(?:ou)?r?s? ?)?(?:(\d+(?:\.\d+)?) ?m(?:in(?:ute)?s?)? ?)?(?:(\d+(?:\.\d+)?) ?s(?:ec(?:ond)?s?)?)?$/;
const NONE = /^(?:|-|null|n\/?a|\\n)$/;
/** Reads as a thousand in one locale and as one in another. */
const EITHER_WAY = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/milli|msec|\bms\b/, 1],
  [/tenths?(?: of (?:a )?sec|$)|decisec/, 100],
  [/hundredth|centisec/, 10],
  [/mmmmsst/, EMI],
  [/sec|\bs\b/, 1_000],
  [/minute|\bmins?\b|\bmou\b/, MS_IN_MINUTE],
  [/\bhours\b|\bhrs\b/, MS_IN_HOUR],
];

/** The unit that a header states, in milliseconds. */
export function unitNamedBy(words: string): number | undefined {
  return UNITS.find(([name]) => name.test(words))?.[1];
}

/** Excel holds 0:01:30 as a fraction of a day, and a function cannot see the format. */
function areFractionsOfDay(cells: readonly Cell[], hasUnit: boolean): boolean {
  const values = cells.map(Number).filter((value) => value > 0);
  const isWholeSeconds = (value: number): boolean => Math.abs(value * 86_400 - Math.round(value * 86_400)) < 1e-3;
  const fitting = values.filter((value) => value < 1 && isWholeSeconds(value));
  return fitting.length * 2 > values.length && fitting.some((value) => String(value).length > (hasUnit ? 8 : 5));
}

function decimalMarkOf(cells: readonly Cell[], isEuropean: boolean): DecimalMark | undefined {
  const evidence = new MarkEvidence("");
  for (const [row, cell] of cells.entries()) evidence.see(cell, row);
  return provenMark([evidence]) ?? (isEuropean ? undefined : "point");
}

/** Decided once for a column, from its header's unit and its first cells. */
export function durationStyle(cells: readonly Cell[], unit: number | undefined, isEuropean: boolean): DurationStyle {
  const msPerUnit = areFractionsOfDay(cells, unit !== undefined) ? MS_IN_DAY : (unit ?? 1_000);
  return { msPerUnit, decimalMark: decimalMarkOf(cells, isEuropean) };
}

/** A bare number in milliseconds. */
export function scaled(value: number, msPerUnit: number): number | undefined {
  if (msPerUnit !== EMI) return Math.round(value * msPerUnit);
  const tenths = value % 1_000;
  return tenths < 600 && tenths % 1 === 0 ? (value - tenths) * 60 + tenths * 100 : undefined;
}

function parseWhole(text: string): number | undefined {
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

function parseBare(text: string, mark: DecimalMark | undefined): number | undefined {
  if (mark === undefined && EITHER_WAY.test(text)) return undefined;
  const pointed = String(withDecimalPoint(text, mark ?? (/,\d+$/.test(text) ? "comma" : "point")));
  if (/^\d+\.\d+$/.test(pointed)) return Number(pointed);
  return /\$|usd|cr/.test(pointed) ? undefined : parseNumber(pointed)?.toNumber();
}

function msOf(hours = "0", minutes = "0", seconds = "0"): number {
  return Math.round(
    Number(hours) * MS_IN_HOUR + Number(minutes) * MS_IN_MINUTE + Number(seconds.replace(",", ".")) * 1e3,
  );
}

/** Whole milliseconds, which add up exactly. Null where the cell is empty, undefined where it is unreadable. */
export function parseDuration(cell: Cell | undefined, style: DurationStyle): number | null | undefined {
  if (cell === null || cell === undefined || cell === "") return null;
  if (typeof cell === "boolean") return undefined;
  const plain = typeof cell === "number" ? cell : parseWhole(cell);
  if (plain !== undefined) return Number.isFinite(plain) ? scaled(plain, style.msPerUnit) : undefined;
  const text = String(cell).normalize("NFKC").trim().toLowerCase();
  if (NONE.test(text)) return null;
  const clock = CLOCK.exec(text);
  if (clock) return (clock[1] ? -1 : 1) * msOf(clock[2], clock[3], clock[4]);
  const worded = /\d ?[hms]/.test(text) ? WORDED.exec(text) : null;
  if (worded) return msOf(worded[1], worded[2], worded[3]);
  const bare = parseBare(text, style.decimalMark);
  return bare === undefined ? undefined : scaled(bare, style.msPerUnit);
}
