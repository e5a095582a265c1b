import type { Cell, Row } from "../values/cell";
import type { DateReader } from "./fields/date-reader";
import { type DurationStyle, parseDuration } from "./fields/durations";
import { type PhoneNumber, readNumber } from "./fields/phone-numbers";
import { parseStamp, type Stamp } from "./fields/stamps";
import type { Fingerprint } from "./repeats";

/** What exports write where a record has no identifier. */
export const NO_ID = /^(?:0*|-+|null|none|n\/?a|\\n)$/i;

/** One record's cells. These are a row's; `LineCells` gives the same answers from a line's bytes. */
export class RecordCells {
  constructor(public row: Row = []) {}

  get length(): number {
    return this.row.length;
  }

  all(): Row {
    return this.row;
  }

  cell(index: number): Cell {
    return this.row[index] ?? null;
  }

  stamp(index: number, dates: DateReader): Stamp | null | undefined {
    return parseStamp(this.cell(index), dates);
  }

  duration(index: number, style: DurationStyle): number | null | undefined {
    return parseDuration(this.cell(index), style);
  }

  number(index: number, prefixes: readonly string[]): PhoneNumber {
    return readNumber(this.cell(index), prefixes);
  }

  hasId(index: number): boolean {
    return !NO_ID.test(String(this.cell(index)));
  }

  /** A cell's words are its characters, four at a time. An empty one leaves no mark, so padding changes nothing. */
  stir(index: number, place: number, print: Fingerprint): void {
    const text = String(this.cell(index) || "");
    let word = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 255) print.add(code);
      word ^= code << ((at & 3) * 8);
      if ((at & 3) < 3 && at < text.length - 1) continue;
      print.add(word);
      word = 0;
    }
    if (text) print.add((place << 17) | text.length);
  }
}
