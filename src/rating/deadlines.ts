import type { Provisions } from "../catalog/provisions";
import type { TermName } from "../catalog/term-names";
import { addBusinessDays, FEDERAL_HOLIDAYS } from "../values/business-days";
import { addMonths, type Day, formatDay } from "../values/calendar";
import { type Attempt, badInput, orThrow } from "../values/errors";
import { countOf } from "../values/names";

// In each rule here the tariff's day is the date that the period runs from.

/** The nth business day after `start`, by the tariff's own holidays or else the federal ones. */
export function businessDaysAfter(tariff: Provisions, start: Day, count: number): Day {
  return addBusinessDays(start, count, tariff.optionalRule("holidays")?.days ?? FEDERAL_HOLIDAYS);
}

export function requireOrder(earlier: Day, earlierName: string, later: Day, laterName: string): void {
  if (later < earlier)
    throw badInput(`${laterName} (${formatDay(later)}) is before ${earlierName} (${formatDay(earlier)}).`, laterName);
}

function daysAfter(tariff: Provisions, start: Day, term: TermName, label: string, advice?: string): Day {
  const days = tariff.count(term, advice);
  tariff.trace?.step(label, `${countOf(days, "day")} after ${formatDay(start)}`, formatDay(start + days));
  return start + days;
}

/** The last day on which an invoice can be paid on time. */
export function dueDate(tariff: Provisions): Day {
  const { kind } = tariff.rule("dueDate", "a due date");
  if (kind === "day before the next invoice") {
    const due = addMonths(tariff.day, 1) - 1;
    tariff.trace?.step("Due date", `A month after ${formatDay(tariff.day)}, less a day`, formatDay(due));
    return due;
  }
  const due = daysAfter(tariff, tariff.day, "due days", "Due date");
  const moved = kind === "days" ? due : businessDaysAfter(tariff, due - 1, 1);
  if (moved !== due) tariff.trace?.step("Due date", "Moved on to the next business day", formatDay(moved));
  return moved;
}

/** The last day on which an invoice can be disputed. */
export function disputeDeadline(tariff: Provisions, received?: Attempt<Day>): Day {
  const start =
    tariff.optionalRule("disputeClock")?.startsAt === "receipt" ? orThrow(received ?? tariff.day) : tariff.day;
  requireOrder(tariff.day, "invoiceDate", start, "receivedDate");
  return daysAfter(tariff, start, "dispute days", "Deadline", "Dispute it as soon as you can.");
}

export type BackBillingGround = "general" | "audit" | "estimate";

const BACK_BILLING_TERMS: Record<BackBillingGround, TermName> = {
  general: "back-billing months",
  audit: "audit back-billing months",
  estimate: "estimate back-billing months",
};

/** The earliest day of service that an invoice may still bill. */
export function backBillingLimit(tariff: Provisions, ground: BackBillingGround): Day {
  const months = tariff.count(BACK_BILLING_TERMS[ground]);
  const limit = addMonths(tariff.day, -months);
  tariff.trace?.step("Earliest day", `${countOf(months, "month")} before ${formatDay(tariff.day)}`, formatDay(limit));
  return limit;
}

/** The last day billed after notice to cancel: the end of the notice period, or the day asked for if that is later. */
export function serviceEnd(tariff: Provisions, requested?: Day): Day {
  return Math.max(daysAfter(tariff, tariff.day, "cancellation notice days", "End of notice"), requested ?? 0);
}
