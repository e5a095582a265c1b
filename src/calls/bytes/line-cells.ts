// A line's cells, read where they lie among the file's bytes. Only an unusual spelling becomes a string.
import { LIMITS } from "../../files/limits";
import type { Cell, Row } from "../../values/cell";
import { RecordCells } from "../cells";
import type { DateReader } from "../fields/date-reader";
import { type DurationStyle, scaled } from "../fields/durations";
import { type PhoneNumber, plainNumber, UNKNOWN } from "../fields/phone-numbers";
import { clockMs, parseNumeric, type Stamp, startOfIsoDate } from "../fields/stamps";
import type { Fingerprint } from "../repeats";

const [TAB, LF, CR, SPACE, QUOTE, PLUS, HYPHEN, ZERO, ONE, COLON, EQUALS, Z] = [
  9, 10, 13, 32, 34, 43, 45, 48, 49, 58, 61, 90,
];
/** "null" is the longest way to write that there is no identifier, zeros and hyphens apart. */
const LONGEST_NO_ID = 4;

/** Goes through a block of plain lines: ASCII, with quotes only around whole cells and no line break inside one. */
export class LineCells extends RecordCells {
  /** Where the next line starts. */
  private at = 0;
  private count = 0;
  private bytes: Uint8Array = new Uint8Array();
  private text: string | undefined;
  private readonly starts = new Int32Array(LIMITS.columns);
  private readonly ends = new Int32Array(LIMITS.columns);
  /** 1 for a cell that holds doubled quotes. */
  private readonly escaped = new Uint8Array(LIMITS.columns);
  /** 1 for a byte that is text wherever it stands. */
  private readonly ordinary = new Uint8Array(256);
  private readonly delimiter: number;
  private readonly latest = { date: 0, start: NaN };

  constructor(delimiter: string) {
    super();
    this.delimiter = delimiter.charCodeAt(0);
    this.ordinary.fill(1, SPACE, 127)[TAB] = 1;
    this.ordinary[QUOTE] = this.ordinary[this.delimiter] = 0;
  }

  open(bytes: Uint8Array): void {
    [this.bytes, this.text, this.at] = [bytes, undefined, 0];
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  /** Moves to the next line. False if that is not plain. */
  next(): boolean {
    const { bytes, ordinary, starts, ends, escaped, delimiter } = this;
    const { length } = bytes;
    let { at } = this;
    for (let count = 0; count < starts.length; at++) {
      const isQuoted = at < length && bytes[at] === QUOTE;
      escaped[count] = 0;
      starts[count] = isQuoted ? ++at : at;
      if (isQuoted) at = this.closingQuote(at, count);
      else while (at < length && ordinary[bytes[at] as number] === 1) at++;
      if (at < 0) return false;
      ends[count++] = isQuoted ? at++ : at;
      if (at < length && bytes[at] === delimiter) continue;
      if (at + 1 < length && bytes[at] === CR) at++;
      const isPlain = (at === length || bytes[at] === LF) && at - this.at <= LIMITS.cellCharacters;
      this.count = count;
      this.at = at + 1;
      return isPlain;
    }
    return false;
  }

  /** -1 where the cell is not plain. One that starts with = may be a formula that stands for text. */
  private closingQuote(first: number, cell: number): number {
    const { bytes, ordinary, delimiter } = this;
    for (let at = first; at < bytes.length && bytes[first] !== EQUALS; at++) {
      const byte = bytes[at] as number;
      if (ordinary[byte] === 1 || byte === delimiter) continue;
      if (byte !== QUOTE) break;
      if (at + 1 === bytes.length || bytes[at + 1] !== QUOTE) return at;
      this.escaped[cell] = 1;
      at++;
    }
    return -1;
  }

  override get length(): number {
    return this.count;
  }

  override all(): Row {
    return Array.from({ length: this.count }, (_, index) => this.cell(index));
  }

  override cell(index: number): Cell {
    if (index < 0 || index >= this.count) return null;
    const text = (this.text ??= new TextDecoder().decode(this.bytes)).slice(this.starts[index], this.ends[index]);
    return this.escaped[index] ? text.replaceAll('""', '"') : text;
  }

  private size(index: number): number {
    return index < this.count ? (this.ends[index] as number) - (this.starts[index] as number) : 0;
  }

  /** The value of up to nine digits. Far below zero where one is no digit. */
  private digits(from: number, count: number): number {
    let value = 0;
    for (let at = from; at < from + count; at++) {
      const digit = (this.bytes[at] as number) - ZERO;
      if (digit < 0 || digit > 9) return -1e9;
      value = value * 10 + digit;
    }
    return value;
  }

  override stamp(index: number, dates: DateReader): Stamp | null | undefined {
    const size = this.size(index);
    if (size === 0) return null;
    const { bytes, latest } = this;
    const at = this.starts[index] as number;
    const isUtc = size === 20 && bytes[at + 19] === Z;
    const isIso = (size === 19 || isUtc) && bytes[at + 4] === HYPHEN && bytes[at + 7] === HYPHEN;
    if (isIso && bytes[at + 13] === COLON && bytes[at + 16] === COLON) {
      const date = this.digits(at, 4) * 10_000 + this.digits(at + 5, 2) * 100 + this.digits(at + 8, 2);
      if (date !== latest.date) Object.assign(latest, { date, start: startOfIsoDate(date) });
      const hours = this.digits(at + 11, 2);
      const minutes = this.digits(at + 14, 2);
      const seconds = this.digits(at + 17, 2);
      const ms = (hours | minutes | seconds) < 0 ? NaN : latest.start + clockMs(hours, minutes, seconds);
      if (!Number.isNaN(ms)) return { ms, kind: isUtc ? "instant" : "wall" };
    }
    const sinceEpoch = size === 10 && bytes[at] === ONE ? this.digits(at + 1, 9) : -1;
    return sinceEpoch < 0 ? super.stamp(index, dates) : parseNumeric(1e9 + sinceEpoch);
  }

  override duration(index: number, style: DurationStyle): number | null | undefined {
    const size = this.size(index);
    if (size === 0) return null;
    const value = size <= 9 ? this.digits(this.starts[index] as number, size) : -1;
    return value < 0 ? super.duration(index, style) : scaled(value, style.msPerUnit);
  }

  override number(index: number, prefixes: readonly string[]): PhoneNumber {
    const size = this.size(index);
    if (size === 0) return UNKNOWN;
    const { bytes } = this;
    const end = this.ends[index] as number;
    if (size === 10 || (bytes[end - 11] === ONE && (size === 11 || (size === 12 && bytes[end - 12] === PLUS)))) {
      const areaCode = this.digits(end - 10, 3);
      const line = this.digits(end - 7, 7);
      const plain = areaCode < 0 ? UNKNOWN : plainNumber(areaCode, line);
      if (plain) return plain;
    }
    return this.isShortOrWord(end - size, end) ? UNKNOWN : super.number(index, prefixes);
  }

  /** An extension, or a word such as "anonymous". */
  private isShortOrWord(from: number, to: number): boolean {
    let digits = 0;
    for (let at = from; at < to; at++)
      if ((this.bytes[at] as number) - ZERO >= 0 && (this.bytes[at] as number) < COLON) digits++;
    return digits === 0 || (digits === to - from && digits < 8);
  }

  override hasId(index: number): boolean {
    const size = this.size(index);
    if (size === 0) return false;
    const first = this.bytes[this.starts[index] as number];
    return (size > LONGEST_NO_ID && first !== ZERO && first !== HYPHEN) || super.hasId(index);
  }

  override stir(index: number, place: number, print: Fingerprint): void {
    const size = this.size(index);
    if (size === 0) return;
    if (this.escaped[index]) {
      super.stir(index, place, print);
      return;
    }
    const { bytes } = this;
    const end = this.ends[index] as number;
    for (let at = end - size + 1; at < end; at += 2)
      print.add((bytes[at - 1] as number) | ((bytes[at] as number) << 16));
    print.add((size & 1 ? (bytes[end - 1] as number) : 0) | (place << 16) | (size << 26));
  }
}
