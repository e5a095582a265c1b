// Reading and auditing in one pass.
import type { AuditResult } from "../audit/check";
import { Judge } from "../audit/judge";
import type { CheckedLine } from "../audit/line";
import type { InvoiceOptions } from "../bills/options";
import { type BillFile, type BillReading, readingBills } from "../bills/read";
import type { Catalog } from "../catalog/catalog";
import type { Work } from "../values/work";

/**
 * Hands each line to `take` and keeps none. The reason of a stated total may change until the work ends.
 * Refuses only where no file holds a bill.
 */
export function* checkingBills(
  catalog: Catalog,
  files: readonly BillFile[],
  options: InvoiceOptions,
  take: (line: CheckedLine) => void,
): Work<BillReading & AuditResult> {
  const judge = new Judge({ catalog, ownRates: options.ownRates });
  const reading = yield* readingBills(catalog, files, options, (entry) => take(judge.check(entry)));
  return { ...reading, ...judge.close() };
}
