// The one entry point of the pane, the command and the library: read, audit, compare, claim.
import { type InvoiceCheck, withLines } from "../audit/check";
import type { CheckedLine } from "../audit/line";
import { reconcileInvoice } from "../audit/usage/invoice";
import type { Reconciliation, ReconcileOptions } from "../audit/usage/reconcile";
import { INVOICE_COLUMNS } from "../bills/columns";
import type { InvoiceOptions } from "../bills/options";
import type { BillSheet } from "../bills/read";
import type { CallTotals } from "../calls/totals";
import type { Catalog } from "../catalog/catalog";
import { type Claim, draftClaims } from "../disputes/claim";
import { type ByteSource, readSheets } from "../files/read";
import { namesOf, type RankedSheet, rankSheets, sheetsNamed } from "../tables/sheet-choice";
import type { Day } from "../values/calendar";
import { quote } from "../values/cell";
import { badInput, RatebookError } from "../values/errors";
import { type Monitor, stage } from "../values/pause";
import { inSlices } from "../values/work";
import { checking } from "./checking";

/** A file's bytes, or sheets that were read already. */
export type BillInput = ByteSource | { name: string; sheets: readonly BillSheet[] };

export interface ReviewOptions extends InvoiceOptions {
  /** One sheet of a workbook. By default, the one that is most like an invoice. */
  sheet?: string | undefined;
}

/** The sheet to check, and the others that hold an invoice too. */
export function chooseBillSheet<Sheet extends BillSheet>(
  sheets: readonly Sheet[],
  { sheet, columns }: ReviewOptions,
): [Sheet, Sheet[]] {
  const [best, ...rest] = rankSheets(sheetsNamed(sheets, sheet), INVOICE_COLUMNS, columns);
  return [(best as RankedSheet<Sheet>).sheet, rest.filter(({ isComplete }) => isComplete).map((each) => each.sheet)];
}

async function checkSheets(
  catalog: Catalog,
  file: string,
  sheets: readonly BillSheet[],
  options: ReviewOptions,
  monitor?: Monitor,
): Promise<InvoiceCheck> {
  const [sheet, others] = chooseBillSheet(sheets, options);
  const origin = { file, sheet: sheet.delimiter || !sheet.name ? undefined : sheet.name, page: undefined };
  const lines: CheckedLine[] = [];
  const work = checking(catalog, origin, sheet, options, (line) => lines.push(line));
  const check = withLines(await inSlices(work, monitor), lines);
  const left = others.length > 0 ? ` There is an invoice on ${namesOf(others)} too, which was not checked.` : "";
  if (sheets.length > 1) check.notes.unshift(`The sheet ${quote(sheet.name)} was checked.${left}`);
  return check;
}

/** Checks each line of a bill against its tariff. Rejects with a RatebookError if the bill itself is unusable. */
export async function checkBill(
  catalog: Catalog,
  input: BillInput,
  options: ReviewOptions = {},
  monitor?: Monitor,
): Promise<InvoiceCheck> {
  if ("sheets" in input) return checkSheets(catalog, input.name, input.sheets, options, monitor);
  const sheets = await readSheets(input, stage(monitor, 0, 0.5));
  try {
    return await checkSheets(catalog, input.name, sheets, options, stage(monitor, 0.5, 1));
  } catch (error) {
    throw error instanceof RatebookError ? badInput(`${input.name}: ${error.message}`, error.argument) : error;
  }
}

export interface DisputeOptions {
  today: Day;
  /** Call records to hold the billed minutes against. */
  calls?: (ReconcileOptions & { totals: CallTotals }) | undefined;
}

/** A checked bill, with all that follows from it. */
export interface Review {
  check: InvoiceCheck;
  today: Day;
  usage: Reconciliation | undefined;
  claims: Claim[];
}

/** Compares a checked bill with any call records, and drafts its claims. */
export async function reviewCheck(
  catalog: Catalog,
  check: InvoiceCheck,
  { today, calls }: DisputeOptions,
  monitor?: Monitor,
): Promise<Review> {
  const usage = calls && (await reconcileInvoice(catalog, check, calls.totals, calls, stage(monitor, 0, 0.5)));
  const claims = await draftClaims(catalog, check, { today, usage }, stage(monitor, calls ? 0.5 : 0, 1));
  return { check, today, usage, claims };
}
