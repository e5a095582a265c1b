import { countCalls as countCallRows } from "../calls/count";
import { type CallFileOptions, countCallFile } from "../calls/count-file";
import { CATALOG } from "../catalog/embedded";
import type { OwnRates } from "../catalog/own-rates";
import { readOwnRates } from "../catalog/read-own-rates";
import { blobSource, type ByteSource, bytesSource } from "../files/read";
import { callReport, type CallReport } from "../reports/json/calls";
import { lineJson, summaryJson } from "../reports/json/invoice";
import type { InvoiceReport } from "../reports/json/invoice-report";
import { readOwnRatesFile } from "../review/own-rates-file";
import { checkBill, type ReviewOptions } from "../review/review";
import type { Grid } from "../values/cell";
import { badInput } from "../values/errors";
import type { Monitor } from "../values/pause";
import { toRows } from "./cells";

/** Rows of cells, or the contents of a CSV, TSV or xlsx file. A Blob is read a piece at a time. */
export type Table = Grid | Uint8Array | Blob;

type Reading =
  "carrier" | "state" | "date" | "invoiceDate" | "sheet" | "columns" | "elements" | "decimalMark" | "dateOrder";

export type CheckOptions = Pick<ReviewOptions, Reading> & Monitor & { ownRates?: Table | undefined };
export type CountOptions = CallFileOptions & Monitor;

function opened(table: Table, name: string): Grid | ByteSource {
  if (Array.isArray(table) && table.every(Array.isArray)) return toRows(table as Grid);
  if (ArrayBuffer.isView(table)) return bytesSource(name, table);
  if (table instanceof Blob) return blobSource(table);
  throw badInput(`${name} must be an array of rows, or a file's contents as a Uint8Array or a Blob.`);
}

async function ownRatesOf(options: CheckOptions): Promise<OwnRates | undefined> {
  const table = options.ownRates && opened(options.ownRates, "The own-rates table");
  return table && ("read" in table ? readOwnRatesFile(CATALOG, table, options) : readOwnRates(CATALOG, table));
}

/** Checks each line of an invoice, as `ratebook check --json` does. Rejects with a RatebookError if it is unusable. */
export async function checkInvoice(invoice: Table, options: CheckOptions = {}): Promise<InvoiceReport> {
  const table = opened(invoice, "The invoice");
  const settings = { ...options, ownRates: await ownRatesOf(options) };
  const input = "read" in table ? table : { name: "", sheets: [{ name: "", hidden: false, rows: table }] };
  const check = await checkBill(CATALOG, input, settings, options);
  return { lines: check.lines.map(lineJson), ...summaryJson(check, undefined) };
}

/** Totals call records, as `ratebook calls --json` does. Rejects with a RatebookError if they are unusable. */
export async function countCalls(records: Table, options: CountOptions): Promise<CallReport> {
  const table = opened(records, "The call records");
  return callReport(
    await ("read" in table ? countCallFile(table, options, options) : countCallRows(table, options, options)),
  );
}
