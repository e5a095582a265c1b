// Charges for cancelling or changing an order before the service starts.
import { findRate, type RateBook } from "../catalog/find-rate";
import type { Provisions } from "../catalog/provisions";
import { type Day, formatDay } from "../values/calendar";
import { missing } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { noFigure } from "../values/errors";
import type { Cents } from "../values/money";
import { countOf } from "../values/names";
import { businessDaysAfter, requireOrder } from "./deadlines";
import { priceOf, queryFor, totalOf } from "./flat-charges";

export interface CancelledOrder {
  cancelled: Day;
  nonrecurringCharge?: Decimal | undefined;
  /** The firm order confirmation date. */
  confirmed?: Day | undefined;
  expedited: boolean;
}

function cancellationParts(
  book: RateBook,
  tariff: Provisions,
  { cancelled, nonrecurringCharge, confirmed }: CancelledOrder,
): Decimal[] {
  const contract = findRate(book, queryFor(tariff, "cancellation"));
  const { kind } = tariff.optionalRule("cancellation") ?? {};
  if (!kind && contract.status === "priced") return [priceOf(book, tariff, "cancellation")];
  if (!kind) tariff.rule("cancellation", "a cancelled order", "Add your contract's price to your own rates.");

  if (kind === "flat once confirmed") {
    if (confirmed === undefined)
      throw missing(
        "confirmationDate",
        "the fee applies from the firm order confirmation date. If none was issued, give any later day",
      );
    return cancelled < confirmed ? [] : [priceOf(book, tariff, "cancellation")];
  }
  const lastFree = businessDaysAfter(tariff, tariff.day, tariff.count("cancellation grace business days"));
  tariff.trace?.step("Last free day", `Business days after the order of ${formatDay(tariff.day)}`, formatDay(lastFree));
  if (cancelled <= lastFree) return [];
  if (contract.status === "priced") return [priceOf(book, tariff, "cancellation")];
  if (!nonrecurringCharge)
    throw missing("nonrecurringCharge", "a late cancellation pays the order's one-time charges in full");
  return [nonrecurringCharge, tariff.term("cancellation surcharge")];
}

/** The tariff's day is the order date. */
export function cancellationCharge(book: RateBook, tariff: Provisions, order: CancelledOrder): Cents {
  requireOrder(tariff.day, "orderDate", order.cancelled, "cancelDate");
  const parts = cancellationParts(book, tariff, order);
  const addsExpedite = order.expedited && tariff.optionalTerm("expedite days") !== undefined;
  return totalOf(tariff, addsExpedite ? [...parts, priceOf(book, tariff, "expedite")] : parts);
}

/** The tariff's day is the one on which the change was asked for. */
export function dateChangeCharge(book: RateBook, tariff: Provisions, original: Day, changed: Day): Cents {
  requireOrder(tariff.day, "requestDate", changed, "newDate");
  if (changed === original) return totalOf(tariff, []);
  const limit = tariff.optionalTerm("date change limit days")?.toNumber() ?? Infinity;
  if (changed - original > limit) {
    throw noFigure(
      `${tariff.tariff.label} cancels an order that is delayed more than ${countOf(limit, "day")}. Use TARIFF.CANCELLATION_CHARGE.`,
    );
  }
  const parts = [priceOf(book, tariff, "service date change")];
  const notice = tariff.optionalTerm("date change expedite business days");
  const firstOrdinary = notice ? businessDaysAfter(tariff, tariff.day, notice.toNumber()) : 0;
  if (notice)
    tariff.trace?.step(
      "First day without an expedite",
      `Business days after ${formatDay(tariff.day)}`,
      formatDay(firstOrdinary),
    );
  return totalOf(tariff, changed < firstOrdinary ? [...parts, priceOf(book, tariff, "expedite")] : parts);
}

/** The tariff's day is the one on which an early service date was asked for. */
export function expediteCharge(book: RateBook, tariff: Provisions, serviceDate: Day, dateMet: boolean): Cents {
  requireOrder(tariff.day, "requestDate", serviceDate, "serviceDate");
  const price = priceOf(book, tariff, "expedite");
  const days = serviceDate - tariff.day;
  const near = tariff.optionalTerm("expedite days")?.gte(days) ?? true;
  tariff.trace?.step(
    "Notice",
    `Calendar days from the request; the carrier ${dateMet ? "met" : "missed"} the date`,
    days,
  );
  return totalOf(tariff, near && dateMet ? [price] : []);
}
