import type { LineFactors, Service } from "../../bills/entry";
import type { CallTotals } from "../../calls/totals";
import type { Catalog } from "../../catalog/catalog";
import { ZERO } from "../../values/decimal";
import type { Monitor } from "../../values/pause";
import { eachIndex, inSlices, type Work } from "../../values/work";
import type { InvoiceCheck } from "../check";
import { disputedOn } from "../disputed";
import type { CheckedLine } from "../line";
import type { BilledLine } from "./billed";
import { type ReconcileOptions, type Reconciliation, reconciling } from "./reconcile";

type Sums = Map<Service, Map<LineFactors, BilledLine>>;

/** A line that is disputed whole is left out, and any other counts only for what is not disputed already. */
function addLine(sums: Sums, line: CheckedLine): void {
  const { row, verdict, service, quantity, factors, billed, expected, cap } = line;
  if (!service || !factors || quantity === undefined || billed === null) return;
  const { tariff = 0, "back-billing": backBilled, "federal cap": aboveCap = 0 } = disputedOn(line);
  if (verdict === "unreadable" || verdict === "not in tariff" || line.duplicateOf !== undefined || backBilled) return;
  const byFactors = sums.get(service) ?? new Map<LineFactors, BilledLine>();
  const { piu, pvu } = factors;
  const sum = byFactors.get(factors) ?? { ...service, piu, pvu, rows: [], quantity: ZERO, worth: 0, undisputed: 0 };
  sums.set(service, byFactors.set(factors, sum));
  sum.rows.push(row);
  sum.quantity = sum.quantity.plus(quantity);
  sum.worth += (aboveCap > 0 ? cap?.amount : undefined) ?? expected ?? billed;
  sum.undisputed += billed - tariff - aboveCap;
}

function* billedLines(lines: readonly CheckedLine[]): Work<BilledLine[]> {
  const sums: Sums = new Map();
  yield* eachIndex([0, lines.length], [0, 1], (index) => addLine(sums, lines[index] as CheckedLine));
  return [...sums.values()].flatMap((byFactors) => [...byFactors.values()]);
}

/** The checked invoice's minutes and queries against the call records. */
export async function reconcileInvoice(
  catalog: Catalog,
  { lines }: InvoiceCheck,
  calls: CallTotals,
  options?: ReconcileOptions,
  monitor?: Monitor,
): Promise<Reconciliation> {
  const billed = await inSlices(billedLines(lines), monitor);
  return inSlices(reconciling(catalog, billed, calls, options), monitor);
}
