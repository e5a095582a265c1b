import { readOffices } from "../audit/offices/read";
import type { InvoiceOptions } from "../bills/options";
import { CATALOG } from "../catalog/embedded";
import type { OwnRates } from "../catalog/own-rates";
import { readOwnRates } from "../catalog/read-own-rates";
import type { Register } from "../disputes/register";
import { type ByteSource, readFiles } from "../files/read";
import { findingJson } from "../reports/json/claims";
import { lineJson, summaryJson } from "../reports/json/invoice";
import type { InvoiceReport } from "../reports/json/invoice-report";
import { draftNotice, type NoticeDetails } from "../reports/notice/draft";
import { noticeFile, type NoticeFormat } from "../reports/notice/file";
import { checkFiles } from "../review/inputs";
import { readOfficesFile } from "../review/offices-file";
import { readOwnRatesFile } from "../review/own-rates-file";
import { checkBills, type Review, reviewCheck } from "../review/review";
import { today } from "../values/clock";
import { readDay } from "../values/dates";
import { toCents } from "../values/money";
import { readNumber } from "../values/numbers";
import type { Cell, Grid } from "../values/cell";
import { badInput } from "../values/errors";
import { stage } from "../values/pause";
import { toRows } from "./cells";
import { type FileInput, type ReadCellsOptions, sourceOf } from "./read";

/** Rows of cells, or the contents of a file. A Blob is read a piece at a time. */
export type Table = Grid | FileInput;
export type Bills = Table | readonly FileInput[];

type Reading =
  "carrier" | "state" | "date" | "invoiceDate" | "sheet" | "columns" | "elements" | "decimalMark" | "dateOrder";

export interface CheckOptions extends Pick<InvoiceOptions, Reading>, ReadCellsOptions {
  ownRates?: Table | undefined;
  /** Offices with their coordinates, to check the billed miles. */
  offices?: Table | undefined;
  /** By the question's id: "claim", "accept", or the fact that it asks for. */
  answers?: Readonly<Record<string, string>> | undefined;
  /** The keys of the findings to leave out. */
  leaveOut?: readonly string[] | undefined;
  /** Dollars. A finding of less is left out. */
  minimum?: Cell | undefined;
  /** The day from which deadlines are counted, and the date of a notice. */
  today?: Cell | undefined;
}

export interface NoticeOptions extends CheckOptions {
  details?: NoticeDetails | undefined;
  /** By default, "docx". */
  format?: NoticeFormat | undefined;
}

export interface NoticeFile {
  /** For its carrier and invoice, with its extension. */
  fileName: string;
  subject: string;
  content: Uint8Array;
}

function isFile(value: unknown): value is FileInput {
  return ArrayBuffer.isView(value) || value instanceof Blob || (value instanceof Object && "contents" in value);
}

export function opened(table: Table, name: string): Grid | ByteSource {
  if (Array.isArray(table) && table.every(Array.isArray)) return toRows(table as Grid);
  if (isFile(table)) return sourceOf(table, name);
  throw badInput(`${name} must be an array of rows, or a file's contents as a Uint8Array or a Blob.`);
}

async function ownRatesOf(options: CheckOptions): Promise<OwnRates | undefined> {
  const table = options.ownRates && opened(options.ownRates, "The own-rates table");
  return table && ("read" in table ? readOwnRatesFile(CATALOG, table, options) : readOwnRates(CATALOG, table));
}

/** An array of files is several bills. An array of arrays is the rows of one. */
function isSeveral(bills: Bills): bills is readonly FileInput[] {
  return Array.isArray(bills) && bills.length > 0 && bills.every(isFile);
}

export async function reviewOf(bills: Bills, options: CheckOptions, register?: Register): Promise<Review> {
  const tables = isSeveral(bills)
    ? bills.map((each, at) => opened(each, `File ${at + 1}`))
    : [opened(bills, "The invoice")];
  const sources = tables.filter((table) => "read" in table);
  const sheets = tables.flatMap((rows) => ("read" in rows ? [] : { name: "", hidden: false, rows }));
  const ownRates = await ownRatesOf(options);
  const offices = options.offices && opened(options.offices, "The table of offices");
  const reading = { ...options, ownRates };
  const check = await (sources.length > 0
    ? checkFiles(CATALOG, await readFiles(sources, options, stage(options, 0, 0.5)), reading, stage(options, 0.5, 1))
    : checkBills(CATALOG, [{ name: "", sheets }], reading, options));
  return reviewCheck({ catalog: CATALOG, ownRates }, check, {
    today: options.today ? readDay(options.today, "today") : today(),
    answers: options.answers,
    register,
    offices: offices && ("read" in offices ? await readOfficesFile(offices) : readOffices(offices)),
    leftOut: options.leaveOut,
    minimum: options.minimum ? toCents(readNumber(options.minimum, "minimum")) : 0,
  });
}

export function reportOf(review: Review): InvoiceReport {
  return {
    ...summaryJson(review),
    findings: review.findings.map(findingJson),
    lines: review.check.lines.map(lineJson),
  };
}

/** Checks one bill or several, as `ratebook check --json` does. Rejects with a RatebookError if none is usable. */
export async function checkInvoice(bills: Bills, options: CheckOptions = {}): Promise<InvoiceReport> {
  return reportOf(await reviewOf(bills, options));
}

/** Checks the bills in the same way, and gives a notice of dispute for each invoice that has a claim. */
export async function draftNotices(bills: Bills, options: NoticeOptions = {}): Promise<NoticeFile[]> {
  const { details, format = "docx" } = options;
  const { claims } = await reviewOf(bills, options);
  const notices = claims.filter(({ total }) => total > 0).map((claim) => draftNotice(claim, details));
  return Promise.all(
    notices.map(async (notice) => ({
      fileName: `${notice.fileName}.${format}`,
      subject: notice.subject,
      content: await noticeFile([notice], format),
    })),
  );
}
