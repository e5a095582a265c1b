// The invoice's side of the comparison: which lines belong together, and how much use they bill.
import { type Element, ELEMENTS, isPerMinute } from "../../catalog/elements";
import type { Jurisdiction, Traffic } from "../../catalog/vocabulary";
import { dayOf, partsOf } from "../../values/calendar";
import { Decimal, ONE, sum } from "../../values/decimal";
import type { Cents } from "../../values/money";
import type { State } from "../../values/states";
import type { Bill, CheckedLine } from "../line";
import type { Period } from "./coverage";

/** The lines of a checked invoice that bill one service under the same factors, added up. */
export interface BilledLine extends Period {
  bill: Bill;
  lines: CheckedLine[];
  carrier: string;
  state: State;
  element: Element;
  traffic: Traffic | undefined;
  jurisdiction: Jurisdiction;
  quantity: Decimal;
  piu: Decimal | undefined;
  pvu: Decimal | undefined;
  /** What the quantity costs at the right rate, or as billed where the invoice check has no rate. */
  worth: Cents;
  /** What is left of the billed amount once the invoice check's own claim is taken off. */
  undisputed: Cents;
}

/** One element's lines for one period, from any number of end offices. */
export interface BilledGroup extends Period, Pick<BilledLine, "carrier" | "state" | "element" | "traffic"> {
  unit: "minutes" | "queries";
  lines: BilledLine[];
}

export type Side = "intrastate" | "interstate";

/** A group's lines under one jurisdiction. VoIP minutes are intrastate minutes at another rate. */
export interface BilledSide {
  side: Side;
  lines: BilledLine[];
  /** Before the PIU. */
  gross: Decimal;
  /** After the PIU. */
  net: Decimal;
}

/** A line with one date bills that date's month. */
function periodOf({ from, to }: Period): Period {
  if (from !== to) return { from, to };
  const { year, month } = partsOf(from);
  return { from: dayOf(year, month, 1), to: dayOf(year, month + 1, 0) };
}

/** The groups that call records can speak to. Lines whose periods overlap share the same calls, so they add up. */
export function groupLines(lines: readonly BilledLine[]): BilledGroup[] {
  const groups: BilledGroup[] = [];
  const latest = new Map<string, BilledGroup>();
  const dated = lines.map((line) => ({ line, ...periodOf(line) })).sort((one, other) => one.from - other.from);
  for (const { line, from, to } of dated) {
    const { carrier, state, element } = line;
    const unit = isPerMinute(element) ? "minutes" : ELEMENTS[element].tollFreeOnly && "queries";
    if (!unit) continue;
    const traffic = unit === "queries" ? "8yy" : line.traffic;
    const key = [carrier, state, element, traffic].join("|");
    const open = latest.get(key);
    if (open && from <= open.to) {
      open.to = Math.max(open.to, to);
      open.lines.push(line);
    } else {
      const group: BilledGroup = { carrier, state, element, traffic, unit, from, to, lines: [line] };
      latest.set(key, group);
      groups.push(group);
    }
  }
  return groups;
}

function billedSide(side: Side, lines: BilledLine[]): BilledSide {
  // With a PVU, the intrastate line and the VoIP line each state the same whole quantity.
  const isStated = lines.some(({ jurisdiction, pvu }) => jurisdiction === "intrastate" && pvu);
  const counted = lines.filter(({ jurisdiction, pvu }) => !(isStated && jurisdiction === "voip" && pvu));
  const shareOf = (piu: Decimal | undefined): Decimal => (!piu ? ONE : side === "interstate" ? piu : ONE.minus(piu));
  return {
    side,
    lines,
    gross: sum(counted.map(({ quantity }) => quantity)),
    net: sum(counted.map(({ quantity, piu }) => quantity.times(shareOf(piu)))),
  };
}

/** One invoice's part of a group. */
export type InvoiceShare = Pick<BilledLine, "bill" | "lines" | "undisputed">;

/** The earliest invoice first. */
export function sharesOf({ lines }: BilledGroup): InvoiceShare[] {
  const bills = [...new Set(lines.map(({ bill }) => bill))].sort((one, other) => (one.date ?? 0) - (other.date ?? 0));
  return bills.map((bill) => {
    const own = lines.filter((line) => line.bill === bill);
    const undisputed = own.reduce((cents, line) => cents + line.undisputed, 0);
    return { bill, lines: own.flatMap((line) => line.lines), undisputed };
  });
}

export interface BilledUse {
  sides: BilledSide[];
  /** Whether the quantity takes in both jurisdictions, or only the one side's share. */
  isWhole: boolean;
  quantity: Decimal;
  /** The PIU on the lines, weighted by quantity, or as the two sides imply it. */
  piu: Decimal | null;
}

export function billedUse({ lines }: BilledGroup): BilledUse {
  const sides = (["intrastate", "interstate"] as const)
    .map((side) =>
      billedSide(
        side,
        lines.filter(({ jurisdiction }) => (jurisdiction === "interstate") === (side === "interstate")),
      ),
    )
    .filter((side) => side.lines.length > 0);
  const [first, second] = sides;
  const isFactored = lines.every(({ piu }) => piu);
  const quantity = isFactored && !second ? sum(sides.map(({ gross }) => gross)) : sum(sides.map(({ net }) => net));
  const isWhole = isFactored || !!second;
  if (!first || !isWhole || quantity.lte(0)) return { sides, isWhole, quantity, piu: null };
  const share = Decimal.max(0, Decimal.min(ONE, first.net.div(quantity)));
  return { sides, isWhole, quantity, piu: first.side === "interstate" ? share : ONE.minus(share) };
}
