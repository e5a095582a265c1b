import Papa from "papaparse";
import { LIMITS } from "../limits";
import type { Dialect } from "./delimiter";

type Fields = string[];
/** How exports keep Excel from dropping leading zeros: ="007". */
const TEXT_FORMULA = /^="(.*)"$/s;

function lineCount(text: string): number {
  let count = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Lines with no quote, in half the time that Papa Parse takes for them. */
function splitPlain(text: string, delimiter: string): Fields[] {
  const rows: Fields[] = [];
  let mark = text.indexOf(delimiter);
  for (let start = 0, width = 1; start <= text.length;) {
    const lineEnd = text.indexOf("\n", start);
    const end = lineEnd < 0 ? text.length : lineEnd;
    const fields = new Array<string>(width);
    let count = 0;
    for (; mark >= 0 && mark < end; mark = text.indexOf(delimiter, start)) {
      fields[count++] = text.slice(start, mark);
      start = mark + 1;
    }
    fields[count++] = text.slice(start, end);
    if (count !== width) fields.length = width = count;
    rows.push(fields);
    start = end + 1;
  }
  return rows;
}

/**
 * Splits blocks of lines into rows. Papa Parse reads what is well formed; a block with doubtful quotes is gone
 * through line by line, so that a stray quote stays a character of its own row and swallows no other.
 */
export class RowSplitter {
  private readonly parser: Papa.Parser;
  /** A quote that opens a field after spaces or "=", which Papa Parse takes for text. */
  private readonly lateQuote: RegExp;
  /** Quotes count only where they wrap a whole field, with those inside it doubled. */
  private readonly wrappedField: RegExp;
  /** The same, from a writer that does not double them. */
  private readonly carelessField: RegExp;
  /** Lines from a quote that was still open at the end of the last block. */
  private waiting: string[] = [];

  constructor(private readonly dialect: Dialect) {
    const mark = `[${dialect.delimiter}]`;
    this.parser = new Papa.Parser({ delimiter: dialect.delimiter, newline: "\n" });
    this.lateQuote = new RegExp(`(?:^|${mark})(?: +|=)"`, "m");
    const fieldWith = (inside: string): RegExp =>
      new RegExp(`(?: *=?"(${inside})" *|([^${dialect.delimiter}]*))${mark}`, "gy");
    this.wrappedField = fieldWith('[^"]*(?:""[^"]*)*');
    this.carelessField = fieldWith(".{0,1000}?");
  }

  split(text: string, isLast: boolean): Fields[] {
    const rows = (this.waiting.length === 0 ? this.wellFormed(text) : undefined) ?? this.lineByLine(text, isLast);
    return text.includes('="') ? rows.map((row) => row.map((field) => field.replace(TEXT_FORMULA, "$1"))) : rows;
  }

  private parse(text: string): Papa.ParseResult<Fields> {
    return this.parser.parse(text, 0, false) as Papa.ParseResult<Fields>;
  }

  get isMidRow(): boolean {
    return this.waiting.length > 0;
  }

  private wellFormed(text: string): Fields[] | undefined {
    if (!text.includes('"')) return splitPlain(text, this.dialect.delimiter);
    const { data, errors } = this.parse(text);
    return errors.length === 0 && data.length === lineCount(text) && !this.lateQuote.test(text) ? data : undefined;
  }

  private lineByLine(text: string, isLast: boolean): Fields[] {
    const lines = [...this.waiting, ...text.split("\n")];
    const rows: Fields[] = [];
    let start = 0;
    while (start < lines.length) {
      const end = this.endOfRow(lines, start) ?? (isLast ? start + 1 : undefined);
      if (end === undefined) break;
      rows.push(this.fieldsOf(lines.slice(start, end).join("\n")));
      start = end;
    }
    this.waiting = lines.slice(start);
    return rows;
  }

  /** The line after the row that begins at `start`, or undefined while its quote may yet close. */
  private endOfRow(lines: readonly string[], start: number): number | undefined {
    let text = "";
    for (let end = start; end < lines.length; end++) {
      const line = lines[end] ?? "";
      text += end === start ? line : `\n${line}`;
      if (text.length > LIMITS.cellCharacters) return start + 1;
      if (end > start && !line.includes('"')) continue;
      const { errors } = this.parse(text);
      if (errors.some(({ code }) => code === "InvalidQuotes")) return start + 1;
      if (errors.length === 0) return end > start && this.areRows(lines.slice(start, end + 1)) ? start + 1 : end + 1;
    }
    return undefined;
  }

  /** Two stray quotes can pair up into valid CSV. The lines that they join are each as wide as the table. */
  private areRows(lines: readonly string[]): boolean {
    const { width } = this.dialect;
    const isWide = (line: string): boolean => this.splitBy(this.wrappedField, line).length >= width;
    return width > 1 && isWide(lines[0] ?? "") && lines.filter(isWide).length > Math.max(1, lines.length / 2);
  }

  private fieldsOf(text: string): Fields {
    const { data, errors } = this.parse(text);
    const [fields = [""]] = data;
    if (errors.length === 0 && !this.lateQuote.test(text)) return fields;
    const wrapped = this.splitBy(this.wrappedField, text);
    if (errors.length === 0 || wrapped.length < this.dialect.width) return wrapped;
    // The row's width shows which reading is right.
    const careless = this.splitBy(this.carelessField, text);
    return careless.length === this.dialect.width ? careless : wrapped;
  }

  private splitBy(field: RegExp, text: string): Fields {
    const fields = (text + this.dialect.delimiter).matchAll(field);
    return Array.from(fields, ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare ?? "");
  }
}
