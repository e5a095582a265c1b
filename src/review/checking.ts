// Reading and auditing in one pass. It is apart from review.ts, so that the worksheet functions carry no file parser.
import type { AuditResult } from "../audit/check";
import { Judge } from "../audit/judge";
import type { CheckedLine } from "../audit/line";
import { chargeCount } from "../audit/totals";
import type { Origin } from "../bills/entry";
import { type InvoiceOptions, readSettings } from "../bills/options";
import { type BillFile, type BillReading, type BillSheet, readingBill } from "../bills/read";
import type { Catalog } from "../catalog/catalog";
import { INVOICE_COLUMNS } from "../bills/columns";
import { rankSheets, sheetsNamed } from "../tables/sheet-choice";
import { badInput, RatebookError } from "../values/errors";
import type { Work } from "../values/work";

/** Hands each line to `take` and keeps none. The reason of a stated total may change until the work ends. */
export function* checking(
  catalog: Catalog,
  origin: Origin,
  sheet: BillSheet,
  options: InvoiceOptions,
  take: (line: CheckedLine) => void,
): Work<BillReading & AuditResult> {
  const settings = readSettings(catalog, options);
  const judge = new Judge(settings.book);
  const reading = yield* readingBill(origin, sheet, settings, (entry) => take(judge.check(entry)));
  const audit = judge.close();
  const notes = chargeCount(audit.totals) > 0 ? reading.notes : ["The invoice has no charges under its header."];
  return { ...reading, ...audit, notes };
}

/** The same for all the sheets of several files. Refuses only where no file holds a bill. */
export function* checkingBills(
  catalog: Catalog,
  files: readonly BillFile[],
  options: InvoiceOptions,
  take: (line: CheckedLine) => void,
): Work<BillReading & AuditResult> {
  const settings = readSettings(catalog, options);
  const judge = new Judge(settings.book);
  const all: BillReading = {
    sheets: [],
    proofs: [],
    failures: [],
    totalMismatches: [],
    unknownDescriptions: [],
    notes: [],
  };
  for (const { name: file, sheets } of files) {
    try {
      const sheet = rankSheets(sheetsNamed(sheets, options.sheet), INVOICE_COLUMNS, options.columns)[0]?.sheet;
      if (!sheet) throw badInput("The file is empty.");
      const origin = { file, sheet: sheet.delimiter || !sheet.name ? undefined : sheet.name, page: undefined };
      const reading = yield* readingBill(origin, sheet, settings, (entry) => take(judge.check(entry)));
      all.sheets.push(...reading.sheets);
      all.totalMismatches.push(...reading.totalMismatches);
      all.unknownDescriptions.push(...reading.unknownDescriptions);
      all.notes.push(...reading.notes);
    } catch (error) {
      if (!(error instanceof RatebookError)) throw error;
      if (files.length === 1) throw badInput(file ? `${file}: ${error.message}` : error.message, error.argument);
      all.failures.push({ file, message: error.message });
    }
  }
  if (all.sheets.length === 0) throw badInput(all.failures.map(({ file, message }) => `${file}: ${message}`).join(" "));
  return { ...all, ...judge.close() };
}
