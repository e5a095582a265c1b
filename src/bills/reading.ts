// Outlined sheets and pages to their entries.
import { columnLetters } from "../files/column-letters";
import { columnLabel, findHeader } from "../tables/header";
import type { Grid } from "../values/cell";
import { badInput } from "../values/errors";
import { eachIndex, type Work } from "../values/work";
import { INVOICE_COLUMNS, type InvoiceField } from "./columns";
import type { Entry, Origin } from "./entry";
import type { Essential } from "./fields/item";
import { InvoiceFinder, type InvoiceStarts, joinInvoices } from "./invoices";
import { notesOnSelection, notesOnSettings, notesOnTable } from "./notes";
import type { Settings } from "./options";
import { NO_HEADER, type Outline } from "./outline";
import type { Part } from "./part";
import { EntryQueue, type InvoiceRead } from "./queue";
import { PartReader } from "./read-part";
import type { TotalMismatch } from "./stated-totals";
import { columnOf, type InvoiceHeader, type TableFormat } from "./table-format";

/** How one of the invoice's columns was read. */
export interface ColumnReading {
  index: number;
  letter: string;
  header: string;
  /** Absent for a column that is only kept. */
  field: InvoiceField | undefined;
}

/** How a sheet or a page was read. Every row but its header gave at least one entry. */
export interface SheetReading {
  origin: Origin;
  /** As they were given. A page's stand in the columns of its table. */
  rows: Grid;
  firstRow: number;
  /** The first header's place among the rows, or -1 on a sheet without one, such as a face page. */
  headerIndex: number;
  columns: ColumnReading[];
  format: TableFormat;
}

export interface PartsReading {
  /** Those that were read. */
  sheets: SheetReading[];
  totalMismatches: TotalMismatch[];
  /** What some charge needed, and neither the bill nor the options gave. */
  lacks: Essential[];
  /** What the user should know of how the bill was read. */
  notes: string[];
}

/** The shares of the work that are done once the tables are found, and after the lines. */
export const [OUTLINED, LINES_READ] = [0.15, 0.98];
/** In a single table of more rows, each line is handed on as soon as it is read. */
const MOST_ROWS_HELD = 20_000;

const ASSUMED =
  "The bill gives no dates of service, so its lines were held against the rates of the two months up to its invoice date.";

function columnsOf(header: InvoiceHeader): ColumnReading[] {
  const width = Math.max(
    header.cells.length,
    ...Object.values(header.columns).flatMap((all) => all.map((at) => at + 1)),
  );
  return Array.from({ length: width }, (_, index) => ({
    index,
    letter: columnLetters(index),
    header: columnLabel(header.cells, index),
    field: INVOICE_COLUMNS.fields.find((field) => columnOf(header, field) === index),
  }));
}

function sheetsOf({ part: { rows, pages }, tables, format }: Outline): SheetReading[] {
  if (pages.length === 1) {
    const { header } = format;
    const isNamed = header.cells.length > 0;
    return pages.map(({ origin, firstRow }) => ({
      origin,
      rows,
      firstRow,
      headerIndex: isNamed ? header.index : -1,
      columns: columnsOf(header),
      format,
    }));
  }
  let [next, last] = [0, NO_HEADER];
  return pages.map(({ origin, start, firstRow }, at) => {
    const end = pages[at + 1]?.start ?? rows.length;
    const own: InvoiceHeader[] = [];
    for (let table; (table = tables[next]) && table.start < end; next++) {
      if (table.layout.slots.length > 0)
        own.push({ ...table.layout.header, index: table.start < table.body ? table.body - 1 - start : -1 });
    }
    const [header = { ...last, index: -1 }, ...later] = own;
    last = later.at(-1) ?? header;
    const laterHeaders = new Map(later.map((each) => [each.index, each]));
    return {
      origin,
      rows: rows.slice(start, end),
      firstRow,
      headerIndex: header.index,
      columns: columnsOf(header),
      format: { ...format, header, laterHeaders },
    };
  });
}

/** Says what a sheet with no table of charges lacks. */
export function refuse({ rows, settings, pages }: Part): never {
  findHeader(rows, INVOICE_COLUMNS, "The invoice", settings.columns, pages[0]?.firstRow);
  throw badInput("The invoice has no table with columns for element, quantity and amount.", "header");
}

export interface OutlinedPart extends InvoiceStarts {
  outline: Outline;
}

/** Each part with its invoices. One that stands in several parts is the same in all. */
export function withInvoices(outlines: readonly Outline[]): OutlinedPart[] {
  const finder = new InvoiceFinder();
  const parts = outlines.map((outline) => ({ outline, ...finder.find(outline) }));
  const joined = joinInvoices(finder.all);
  for (const { starts } of parts)
    for (const [index, invoice] of starts) starts.set(index, joined.get(invoice) ?? invoice);
  return parts;
}

/** Hands each entry to `take` in the order of the rows. The note of a total may change until the work ends. */
export function* readingParts(
  parts: readonly OutlinedPart[],
  settings: Settings,
  take: (entry: Entry) => void,
  findCopies?: (all: InvoiceRead[]) => void,
): Work<PartsReading & { invoices: InvoiceRead[] }> {
  const outlines = parts.map(({ outline }) => outline);
  const rows = outlines.reduce((count, { part }) => count + part.rows.length, 0);
  const isHeld = rows < MOST_ROWS_HELD || outlines.flatMap(({ tables }) => tables).length > 1;
  const [queue, lacking] = [new EntryQueue(take, isHeld), new Set<Essential>()];
  const read = isHeld ? (OUTLINED + LINES_READ) / 2 : LINES_READ;
  let done = OUTLINED;
  for (const { outline, ...invoices } of parts) {
    const [reader, { length }] = [new PartReader(outline, invoices, queue, lacking), outline.part.rows];
    yield* eachIndex([0, length], [done, (done += ((read - OUTLINED) * length) / rows)], (index) => reader.read(index));
  }
  const invoices = yield* queue.close([read, LINES_READ], findCopies);
  const notes = [
    ...invoices.flatMap(({ invoice }) => notesOnSelection(invoice.heading, settings)),
    ...outlines.flatMap(({ format, part }) => notesOnTable(format, part.settings)),
    ...invoices.flatMap(({ blocks }) =>
      settings.date === undefined && blocks.some(({ items }) => items.some((item) => item?.isAssumed)) ? ASSUMED : [],
    ),
    ...notesOnSettings(lacking, settings),
  ];
  const isEmpty = invoices.every(({ blocks }) => blocks.every(({ items }) => items.length === 0));
  const totalMismatches = invoices.flatMap(({ mismatches }) => mismatches);
  return {
    sheets: outlines.flatMap(sheetsOf),
    totalMismatches,
    lacks: [...lacking],
    notes: isEmpty ? ["The invoice has no charges under its header."] : [...new Set(notes)],
    invoices,
  };
}
