// The one entry point of the pane, the command and the library: read, audit, compare, claim.
import { assessing } from "../audit/assess";
import { type InvoiceCheck, withLines } from "../audit/check";
import type { Answers, Finding } from "../audit/finding";
import type { CheckedLine } from "../audit/line";
import type { Offices } from "../audit/offices/offices";
import { officeMiles } from "../audit/offices/rule";
import { reconcileInvoice } from "../audit/usage/invoice";
import type { ReconcileOptions } from "../audit/usage/reconcile";
import { usageRule, withClaims } from "../audit/usage/rule";
import type { InvoiceOptions } from "../bills/options";
import type { BillFile } from "../bills/read";
import type { CallTotals } from "../calls/totals";
import type { Catalog } from "../catalog/catalog";
import type { RateBook } from "../catalog/find-rate";
import { claiming } from "../disputes/claim";
import type { Review } from "../disputes/outcome";
import {
  applyOwnTerms,
  changesOf,
  EMPTY_REGISTER,
  recordBills,
  type Register,
  registerRule,
  rememberedAnswers,
  rememberedLeftOut,
} from "../disputes/register";
import type { Day } from "../values/calendar";
import type { Cents } from "../values/money";
import { type Monitor, stage } from "../values/pause";
import { inSlices } from "../values/work";
import { checkingBills } from "./checking";

export type { Review } from "../disputes/outcome";

/** Checks each line against its tariff. Rejects with a RatebookError if no file holds a bill. */
export async function checkBills(
  catalog: Catalog,
  files: readonly BillFile[],
  options: InvoiceOptions = {},
  monitor?: Monitor,
): Promise<InvoiceCheck> {
  const lines: CheckedLine[] = [];
  const work = checkingBills(catalog, files, options, (line) => lines.push(line));
  return withLines(await inSlices(work, monitor), lines);
}

export interface DisputeOptions {
  today: Day;
  /** They outrank those that the register remembers. */
  answers?: Answers | undefined;
  /** Call records to hold the billed minutes against. */
  calls?: (ReconcileOptions & { totals: CallTotals }) | undefined;
  /** Their coordinates check the billed miles. */
  offices?: Offices | undefined;
  /** The keys of the findings that the user leaves out. By default, those that the register remembers. */
  leftOut?: Iterable<string> | undefined;
  /** A finding of less is left out too. */
  minimum?: Cents | undefined;
  /** Earlier bills, disputes and answers. Without one, the bills are still held against each other. */
  register?: Register | undefined;
}

/** Finds what may be claimed and what must be asked. One check may be reviewed again with other answers. */
export async function reviewCheck(
  book: RateBook,
  check: InvoiceCheck,
  options: DisputeOptions,
  monitor?: Monitor,
): Promise<Review> {
  const { catalog } = book;
  const { today, calls, offices, minimum = 0, register = EMPTY_REGISTER } = options;
  const compared = calls && (await reconcileInvoice(catalog, check, calls.totals, calls, stage(monitor, 0, 0.3)));
  const leftOut = new Set(options.leftOut ?? rememberedLeftOut(register));
  const work = assessing(book, check, {
    answers: { ...rememberedAnswers(register), ...options.answers },
    rules: [
      ...(offices ? [officeMiles(offices)] : []),
      ...(compared ? [usageRule(compared)] : []),
      registerRule(catalog, register),
    ],
    isLeftOut: ({ key, amount }: Finding) => amount < minimum || leftOut.has(key),
  });
  const assessment = await inSlices(work, stage(monitor, compared ? 0.3 : 0, 0.8));
  applyOwnTerms(register, check);
  const claims = await inSlices(claiming(catalog, check, assessment, today), stage(monitor, 0.8, 1));
  const reviewed = { ...assessment, check, today };
  const recorded =
    options.register &&
    recordBills(catalog, register, { ...reviewed, claims, hasCalls: !!calls, leftOut: [...leftOut] });
  return {
    ...reviewed,
    claims,
    toDispute: claims.reduce((sum, { total }) => sum + total, 0),
    usage: compared && withClaims(compared, assessment.findings),
    register: recorded,
    changes: recorded ? changesOf(recorded, check) : [],
  };
}
