// The PIU and PVU reports that the user owes each carrier.
import { addMonths, type Day, dayOf, partsOf } from "../../values/calendar";
import type { Party, Register } from "./register";
import type { Terms } from "./terms";

export interface ReportDue extends Party {
  factor: "PIU" | "PVU-A";
  /** Undefined where the tariff fixes no day and the Carriers table has no earlier report to count from. */
  due: Day | undefined;
  lastReported: Day | undefined;
  isOptional: boolean;
  text: string;
  source: string;
}

export function quarterStart(day: Day): Day {
  const { year, month } = partsOf(day);
  return dayOf(year, month - ((month - 1) % 3), 1);
}

/** A report that was missed leaves the last one standing, so only the next day matters. */
function nextQuarterly(dueDay: number, last: Day | undefined, today: Day): Day {
  const start = quarterStart(today);
  const isOver = today >= start + dueDay || (last ?? 0) >= start;
  return addMonths(start, isOver ? 3 : 0) + dueDay - 1;
}

export function reportsDue(terms: Terms, { carriers }: Register, today: Day): ReportDue[] {
  return carriers.flatMap(({ carrier, state, piuReported, pvuReported }) => {
    const tariff = terms.provisions({ carrier, state }, today)?.tariff;
    return (tariff?.data.reports ?? []).map(({ factor, every, dueDay, isOptional, text, section }) => {
      const lastReported = factor === "PIU" ? piuReported : pvuReported;
      const counted = lastReported && addMonths(lastReported, every === "year" ? 12 : 3);
      const due = dueDay === undefined ? counted : nextQuarterly(dueDay, lastReported, today);
      return {
        carrier,
        state,
        factor,
        due,
        lastReported,
        isOptional,
        text,
        source: `${tariff?.label ?? ""} §${section}`,
      };
    });
  });
}
