import type { LineFactors, Service } from "../../bills/entry";
import type { CallTotals } from "../../calls/totals";
import type { Catalog } from "../../catalog/catalog";
import { Decimal, ZERO } from "../../values/decimal";
import type { Monitor } from "../../values/pause";
import { eachIndex, inSlices, type Work } from "../../values/work";
import type { InvoiceCheck } from "../check";
import type { Bill, CheckedLine } from "../line";
import type { BilledLine } from "./billed";
import { type ReconcileOptions, type Reconciliation, reconciling } from "./reconcile";

type Sums = Map<Bill, Map<Service, Map<LineFactors, BilledLine>>>;

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  const value = map.get(key) ?? create();
  map.set(key, value);
  return value;
}

/** The minutes or queries that a line bills. Minute-miles without their miles do not tell. */
function useOf({ quantity, quantityHolds, miles }: CheckedLine): Decimal | number | undefined {
  if (quantity === undefined || quantityHolds !== "miles") return quantity;
  return miles ? new Decimal(quantity).div(miles) : undefined;
}

/** A line that is disputed whole is left out, so that its minutes are not held against the other lines. */
function addLine(sums: Sums, line: CheckedLine): void {
  const { verdict, service, bill, factors, billed, expected, cap, flags } = line;
  const quantity = useOf(line);
  if (!service || !bill || !factors || quantity === undefined || billed === null) return;
  const isDisputedWhole = line.duplicateOf !== undefined || flags.includes("back-billed");
  if (verdict === "unreadable" || verdict === "not in tariff" || isDisputedWhole) return;
  const { piu, pvu } = factors;
  const byFactors = entryOf(
    entryOf(sums, bill, () => new Map()),
    service,
    () => new Map(),
  );
  const sum = entryOf(byFactors, factors, () => {
    return { ...service, bill, piu, pvu, lines: [], quantity: ZERO, worth: 0, undisputed: 0 };
  });
  const worth = Math.min(expected ?? billed, billed > 0 ? (cap?.amount ?? Infinity) : Infinity);
  sum.lines.push(line);
  sum.quantity = sum.quantity.plus(quantity);
  sum.worth += worth;
  sum.undisputed += Math.min(billed, worth);
}

function* billedLines(lines: readonly CheckedLine[]): Work<BilledLine[]> {
  const sums: Sums = new Map();
  yield* eachIndex([0, lines.length], [0, 1], (index) => addLine(sums, lines[index] as CheckedLine));
  return [...sums.values()].flatMap((services) => [...services.values()].flatMap((sum) => [...sum.values()]));
}

/** The checked invoices' minutes and queries against the call records. `usageRule` makes claims of it. */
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
