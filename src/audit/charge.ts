import type { Item, Service } from "../bills/entry";
import { type Element, ELEMENTS, isMonthly, isPerMile, isPerMinute } from "../catalog/elements";
import { periodLength } from "../rating/proration";
import { Decimal } from "../values/decimal";
import { memoize } from "../values/memoize";
import type { Cents } from "../values/money";
import type { Bill, CheckedLine } from "./line";
import type { Proration } from "./pricing";

/** A line that says what it bills for, and how much. */
export interface Charge extends CheckedLine {
  billed: Cents;
  bill: Bill;
  item: Item;
  service: Service;
}

export function isCharge(line: CheckedLine): line is Charge {
  return line.service !== undefined && line.bill !== undefined && line.billed !== null;
}

/** Billed by the minute or by the query. */
export function isUsage(element: Element): boolean {
  return isPerMinute(element) || ELEMENTS[element].unit === "per query or event";
}

/** Its wording has several meanings, and its figures settle nothing. */
export function isAmbiguous({ meanings }: Charge): boolean {
  return meanings !== undefined && meanings.length > 1;
}

/** The months that the tariff gives the line. */
export function prorationOf({ pricing }: Charge): Proration | undefined {
  return pricing?.status === "priced" ? pricing.proration : undefined;
}

/** All that the line may bill for, under any of its meanings. */
export function elementsOf({ meanings, service }: Charge): readonly Element[] {
  if (!meanings) return [service.element];
  return meanings.length === 1
    ? (meanings[0]?.elements ?? [])
    : [...new Set(meanings.flatMap((each) => each.elements))];
}

export function isByMiles({ meanings, service }: Charge): boolean {
  return meanings ? meanings.some((meaning) => meaning.isPerMile) : isPerMile(service.element);
}

/** The most months that a line can bill: each month begun. */
export function monthsBegun({ item, service }: Charge): Proration | undefined {
  if (!item.isSpan || !isMonthly(service.element)) return undefined;
  const { months, days } = periodLength(service.from, service.to);
  return { days: months + Math.ceil(days / 30), daysInMonth: 1, isUnderMinimum: false };
}

export const asNumber = memoize((share: Decimal) => share.toNumber());

/** The minutes that fall in the line's jurisdiction. They are for comparing lines, and never for money. */
export function minutesOf({ quantity, factors, quantityHolds, miles }: Charge): number | undefined {
  if (quantity === undefined || !factors) return undefined;
  const minutes = quantity * asNumber(factors.share);
  if (quantityHolds !== "miles") return minutes;
  return miles ? minutes / miles : undefined;
}

/** The line with the most that its quantity may have been, where that is a fraction that was rounded for print. */
export function unrounded(line: Charge): Charge {
  const { quantity } = line;
  if (quantity === undefined || Number.isInteger(quantity)) return line;
  const exact = new Decimal(quantity);
  const places = Math.max(2, exact.decimalPlaces());
  return { ...line, quantity: exact.plus(`5e-${places + 1}`).toNumber() };
}
