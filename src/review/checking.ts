// Reading and auditing in one pass. It is apart from review.ts, so that the worksheet functions carry no file parser.
import type { AuditResult } from "../audit/check";
import { Judge } from "../audit/judge";
import type { CheckedLine } from "../audit/line";
import { chargeCount } from "../audit/totals";
import type { Origin } from "../bills/entry";
import { type InvoiceOptions, readSettings } from "../bills/options";
import { type BillReading, type BillSheet, readingBill } from "../bills/read";
import type { Catalog } from "../catalog/catalog";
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
