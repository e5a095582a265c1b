import { type Grid, isBlank, type Row } from "../values/cell";
import { RatebookError } from "../values/errors";
import type { Fault } from "./columns";
import type { CallField } from "./column-names";
import { findLayout, isBlankRow, type Layout, layoutStartedBy } from "./layout";
import { RecordReader } from "./records";
import type { CallCounter } from "./counter";

/** The layout, and how each column writes its values, are decided from this many rows that are not blank. */
const SAMPLE_ROWS = 1_000;
const TOTAL = /^\W*(?:grand |sub-?|report )?totals?(?:\W*$|:| (?:for|of|calls|records|minutes|seconds|duration)\b)/i;
/** Cisco's second row. */
const COLUMN_TYPE = /^\s*(?:integer|varchar\(\d+\)|uniqueidentifier)\s*$/i;

export interface SheetFacts {
  /** Only in a workbook. */
  name?: string;
  /** Only in a text file. */
  delimiter?: string;
}

/** Takes one sheet's rows in order, in batches of any size, and accounts for each in the counts. */
export class SheetCounter {
  /** Why the sheet holds no call records, once that is known. */
  refusal: RatebookError | undefined;
  private reader: RecordReader | undefined;
  private waiting: Row[] = [];
  private filled = 0;
  private rowNumber = 0;
  private readonly place: { sheet?: string };

  constructor(
    private readonly counts: CallCounter,
    private readonly facts: SheetFacts = {},
  ) {
    this.place = facts.name === undefined ? {} : { sheet: facts.name };
  }

  add(rows: Grid): void {
    for (const row of rows) {
      if (this.reader) this.take(row, this.reader);
      else if (this.refusal) return;
      else if (this.waiting.push(row) && !isBlankRow(row) && ++this.filled === SAMPLE_ROWS) this.begin();
    }
  }

  finish(): void {
    if (!this.reader && !this.refusal) this.begin();
    this.concludeLayout();
  }

  private begin(): void {
    const layout = findLayout(this.waiting, this.counts.settings.mapping);
    if (layout instanceof RatebookError) {
      this.refusal = layout;
      return;
    }
    const records = this.waiting.slice(layout.firstRecord);
    this.waiting = [];
    this.rowNumber = layout.firstRecord;
    this.use(layout, records);
    this.add(records);
  }

  private use(layout: Layout, records: Grid): void {
    const { delimiter } = this.facts;
    const sample = { layout, rows: records.filter((row) => !isBlankRow(row)), isEuropean: delimiter === ";" };
    this.concludeLayout();
    this.reader = new RecordReader(sample, this.counts.settings, delimiter !== undefined);
    const { name, header } = layout;
    const columns = Object.entries(layout.columns)
      .map(([field, index]) => {
        return { field: field as CallField, column: index + 1, header: header[index]?.toString().trim() ?? null };
      })
      .sort((one, other) => one.column - other.column);
    this.counts.layouts.push({ ...this.place, name, headerRow: header.length > 0 ? this.rowNumber : null, columns });
  }

  private concludeLayout(): void {
    for (const note of this.reader?.timing.conclude() ?? []) this.counts.notes.add(note);
  }

  private take(row: Row, reader: RecordReader): void {
    this.rowNumber++;
    const call = reader.read(row);
    if (typeof call === "string") this.setAside(row, call, reader.sample.layout);
    else this.counts.add(call, this.rowNumber, row, reader.identityOf(row));
  }

  /** Blank rows, headers and totals are no records. Anything else that cannot be read is rejected. */
  private setAside(row: Row, reason: Fault, { header }: Layout): void {
    const texts = row.filter((cell) => !isBlank(cell)).map(String);
    if (texts.every((text) => COLUMN_TYPE.test(text))) return;
    if (TOTAL.test(texts[0] ?? "")) return;
    if (header.length > 0 && header.every((cell, index) => isBlank(cell) || cell === row[index])) return;
    const layout = texts.some((text) => /^\W*\d/.test(text))
      ? undefined
      : layoutStartedBy(row, this.counts.settings.mapping);
    if (layout) this.use(layout, []);
    else this.counts.reject({ ...this.place, row: this.rowNumber, reason });
  }
}
