import { FIRST_DAY, formatDay, LAST_DAY } from "../../values/calendar";
import type { Cell } from "../../values/cell";
import { CELL_DIGITS } from "../../values/decimal";

/** What a number format makes of a number. */
export type NumberKind = "number" | "percent" | "date" | "time";

const MS_IN_DAY = 86_400_000;
const DAYS_BEFORE_1904 = 1_462;
/** A time format on a larger serial shows only the time of a full stamp. */
const LONGEST_DURATION_DAYS = 3_660;

/** The formats that a workbook names by number alone, the East Asian dates included. */
export function builtInKind(id: number): NumberKind {
  if (id === 9 || id === 10) return "percent";
  if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) return "time";
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : "number";
}

export function kindOfFormat(code: string): NumberKind {
  // Quoted and escaped text, colours and locales say nothing about the number.
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, "").toLowerCase();
  if (symbols.includes("%")) return "percent";
  if (/[#?]|^0/.test(symbols)) return "number";
  if (/[yd]/.test(symbols)) return "date";
  if (/[hs]|\[m/.test(symbols)) return "time";
  return symbols.includes("m") ? "date" : "number";
}

/** "09:05:30", with milliseconds where there are any. Hours go past 24 for a duration. */
function clockText(ms: number): string {
  const parts = [ms / 3_600_000, (ms / 60_000) % 60, (ms / 1_000) % 60];
  const clock = parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
  return ms % 1_000 ? `${clock}.${String(ms % 1_000).padStart(3, "0")}` : clock;
}

function stampText(serial: number): string {
  const ms = Math.round(serial * MS_IN_DAY);
  const day = formatDay(Math.floor(ms / MS_IN_DAY));
  return ms % MS_IN_DAY ? `${day}T${clockText(ms % MS_IN_DAY)}` : day;
}

/** A numeric cell. Where its format is what gives it meaning, it becomes text that says so: "40%", "00:01:30". */
export function numberCell(text: string, kind: NumberKind, is1904: boolean): Cell {
  const value = Number(text);
  // A long identifier would lose digits as a number.
  if (!Number.isFinite(value) || (text.length > CELL_DIGITS && /^\d+$/.test(text))) return text;
  if (kind === "number") return value;
  if (kind === "percent") return `${Number((value * 100).toPrecision(CELL_DIGITS))}%`;
  if (kind === "time" ? value < LONGEST_DURATION_DAYS : value > 0 && value < 1) {
    return `${value < 0 ? "-" : ""}${clockText(Math.round(Math.abs(value) * MS_IN_DAY))}`;
  }
  const serial = is1904 && value > 0 ? value + DAYS_BEFORE_1904 : value;
  return serial >= FIRST_DAY && serial < LAST_DAY + 1 ? stampText(serial) : value;
}
