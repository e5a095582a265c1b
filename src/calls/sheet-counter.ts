import { type Grid, isBlank, type Row } from "../values/cell";
import { known, RatebookError } from "../values/errors";
import { type CallBatch, newBatch } from "./call";
import { RecordCells } from "./cells";
import type { CallField } from "./column-names";
import type { Fault } from "./columns";
import type { CallCounter } from "./counter";
import { findLayout, isBlankRow, isUnitsRow, type Layout, layoutStartedBy } from "./layout";
import { LayoutReader } from "./layout-reader";
import { recordsIn } from "./recognise";
import type { RecordsPlace } from "./totals";

/** The layout, and how each column writes its values, are decided from this many rows that are not blank. */
const SAMPLE_ROWS = 1_000;
const TOTAL = /^\W*(?:grand |sub-?|report )?totals?(?:\W*$|:| (?:for|of|calls|records|minutes|seconds|duration)\b)/i;

/** Takes one sheet's rows in order, in batches of any size, and accounts for each in the counts. */
export class SheetCounter {
  /** Why the sheet holds no call records, once that is known. */
  refusal: RatebookError | undefined;
  /** Absent while the first rows of a layout are gathered. */
  reader: LayoutReader | undefined;
  private waiting: Row[] = [];
  private filled = 0;
  /** The layout of a header in the middle of the sheet, as the header alone gives it. */
  private started: Layout | undefined;
  /** How many rows have been taken. */
  rowNumber = 0;
  private readonly rowsBefore: number;

  /** Only a text file has a delimiter. */
  constructor(
    private readonly counts: CallCounter,
    private readonly place: RecordsPlace,
    private readonly delimiter?: string,
  ) {
    this.rowsBefore = counts.open(place);
  }

  add(rows: Grid): void {
    for (let at = 0; at < rows.length && !this.refusal;) {
      if (this.reader) at = this.read(rows, at, this.reader);
      else {
        const row = rows[at++] ?? [];
        this.waiting.push(row);
        if (!isBlankRow(row) && ++this.filled === SAMPLE_ROWS) this.begin();
      }
    }
  }

  finish(): void {
    while (!this.reader && !this.refusal) this.begin();
    this.conclude();
  }

  private begin(): void {
    const { waiting, counts, delimiter } = this;
    const found = findLayout(waiting, counts.settings);
    const layout = this.started && known(found)?.headerRow !== 1 ? this.started : found;
    if (layout instanceof RatebookError) {
      this.refusal = layout;
      return;
    }
    const { vendor, labels, headerRow, firstRecord } = layout;
    const records = waiting.slice(firstRecord);
    const end = records.findIndex((row) => this.startedBy(row, layout));
    const rows = records
      .slice(0, end < 0 ? undefined : end)
      .flatMap((row) => (vendor ? recordsIn(row, vendor) : [row]))
      .filter((row) => !isBlankRow(row) && !isHeaderOf(row, layout));
    this.reader = new LayoutReader({ layout, rows, delimiter }, counts.settings);
    const columns = Object.entries(layout.columns)
      .map(([field, index]) => {
        const header = (headerRow ? layout.header : labels)[index]?.toString().trim() ?? null;
        return { field: field as CallField, column: index + 1, header };
      })
      .sort((one, other) => one.column - other.column);
    counts.layouts.push({
      ...this.place,
      name: vendor?.name ?? "table",
      headerRow: headerRow && this.rowNumber + headerRow,
      columns,
    });
    [this.waiting, this.filled] = [[], 0];
    this.rowNumber += firstRecord;
    this.add(records);
  }

  private conclude(): void {
    for (const note of this.reader?.conclude() ?? []) this.counts.note(note);
  }

  /** Reads on to the end, or to the header of another layout, and gives the index at which it stopped. */
  private read(rows: Grid, first: number, reader: LayoutReader): number {
    const { layout } = reader.sample;
    const vendor = (layout.vendor?.cut ?? layout.vendor?.continues) ? layout.vendor : undefined;
    const [batch, cells] = [newBatch(rows.length - first), new RecordCells()];
    let at = first;
    for (; at < rows.length && this.reader; at++) {
      const row = rows[at] ?? [];
      for (cells.row of vendor ? recordsIn(row, vendor) : [row]) {
        const fault = reader.read(cells, at - first + 1, batch);
        if (!fault) continue;
        this.started = this.startedBy(row, layout);
        if (this.started) {
          this.conclude();
          this.reader = undefined;
        } else this.setAside(cells.row, at - first + 1, fault, layout);
      }
    }
    if (!this.reader) at--;
    this.addBatch(batch, at - first);
    return at;
  }

  /** Takes the calls of the next so many rows. */
  addBatch(batch: CallBatch, rowCount: number): void {
    this.counts.add(batch, this.rowsBefore + this.rowNumber);
    this.rowNumber += rowCount;
  }

  startedBy(row: Row, layout: Layout): Layout | undefined {
    return isHeaderOf(row, layout) || isBlankRow(row) ? undefined : layoutStartedBy(row, this.counts.settings);
  }

  /** Blank rows, headers, units and totals are no records. Anything else that cannot be read is rejected. */
  setAside(row: Row, rowInBatch: number, reason: Fault, layout: Layout): void {
    const first = row.find((cell) => !isBlank(cell));
    if (first === undefined || TOTAL.test(String(first)) || isUnitsRow(row) || isHeaderOf(row, layout)) return;
    this.counts.reject(this.rowsBefore + this.rowNumber + rowInBatch, reason);
  }
}

function isHeaderOf(row: Row, { header }: Layout): boolean {
  return header.length > 0 && header.every((cell, index) => isBlank(cell) || cell === row[index]);
}
