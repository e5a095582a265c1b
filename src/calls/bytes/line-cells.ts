// A line's cells, read where they lie among the file's bytes. Only an unusual spelling becomes a string.
import { LIMITS } from "../../files/limits";
import type { Cell, Row } from "../../values/cell";
import { RecordCells } from "../cells";
import type { DateReader } from "../fields/date-reader";
import { type DurationStyle, scaled } from "../fields/durations";
import { type PhoneNumber, plainNumber, UNKNOWN } from "../fields/phone-numbers";
import { clockMs, parseNumeric, type Stamp, startOfIsoDate } from "../fields/stamps";
import type { Fingerprint } from "../repeats";

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const PLUS = 43;
const HYPHEN = 45;
const ZERO = 48;
const ONE = 49;
const COLON = 58;
const EQUALS = 61;
const Z = 90;
/** "null" is the longest way to write that there is no identifier, zeros and hyphens apart. */
const LONGEST_NO_ID = 4;

const ZEROS = 0x30300000;

/** The value of four bytes, the first the highest. -1 unless all are digits. */
function fourDigits(word: number): number {
  const digits = word ^ 0x30303030;
  if (((digits + 0x76767676) | digits) & 0x80808080) return -1;
  const pairs = ((digits >> 8) & 0x00ff00ff) * 10 + (digits & 0x00ff00ff);
  return (pairs >> 16) * 100 + (pairs & 0xffff);
}

/** Goes through a block of plain lines: ASCII, with quotes only around whole cells and no line break inside one. */
export class LineCells extends RecordCells {
  /** Where the next line starts. */
  private at = 0;
  private count = 0;
  private bytes: Uint8Array = new Uint8Array();
  private view: DataView = new DataView(new ArrayBuffer(0));
  private text: string | undefined;
  private readonly starts = new Int32Array(LIMITS.columns);
  private readonly ends = new Int32Array(LIMITS.columns);
  /** 1 for a cell that holds doubled quotes. */
  private readonly escaped = new Uint8Array(LIMITS.columns);
  /** 1 for a byte that is text wherever it stands. */
  private readonly ordinary = new Uint8Array(256);
  private readonly delimiter: number;
  /** The last date that was read, by its bytes. */
  private readonly latest = { year: 0, month: 0, day: 0, start: NaN };

  constructor(delimiter: string) {
    super();
    this.delimiter = delimiter.charCodeAt(0);
    this.ordinary.fill(1, SPACE, 128)[TAB] = 1;
    this.ordinary[QUOTE] = this.ordinary[this.delimiter] = 0;
  }

  open(bytes: Uint8Array): void {
    [this.bytes, this.text, this.at] = [bytes, undefined, 0];
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  /** Moves to the next line. False if that is not plain. */
  next(): boolean {
    const { bytes, starts, ends, escaped, delimiter } = this;
    const { length } = bytes;
    let { at } = this;
    for (let count = 0; count < starts.length; at++) {
      const isQuoted = at < length && bytes[at] === QUOTE;
      escaped[count] = 0;
      starts[count] = isQuoted ? ++at : at;
      at = isQuoted ? this.closingQuote(at, count) : this.textEnd(at);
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

  /** The first byte that is not ordinary. Four are tested at once, and a space among them needs a second look. */
  private textEnd(from: number): number {
    const { bytes, view, ordinary } = this;
    const { length } = bytes;
    const delimiters = Math.imul(this.delimiter, 0x01010101);
    for (let at = from; at < length; at++) {
      for (; at + 4 < length; at += 4) {
        const word = view.getInt32(at, true);
        const found = (word | (word - 0x23232323) | ((word ^ delimiters) - 0x01010101)) & 0x80808080;
        if (found === 0) continue;
        at += (31 - Math.clz32(found & -found)) >> 3;
        break;
      }
      if (ordinary[bytes[at] as number] === 0) return at;
    }
    return length;
  }

  /** -1 where the cell is not plain. One that starts with = may be a formula that stands for text. */
  private closingQuote(first: number, cell: number): number {
    const { bytes, delimiter } = this;
    if (bytes[first] === EQUALS) return -1;
    for (let at = this.textEnd(first); at < bytes.length; at = this.textEnd(at + 1)) {
      const byte = bytes[at];
      if (byte === delimiter) continue;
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
    const { bytes, view } = this;
    const at = this.starts[index] as number;
    const isUtc = size === 20 && bytes[at + 19] === Z;
    if ((size === 19 || isUtc) && bytes[at + 13] === COLON && bytes[at + 16] === COLON) {
      const clock = fourDigits((view.getUint16(at + 11) << 16) | view.getUint16(at + 14));
      const seconds = fourDigits(ZEROS | view.getUint16(at + 17));
      const hours = (clock / 100) | 0;
      const ms = (clock | seconds) < 0 ? NaN : this.startOfDate(at) + clockMs(hours, clock - hours * 100, seconds);
      if (!Number.isNaN(ms)) return { ms, kind: isUtc ? "instant" : "wall" };
    }
    const sinceEpoch = size === 10 && bytes[at] === ONE ? this.digits(at + 1, 9) : -1;
    return sinceEpoch < 0 ? super.stamp(index, dates) : parseNumeric(1e9 + sinceEpoch);
  }

  private startOfDate(at: number): number {
    const { view, latest } = this;
    const year = view.getInt32(at);
    const month = view.getInt32(at + 4);
    const day = view.getUint16(at + 8);
    if (year !== latest.year || month !== latest.month || day !== latest.day) {
      const date = this.digits(at, 4) * 10_000 + this.digits(at + 5, 2) * 100 + this.digits(at + 8, 2);
      const isIso = this.bytes[at + 4] === HYPHEN && this.bytes[at + 7] === HYPHEN;
      Object.assign(latest, { year, month, day, start: isIso ? startOfIsoDate(date) : NaN });
    }
    return latest.start;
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
      const { view } = this;
      const areaCode = fourDigits(0x30000000 | (view.getInt32(end - 10) >>> 8));
      const exchange = fourDigits(0x30000000 | (view.getInt32(end - 7) >>> 8));
      const line = fourDigits(view.getInt32(end - 4));
      const plain = (areaCode | exchange | line) < 0 ? UNKNOWN : plainNumber(areaCode, exchange * 10_000 + line);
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
    const end = this.ends[index] as number;
    let at = end - size;
    for (; at + 4 <= end; at += 4) print.add(this.view.getInt32(at, true));
    let last = 0;
    for (let back = end - 1; back >= at; back--) last = (last << 8) | (this.bytes[back] as number);
    if (at < end) print.add(last);
    print.add((place << 17) | size);
  }
}
