// A quantity may be minutes, minute-miles, miles, days or a part of a month. The line's own arithmetic tells which.
import { isMonthly, isPerMile } from "../../catalog/elements";
import { Decimal } from "../../values/decimal";
import { known } from "../../values/errors";
import { type ChargeEntry, centsOf, type LineFactors } from "../entry";

const MILES_IN_UNIT = /(?:min(?:ute)?s?|mous?)[ /-]?(?:x )?mi(?:les?)?\b|mile-min/i;
const DAYS_IN_MONTH = 30;

/** Whether quantity × rate × the factors × `more` is the amount, within a cent. */
export function multipliesOut(entry: ChargeEntry, factors: LineFactors | undefined, more: number): boolean {
  const [quantity, rate] = [known(entry.quantity)?.toNumber() ?? NaN, entry.rate?.toNumber() ?? NaN];
  const share = (factors?.share.toNumber() ?? 1) * (factors?.bip?.toNumber() ?? 1);
  return Math.abs(Math.abs(quantity * rate * share * more * 100) - Math.abs(centsOf(entry))) <= 1;
}

export function holdsMiles(unit: string): boolean {
  return MILES_IN_UNIT.test(unit);
}

/** `minutes` is the quantity of the last line that was billed by the minute alone. */
export function settleQuantity(entry: ChargeEntry, unit: string, minutes: Decimal | undefined): void {
  const quantity = known(entry.quantity);
  if (!quantity) return;
  if (isPerMile(entry.item.element) && settleMiles(entry, quantity, unit, minutes)) return;
  settleDays(entry, quantity, unit);
}

/** Gives whether the quantity holds the miles. */
function settleMiles(entry: ChargeEntry, quantity: Decimal, unit: string, minutes: Decimal | undefined): boolean {
  const [count, miles, factors] = [quantity.toNumber(), known(entry.miles) ?? 0, known(entry.factors)];
  const isTwice = miles > 1 && (multipliesOut(entry, factors, miles) || multipliesOut(entry, undefined, miles));
  // Where the quantity is the route's own minutes, it is the rate that holds the miles.
  const isMinutes = miles > 1 && minutes?.eq(quantity);
  if (isTwice || isMinutes) return false;

  const isOnce = multipliesOut(entry, factors, 1);
  const isLabelled = holdsMiles(unit) || /^mi(?:les?)?$/i.test(unit);
  const isDescribed = holdsMiles(entry.description);
  const isProduct = miles > 1 && (count % miles === 0 || Math.abs(count / miles - (minutes?.toNumber() ?? NaN)) < 1);
  const holds = isLabelled || (isOnce && isProduct) || (isDescribed && (isOnce || multipliesOut(entry, undefined, 1)));
  if (holds) [entry.quantityHolds, entry.isSurmised] = ["miles", !isLabelled && !isDescribed];
  return holds;
}

function settleDays(entry: ChargeEntry, quantity: Decimal, unit: string): void {
  const { item, rate } = entry;
  if (!isMonthly(item.element)) return;
  const isDays = /^days?$/i.test(unit) || (item.isSpan && quantity.eq(item.to - item.from + 1));
  if (isDays && multipliesOut(entry, undefined, 1 / DAYS_IN_MONTH)) entry.quantity = quantity.div(DAYS_IN_MONTH);
  else if (quantity.isInteger()) return;
  // A third of a month is printed as 0.33, and billed as a third.
  else if (rate && !multipliesOut(entry, undefined, 1)) {
    const exact = new Decimal(centsOf(entry)).div(rate).div(100);
    if (exact.toDecimalPlaces(Math.max(2, quantity.decimalPlaces())).eq(quantity)) entry.quantity = exact;
  }
  entry.quantityHolds = "days";
}
