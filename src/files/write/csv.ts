import { formatDay } from "../../values/calendar";
import type { Cell } from "../../values/cell";
import { Decimal } from "../../values/decimal";
import type { Monitor } from "../../values/pause";
import { DATE_FORMAT, type Look, looksOf, MONEY_FORMAT, type OutputSheet, type Rows } from "./sheet";
import { encodeRows } from "./slices";

/** Without it Excel reads the file in a legacy code page. */
const BYTE_ORDER_MARK = Uint8Array.of(0xef, 0xbb, 0xbf);
const RUNS_AS_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\$?\d[\d,]*(?:\.\d+)?$/;
/** Semicolons and tabs too, since a spreadsheet may split at them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^ | $/;

function numberField(value: number, { numberFormat }: Look): string {
  if (numberFormat === DATE_FORMAT) return formatDay(Math.floor(value));
  if (numberFormat === MONEY_FORMAT && Number(value.toFixed(2)) === value) return value.toFixed(2);
  const text = String(value);
  return text.includes("e") ? new Decimal(value).toString() : text;
}

/** An apostrophe keeps a spreadsheet from running the text. */
function textField(text: string): string {
  const safe = RUNS_AS_FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function field(cell: Cell, look: Look): string {
  if (typeof cell === "string") return textField(cell);
  if (typeof cell === "number") return numberField(cell, look);
  return cell === null ? "" : String(cell).toUpperCase();
}

/** A sheet as UTF-8 CSV, in pieces. */
export async function* csvChunks(sheet: OutputSheet<Rows>, monitor?: Monitor): AsyncGenerator<Uint8Array> {
  const looksIn = looksOf(sheet.formats);
  yield BYTE_ORDER_MARK;
  yield* encodeRows(
    sheet.rows,
    (row, index) => {
      const lookAt = looksIn(index);
      return `${row.map((cell, column) => field(cell, lookAt(column))).join(",")}\r\n`;
    },
    monitor,
  );
}
