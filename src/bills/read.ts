// A bill's sheet to its entries.
import { columnLetters } from "../files/column-letters";
import type { SheetInfo } from "../files/read/sheet";
import { columnLabel } from "../tables/header";
import type { Grid } from "../values/cell";
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import { INVOICE_COLUMNS, type InvoiceField } from "./columns";
import { type Entry, type InvoiceHeading, type Origin, type Place, otherEntry } from "./entry";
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
  /** The first header's place among the rows, or -1 on a sheet without one, such as a face page. */
  headerIndex: number;
  columns: ColumnReading[];
  format: TableFormat;
}

export interface BillFile {
  /** Empty for cells that came from no file. */
  name: string;
  sheets: readonly BillSheet[];
}

/** How much of what an invoice states was found in its lines. */
export interface InvoiceProof {
  invoice: InvoiceHeading;
  file: string;
  /** Its own total of the new charges, if it states one. */
  stated: Cents | undefined;
  /** What it asks to be paid, with earlier balances, if it says. */
  amountDue: Cents | undefined;
  /** The lines that were read and that the stated total covers. Without one: all but payments and balances. */
  read: Cents;
  /** stated − read, where that is more than nothing. Say `text` before any result then. */
  missing: Cents;
  /** The totals at which the missing dollars first show. */
  gaps: Place[];
  /** One or two sentences that say all this. */
  text: string;
}

export interface BillReading {
  /** Those that were read. */
  sheets: SheetReading[];
  /** One for each invoice, in the order of the files. */
  proofs: InvoiceProof[];
  /** The files that hold no bill that can be read. */
  failures: { file: string; message: string }[];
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
  const heading: InvoiceHeading = {
    number: "",
    date: settings.invoiceDate,
    carrier: settings.carrier ? settings.book.catalog.readCarrier(settings.carrier, "carrier") : "",
    state: settings.state,
    account: "",
    period: undefined,
    dueDate: undefined,
    factors: {},
  };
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
    proofs: [],
    failures: [],
    totalMismatches: totals.close(totals.hasOpenSubtotals ? yield* groups.sums([LINES_READ, 1]) : new Set()),
    unknownDescriptions: [...bill.unknown.values()],
    notes: notesOn(format, settings),
  };
}
