// A bill's sheet to its entries.
import { columnLetters } from "../files/column-letters";
import type { SheetInfo } from "../files/read/sheet";
import { columnLabel } from "../tables/header";
import type { Grid } from "../values/cell";
import { eachIndex, type Work } from "../values/work";
import { INVOICE_COLUMNS, type InvoiceField } from "./columns";
import { type Entry, type Origin, otherEntry } from "./entry";
import { Cells } from "./fields/cells";
import { describer } from "./fields/descriptions";
import { GroupSums } from "./group-sums";
import { type BillContext, RowReader, type UnknownDescription } from "./layouts/flat";
import { readTitle } from "./layouts/titles";
import { notesOn } from "./notes";
import type { Settings } from "./options";
import { Repeats } from "./repeats";
import { StatedTotals, type TotalMismatch } from "./stated-totals";
import { columnOf, findFormat, type InvoiceHeader, type TableFormat } from "./table-format";

export interface BillSheet extends SheetInfo {
  rows: Grid;
  /** The spreadsheet's number for the first row that is given. By default, 1. */
  firstRow?: number | undefined;
}

/** How one of the invoice's columns was read. */
export interface ColumnReading {
  index: number;
  letter: string;
  header: string;
  /** Absent for a column that is only kept. */
  field: InvoiceField | undefined;
}

/** How a sheet was read. Every row but its header gave at least one entry. */
export interface SheetReading {
  origin: Origin;
  /** The rows as they were given. */
  rows: Grid;
  firstRow: number;
  /** The header's place among the rows. */
  headerIndex: number;
  columns: ColumnReading[];
  format: TableFormat;
}

export interface BillReading {
  sheets: SheetReading[];
  totalMismatches: TotalMismatch[];
  unknownDescriptions: UnknownDescription[];
  /** What the user should know of how the bill was read. */
  notes: string[];
}

/** The shares of the work that are done once the columns' formats are known, and after the lines. */
const [FORMATS_FOUND, LINES_READ] = [0.15, 0.98];

function columnsOf(header: InvoiceHeader): ColumnReading[] {
  return header.cells.map((_, index) => ({
    index,
    letter: columnLetters(index),
    header: columnLabel(header.cells, index),
    field: INVOICE_COLUMNS.fields.find((field) => columnOf(header, field) === index),
  }));
}

/** Hands each entry to `take` in the order of the rows, and keeps none. */
export function* readingBill(
  origin: Origin,
  sheet: BillSheet,
  settings: Settings,
  take: (entry: Entry) => void,
): Work<BillReading> {
  const { rows, firstRow = 1 } = sheet;
  const format = yield* findFormat({ ...sheet, firstRow }, settings, FORMATS_FOUND);
  const { header, laterHeaders } = format;
  const totals = new StatedTotals(() => Math.ceil(reader.cells.roundedAmounts / 2));
  const heading = { number: "", date: settings.invoiceDate };
  const bill: BillContext = { origin, settings, describe: describer(settings), heading, totals, unknown: new Map() };
  let reader = new RowReader(new Cells(header, format), bill);
  const bare = { origin, column: undefined, invoice: heading, description: "", office: "" };
  rows
    .slice(0, header.index)
    .forEach((row, at) => take(readTitle(row, { ...bare, row: at + firstRow }, format, totals)));

  const [groups, repeats] = [new GroupSums(rows.length), new Repeats(rows)];
  yield* eachIndex([header.index + 1, rows.length], [FORMATS_FOUND, LINES_READ], (index) => {
    const later = laterHeaders.get(index);
    if (later) {
      if (later.columns !== reader.cells.header.columns) reader = new RowReader(new Cells(later, format), bill);
      totals.mark();
      take(otherEntry({ ...bare, row: index + firstRow }, "text", "A repeated header."));
      return;
    }
    const entry = reader.read(rows[index] ?? [], index + firstRow);
    if (entry.kind === "charge" || entry.kind === "unreadable") {
      const earlier = repeats.earlier(index);
      if (earlier !== undefined) entry.sameAs = { origin, row: earlier + firstRow, column: undefined };
    }
    if (entry.kind === "charge") groups.add(entry);
    take(entry);
  });

  return {
    sheets: [{ origin, rows, firstRow, headerIndex: header.index, columns: columnsOf(header), format }],
    totalMismatches: totals.close(totals.hasOpenSubtotals ? yield* groups.sums([LINES_READ, 1]) : new Set()),
    unknownDescriptions: [...bill.unknown.values()],
    notes: notesOn(format, settings),
  };
}
