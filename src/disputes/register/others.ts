// Which bills could be touched by another. The rest are spared the making of their rows.
import type { InvoiceCheck } from "../../audit/check";
import type { Bill } from "../../audit/line";
import type { Day } from "../../values/calendar";
import { listIn } from "./history";
import { keyOfCarrier, type Register } from "./register";

interface Span {
  from: Day;
  to: Day;
  /** It has a credit, a payment, a fee or the like, which may concern any other bill. */
  refers: boolean;
}

function spansOf({ bills, lines }: InvoiceCheck): Map<Bill, Span> {
  const spans = new Map(bills.map((bill) => [bill, { from: Infinity, to: -Infinity, refers: false }]));
  for (const { bill, item, kind, billed } of lines) {
    const span = bill && spans.get(bill);
    if (!span || !billed || kind === "tax") continue;
    if (!item || billed < 0) span.refers = true;
    else [span.from, span.to] = [Math.min(span.from, item.from), Math.max(span.to, item.to)];
  }
  return spans;
}

/** Those of a carrier that the register knows, or whose bills here refer to each other or share a day of service. */
export function billsWithOthers({ bills, disputes }: Register, check: InvoiceCheck): Bill[] {
  const touched = new Set([...bills, ...disputes].map(({ carrier }) => keyOfCarrier(carrier)));
  const byCarrier = new Map<string, (Span & Pick<Bill, "state">)[]>();
  for (const [{ carrier, state }, span] of spansOf(check))
    listIn(byCarrier, keyOfCarrier(carrier)).push({ ...span, state });
  for (const [carrier, spans] of byCarrier) {
    spans.sort((a, b) => a.state.localeCompare(b.state) || a.from - b.from);
    const overlaps = ({ state, from }: (typeof spans)[number], at: number): boolean =>
      spans[at - 1]?.state === state && from <= (spans[at - 1]?.to ?? -Infinity);
    if (spans.length > 1 && spans.some((span, at) => span.refers || overlaps(span, at))) touched.add(carrier);
  }
  return check.bills.filter(({ carrier }) => touched.has(keyOfCarrier(carrier)));
}
