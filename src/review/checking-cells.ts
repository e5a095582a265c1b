// The same as checking.ts for one range of cells. It is apart, so that the worksheet functions carry nothing for files and pages.
import type { AuditResult } from "../audit/check";
import { Judge } from "../audit/judge";
import type { CheckedLine } from "../audit/line";
import { describer } from "../bills/fields/descriptions";
import { type InvoiceOptions, readSettings } from "../bills/options";
import { hasCharges, outlining } from "../bills/outline";
import { partOf } from "../bills/part";
import { OUTLINED, type PartsReading, readingParts, refuse, withInvoices } from "../bills/reading";
import type { Catalog } from "../catalog/catalog";
import type { Grid } from "../values/cell";
import type { Work } from "../values/work";

export function* checkingCells(
  catalog: Catalog,
  rows: Grid,
  options: InvoiceOptions,
  take: (line: CheckedLine) => void,
): Work<PartsReading & AuditResult> {
  const settings = readSettings(catalog, options);
  const part = partOf("", { name: "", hidden: false, rows }, { settings, describe: describer(settings) });
  const outline = yield* outlining(part, [0, OUTLINED]);
  if (!hasCharges(outline)) refuse(part);
  const judge = new Judge(settings.book);
  const reading = yield* readingParts(withInvoices([outline]), settings, (entry) => take(judge.check(entry)));
  return { ...reading, ...judge.close() };
}
