import type { RateBook } from "../../catalog/find-rate";
import type { Route } from "../../catalog/vocabulary";
import { type AccessBill, accessBill, type BillRequest } from "../../rating/access-bill";
import { piuInForce } from "../../rating/jurisdiction";
import type { Day } from "../../values/calendar";
import { type Decimal, formatNumber, ONE, ZERO } from "../../values/decimal";
import { type Attempt, attempt } from "../../values/errors";
import { formatPercent } from "../../values/percent";
import {
  apportionMinutes,
  apportionQueries,
  checkFloor,
  divideByPiu,
  type FloorCheck,
  type Measuring,
  measuringFor,
} from "./apportion";
import { daysByMonth, type MeasuredUsage, measureUsage, type MonthOfDays, type MonthUsage } from "../../calls/factors";
import type { Measure } from "../../calls/options";
import type { CallTotals } from "../../calls/totals";

/** What the records cannot tell about how their calls are billed. */
export interface BillBasis extends Pick<BillRequest, "carrier" | "miles" | "zone" | "pvu" | "fbu"> {
  route: Route;
  /** The reported PIU, for the minutes that call detail cannot place. By default, the tariff's. */
  piu?: Decimal | undefined;
}

export interface ExpectedBill extends MonthUsage {
  /** The tariff's own, where it states one. */
  measure: Measure;
  floor: FloorCheck | undefined;
  /** Or why there is none. */
  bill: Attempt<AccessBill>;
}

interface Month extends Measuring, MonthOfDays {
  used: MeasuredUsage;
  floor: FloorCheck | undefined;
}

function billOn(day: Day, book: RateBook, service: BillBasis & Pick<CallTotals, "state">, month: Month): AccessBill {
  const { tariff, traffic, used, floor } = month;
  const measured = apportionMinutes(used, floor);
  const isFactored = traffic === "8yy" || !measured.unplaced.isZero();
  const piu = isFactored ? piuInForce(tariff, service.piu) : ZERO;
  const minutes = divideByPiu(measured, piu);
  const queries = traffic === "8yy" ? divideByPiu(apportionQueries(used), piu) : undefined;
  // One bill for each side keeps the minutes exact, where their ratio as a PIU would not.
  const billFor = (side: "intrastate" | "interstate", share: Decimal): AccessBill => {
    return accessBill(book, { ...service, day, traffic, piu: share, minutes: minutes[side], queries: queries?.[side] });
  };
  const [inside, outside] = [billFor("intrastate", ZERO), billFor("interstate", ONE)];
  const whose = service.piu ? "your" : "the tariff's default";
  const factored = `Call detail cannot place ${formatNumber(measured.unplaced)} of the minutes, so ${whose} PIU of ${formatPercent(piu)} divides them.`;
  return {
    lines: [...inside.lines, ...outside.lines],
    total: inside.total + outside.total,
    caveats: [...(isFactored ? [factored] : []), ...inside.caveats],
  };
}

/** For each month and kind of traffic, the bill that the measured minutes and queries should have produced. */
export function expectedBills(book: RateBook, totals: CallTotals, service: BillBasis): ExpectedBill[] {
  return daysByMonth(totals.usage).map((group) => {
    const { month, traffic, days } = group;
    const [first, last] = [days[0]?.day ?? 0, days.at(-1)?.day ?? 0];
    const measuring = measuringFor(book.catalog, service.carrier, totals, first);
    const used = measureUsage(days, measuring.measure);
    const floor = checkFloor(measuring.tariff, traffic, used);
    const on = (day: Day): AccessBill => {
      return billOn(day, book, { ...service, state: totals.state }, { ...group, ...measuring, used, floor });
    };
    const bill = attempt(() => {
      const early = on(first);
      if (used.lowerBound)
        early.caveats.push(
          "The tariff counts from seizure and the records hold only talk time, so this is a lower bound.",
        );
      if (on(last).total !== early.total)
        early.caveats.push("A rate changes during the month. All of it is rated at the earlier one.");
      return early;
    });
    return { month, traffic, ...used, measure: measuring.measure, floor, bill };
  });
}
