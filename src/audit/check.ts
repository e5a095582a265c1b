import type { Catalog } from "../catalog/catalog";
import { columnLetters } from "../files/column-letters";
import { columnLabel } from "../tables/header";
import type { Grid, Row } from "../values/cell";
import type { Monitor } from "../values/pause";
import { Bills } from "./bills";
import { Cells } from "../bills/fields/cells";
import { INVOICE_COLUMNS, type InvoiceField } from "../bills/columns";
import { describer } from "../bills/fields/descriptions";
import { Duplicates } from "../bills/repeats";
import { flagDuplicate } from "./flags";
import { GroupSums } from "../bills/group-sums";
import { Ledger, type TotalMismatch } from "../bills/stated-totals";
import { type Bill, type CheckedLine, newLine } from "./line";
import { notesOn } from "../bills/notes";
import { type InvoiceOptions, readSettings } from "../bills/options";
import { RowReader, type Shared, type UnknownDescription } from "../bills/layouts/flat";
import { chargeCount } from "../reports/summary";
import { columnOf, type InvoiceHeader, type Survey, surveyInvoice } from "../bills/table-format";
import { readTitle } from "../bills/layouts/titles";
import { type InvoiceTotals, Totaller } from "./totals";
import { eachIndex, inSlices, type Work } from "../values/work";

/** How one of the invoice's columns was read. */
export interface ColumnReading {
  index: number;
  letter: string;
  header: string;
  /** Absent for a column that is only kept. */
  field: InvoiceField | undefined;
}

export interface InvoiceCheck {
  /** The rows as they were given. */
  rows: Grid;
  /** The header's place among them. */
  headerIndex: number;
  columns: ColumnReading[];
  /** One for each row above the header. */
  titles: CheckedLine[];
  /** One for each row below it. */
  lines: CheckedLine[];
  totals: InvoiceTotals;
  totalMismatches: TotalMismatch[];
  bills: Bill[];
  unknownDescriptions: UnknownDescription[];
  /** The distinct own-rates rows that would settle the unverified lines. */
  ownRatesNeeded: Row[];
  /** What the user should know of how the file was read. */
  notes: string[];
  survey: Survey;
  catalogVersion: string;
}

/** The shares of the work that are done after the survey, and after the lines. */
const [SURVEYED, JUDGED] = [0.15, 0.98];

function readingOf(header: InvoiceHeader): ColumnReading[] {
  return header.cells.map((_, index) => ({
    index,
    letter: columnLetters(index),
    header: columnLabel(header.cells, index),
    field: INVOICE_COLUMNS.fields.find((field) => columnOf(header, field) === index),
  }));
}

/** Hands each line to `take` and keeps none. The reason of a skipped line may change until the work ends. */
export function* judging(
  catalog: Catalog,
  rows: Grid,
  options: InvoiceOptions,
  take: (line: CheckedLine) => void,
): Work<Omit<InvoiceCheck, "lines">> {
  const settings = readSettings(catalog, options);
  const survey = yield* surveyInvoice(rows, settings, SURVEYED);
  const { header, laterHeaders } = survey;
  const { firstRow } = settings;
  const ledger = new Ledger(() => Math.ceil(reader.cells.roundedAmounts / 2));
  const heading = { number: "", date: settings.invoiceDate };
  const bills = new Bills(catalog);
  const shared: Shared = { settings, describe: describer(settings), heading, bills, ledger, unknown: new Map() };
  let reader = new RowReader(new Cells(header, survey), shared);
  const titles = rows.slice(0, header.index).map((row, at) => readTitle(row, at + firstRow, survey, heading, ledger));

  const [groups, totaller, duplicates] = [new GroupSums(rows, header), new Totaller(), new Duplicates(rows)];
  yield* eachIndex([header.index + 1, rows.length], [SURVEYED, JUDGED], (index) => {
    const later = laterHeaders.get(index);
    if (later && later.columns !== reader.cells.header.columns)
      reader = new RowReader(new Cells(later, survey), shared);
    if (later) ledger.mark();
    const number = index + firstRow;
    const line = later ? newLine(number, "skipped", "A repeated header.") : reader.read(rows[index] ?? [], number);
    const earlier = line.verdict === "skipped" ? undefined : duplicates.earlier(index);
    if (earlier !== undefined) flagDuplicate(line, earlier + firstRow);
    groups.add(line);
    totaller.add(line);
    take(line);
  });

  const totalMismatches = ledger.close(ledger.hasOpenSubtotals ? yield* groups.sums([JUDGED, 1]) : new Set());
  const { totals } = totaller;
  return {
    rows,
    headerIndex: header.index,
    columns: readingOf(header),
    titles,
    totals,
    totalMismatches,
    bills: bills.all,
    unknownDescriptions: [...shared.unknown.values()],
    ownRatesNeeded: totaller.ownRatesNeeded,
    notes: chargeCount(totals) > 0 ? notesOn(survey, settings) : ["The invoice has no charges under its header."],
    survey,
    catalogVersion: catalog.version,
  };
}

/** Checks each line of an invoice against its tariff. Rejects with a RatebookError if the table itself is unusable. */
export async function checkInvoice(
  catalog: Catalog,
  rows: Grid,
  options: InvoiceOptions = {},
  monitor?: Monitor,
): Promise<InvoiceCheck> {
  const lines: CheckedLine[] = [];
  const work = judging(catalog, rows, options, (line) => lines.push(line));
  return { ...(await inSlices(work, monitor)), lines };
}

export function hasFindings({ totals, totalMismatches }: InvoiceCheck): boolean {
  return totals.attention > 0 || totalMismatches.length > 0;
}
