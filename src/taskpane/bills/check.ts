// Checks an invoice from any source, with what the workbook remembers and the pick.
import type { InvoiceCheck } from "../../audit/check";
import { INVOICE_COLUMNS, type InvoiceField } from "../../bills/columns";
import { SKIP } from "../../bills/options";
import { checkBill, chooseBillSheet } from "../../review/review";
import { nearestHeader } from "../../tables/header";
import { formatDay } from "../../values/calendar";
import { RatebookError } from "../../values/errors";
import { listOf } from "../../values/names";
import { type Monitor, stage } from "../../values/pause";
import { type ColumnView, likelyHeader, viewOf } from "../checks/columns";
import { type Corrections, type Memory, readMemory, recallLayout } from "../checks/memory";
import { readSource, type Source, type SourceSheet } from "../checks/source";
import type { Pane } from "../context";

export interface InvoiceRequest {
  source: Source;
  /** A file's sheets, once they were read. Cells are read again each time. */
  sheets?: SourceSheet[] | undefined;
  /** By default, the one that looks most like an invoice. */
  sheetName?: string | undefined;
  /** By default, these two are what the workbook remembers. */
  corrections?: Corrections<InvoiceField> | undefined;
  meanings?: Readonly<Record<string, string>> | undefined;
  /** For an invoice that does not state its own. */
  invoiceDate?: string | undefined;
}

export interface CheckedInvoice extends InvoiceRequest {
  sheets: SourceSheet[];
  sheet: SourceSheet;
  corrections: Corrections<InvoiceField>;
  meanings: Readonly<Record<string, string>>;
  view: ColumnView<InvoiceField>;
  /** The pick and own rates as they stood: see `inputsOf`. */
  inputs: string;
  pick: Pane["pick"];
  /** Its cells have changed since they were read. */
  isEdited?: boolean;
  /** Or the reason why there is none. */
  check?: InvoiceCheck;
  refusal?: string;
  /** The sheet that holds this check's results. */
  resultsSheet?: string;
}

type Inputs = Pick<Pane, "workbook" | "pick" | "book">;

function inputsOf({ pick, book }: Inputs): string {
  return JSON.stringify([pick, book.ownRates?.rows ?? []]);
}

/** Why checking again could find something else, if it could. */
export function whyStale(invoice: CheckedInvoice, pane: Inputs): string | undefined {
  if (invoice.isEdited) return "The invoice's cells have changed since this check.";
  return invoice.inputs === inputsOf(pane) ? undefined : "The pick or your own rates have changed since this check.";
}

/** What the invoice leaves to the pick, which may not be what its sender meant. */
export function takenFromPick({ view: { assigned }, pick }: CheckedInvoice): string | undefined {
  if (!pick) return undefined;
  const lacks = (...fields: InvoiceField[]): boolean => fields.every((field) => assigned[field] === undefined);
  const taken = [
    lacks("carrier") && `carrier (${pick.carrier})`,
    lacks("state") && `state (${pick.state})`,
    lacks("from", "to", "date") && `date (${formatDay(pick.date)})`,
  ].filter((part) => typeof part === "string");
  return taken.length > 0
    ? `The invoice has no column for the ${listOf(taken, "or")}, so the pick above stands in.`
    : undefined;
}

function viewFor(sheet: SourceSheet, { columns }: Corrections<InvoiceField>): ColumnView<InvoiceField> {
  const nearest = nearestHeader(sheet.rows, INVOICE_COLUMNS, columns);
  const isLikely = nearest && Object.keys(nearest.columns).length > 1;
  const cells = isLikely ? nearest.cells : likelyHeader(sheet.rows);
  const found = Object.entries(INVOICE_COLUMNS.read(cells, 0, columns)?.columns ?? {});
  return viewOf(sheet, cells, Object.fromEntries(found.map(([field, [first]]) => [field, first])));
}

/** A later release may know elements that this one does not. */
function meaningsIn({ descriptions }: Memory, { book }: Inputs): Record<string, string> {
  const isKnown = (entry: [string, unknown]): entry is [string, string] =>
    typeof entry[1] === "string" && (entry[1] === SKIP || book.catalog.elements.find(entry[1]) !== undefined);
  return Object.fromEntries(Object.entries(descriptions).filter(isKnown));
}

export async function checkSource(pane: Inputs, request: InvoiceRequest, monitor: Monitor): Promise<CheckedInvoice> {
  const { workbook, pick, book } = pane;
  const { source, sheetName, invoiceDate } = request;
  const known = source.kind === "file" ? request.sheets : undefined;
  const sheets = known ?? (await readSource(workbook, source, stage(monitor, 0, 0.5)));
  const memory = await readMemory(workbook, "ratebook.invoice");
  const { columns } = sheets.map(({ rows }) => recallLayout(memory, rows, INVOICE_COLUMNS.fields)).find(Boolean) ?? {};
  const [sheet] = chooseBillSheet(sheets, { sheet: sheetName, columns });
  const recalled = source.kind === "invented" ? undefined : recallLayout(memory, sheet.rows, INVOICE_COLUMNS.fields);
  const corrections = request.corrections ?? recalled ?? { columns: {} };
  const meanings = request.meanings ?? meaningsIn(memory, pane);
  const view = viewFor(sheet, corrections);
  const read = { source, sheets, sheet, sheetName: sheet.name, corrections, meanings, invoiceDate, view, pick };
  const options = {
    ...pick,
    ...corrections,
    invoiceDate,
    ownRates: book.ownRates,
    elements: meanings,
    sheet: sheetName,
  };
  try {
    const check = await checkBill(
      book.catalog,
      { name: source.name, sheets },
      options,
      stage(monitor, known ? 0 : 0.5, 1),
    );
    return { ...read, inputs: inputsOf(pane), check };
  } catch (error) {
    if (!(error instanceof RatebookError)) throw error;
    return { ...read, inputs: inputsOf(pane), refusal: error.message };
  }
}
