// An invoice against call records, on the user's terms.
import type { InvoiceCheck } from "../../audit/check";
import { reconcileInvoice } from "../../audit/usage/invoice";
import { DEFAULT_TOLERANCE, type ReconcileOptions, type Reconciliation } from "../../audit/usage/reconcile";
import type { CallTotals } from "../../calls/totals";
import { CATALOG } from "../../catalog/embedded";
import { badInput, orThrow } from "../../values/errors";
import type { Monitor } from "../../values/pause";
import type { CheckedBills } from "../bills/check";
import { readPoints } from "./bill-form";
import type { CountedCalls } from "./count";

export interface ComparisonForm {
  /** Both in percent. */
  tolerance: string;
  piu: string;
}

export const DEFAULT_COMPARISON: ComparisonForm = {
  tolerance: DEFAULT_TOLERANCE.times(100).toString(),
  piu: "",
};

export type Sides = [InvoiceCheck, CallTotals];

/** The two sides, where both were read. Invented figures never meet real ones: they would end up in a claim. */
export function sidesOf(invoice: CheckedBills | undefined, calls: CountedCalls | undefined): Sides | undefined {
  if (!invoice?.check || !calls?.totals) return undefined;
  const isAlike = invoice.isInvented === (calls.source.kind === "invented");
  return isAlike ? [invoice.check, calls.totals] : undefined;
}

export function comparisonOptions(form: ComparisonForm): ReconcileOptions {
  const tolerance = orThrow(readPoints(form.tolerance, "The tolerance"));
  if (!tolerance) throw badInput("The tolerance is missing. Give one on the Calls tab, or 0 for none.");
  return { tolerance, piu: orThrow(readPoints(form.piu, "The PIU")) };
}

export async function compareUsage(
  [check, totals]: Sides,
  form: ComparisonForm,
  monitor: Monitor,
): Promise<Reconciliation> {
  return reconcileInvoice(CATALOG, check, totals, comparisonOptions(form), monitor);
}
