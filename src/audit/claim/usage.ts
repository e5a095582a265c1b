import type { Catalog } from "../../catalog/catalog";
import { Decimal } from "../../values/decimal";
import { type Reconciliation, reconcileLines, type ReconcileOptions } from "../calls/reconcile";
import type { BilledLine } from "../calls/reconcile-billed";
import type { CallTotals } from "../calls/totals";
import type { InvoiceCheck } from "../invoice/check";
import type { CheckedLine } from "../invoice/line";
import { disputedOn } from "./disputed";

/** A line that is disputed whole is left out, and any other counts only for what is not disputed already. */
function billedLine(line: CheckedLine): BilledLine[] {
  const { row, verdict, service, quantity, factors, billed, expected, cap } = line;
  if (!service || !factors || quantity === undefined || billed === null) return [];
  const { tariff = 0, "back-billing": backBilled, "federal cap": aboveCap = 0 } = disputedOn(line);
  if (verdict === "unreadable" || verdict === "not in tariff" || line.duplicateOf !== undefined || backBilled)
    return [];
  const worth = (aboveCap > 0 ? cap?.amount : undefined) ?? expected ?? billed;
  const { piu, pvu } = factors;
  return [
    { ...service, row, quantity: new Decimal(quantity), piu, pvu, worth, undisputed: billed - tariff - aboveCap },
  ];
}

/** The checked invoice's minutes and queries against the call records. */
export function reconcileInvoice(
  catalog: Catalog,
  { lines }: InvoiceCheck,
  calls: CallTotals,
  options?: ReconcileOptions,
): Reconciliation {
  return reconcileLines(catalog, lines.flatMap(billedLine), calls, options);
}
