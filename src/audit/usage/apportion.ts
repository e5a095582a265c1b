import type { Catalog } from "../../catalog/catalog";
import { Provisions } from "../../catalog/provisions";
import type { Traffic } from "../../catalog/vocabulary";
import type { Day } from "../../values/calendar";
import { Decimal, ZERO } from "../../values/decimal";
import type { MeasuredUsage } from "../../calls/factors";
import type { Measure } from "../../calls/options";
import type { CallTotals } from "../../calls/totals";

/** What a carrier's tariff says about measuring calls. */
export interface Measuring {
  /** Undefined where no tariff is on file for that day. */
  tariff: Provisions | undefined;
  /** The tariff's own, or the user's where it states none. */
  measure: Measure;
  /** The section that states the measure. */
  source: string | undefined;
}

export function measuringFor(catalog: Catalog, carrier: string, totals: CallTotals, day: Day): Measuring {
  const filed = catalog.find(carrier, totals.state);
  const tariff = filed && day >= filed.from ? new Provisions(filed, day) : undefined;
  const rule = tariff?.optionalRule("measure");
  if (!filed || !rule) return { tariff, measure: totals.measure, source: undefined };
  return { tariff, measure: rule.startsAt === "seizure" ? "seizure" : "talk", source: filed.cite(rule).text };
}

/** The unidentified share beside the tariff's floor, above which such minutes are billed as intrastate. */
export interface FloorCheck {
  floor: Decimal;
  unidentified: Decimal;
  /** The share of all minutes that is above the floor, or 0. */
  excess: Decimal;
  /** Those minutes. */
  minutes: Decimal;
  source: string;
}

/** Undefined where the tariff has no floor for this traffic. */
export function checkFloor(
  tariff: Provisions | undefined,
  traffic: Traffic,
  used: MeasuredUsage,
): FloorCheck | undefined {
  const term =
    traffic === "terminating" ? tariff?.terms().find(({ name }) => name === "unidentified floor") : undefined;
  if (!term || used.minutes === 0) return undefined;
  const { unknown } = used.byJurisdiction;
  const minutes = Decimal.max(0, term.value.times(-used.minutes).plus(unknown));
  const [unidentified, excess] = [new Decimal(unknown).div(used.minutes), minutes.div(used.minutes)];
  return { floor: term.value, unidentified, excess, minutes, source: term.citation.text };
}

/** Minutes or queries by whose tariff prices them. VoIP minutes are among the intrastate ones. */
export interface Apportioned {
  intrastate: Decimal;
  interstate: Decimal;
  /** What call detail cannot place, and a PIU must divide. */
  unplaced: Decimal;
}

/** Call detail prevails. Calls with neither end in the state still used the service, so they stay in, unplaced. */
export function apportionMinutes(
  { byJurisdiction: minutes }: MeasuredUsage,
  floor: FloorCheck | undefined,
): Apportioned {
  const deemed = floor?.minutes ?? ZERO;
  return {
    intrastate: deemed.plus(minutes.intrastate),
    interstate: new Decimal(minutes.interstate + minutes.international),
    unplaced: new Decimal(minutes.unknown + minutes["other state"]).minus(deemed),
  };
}

/** Every toll-free attempt is one query, and none has a known jurisdiction. */
export function apportionQueries({ attempts }: MeasuredUsage): Apportioned {
  return { intrastate: ZERO, interstate: ZERO, unplaced: new Decimal(attempts) };
}

export function divideByPiu({ intrastate, interstate, unplaced }: Apportioned, piu: Decimal): Apportioned {
  const share = unplaced.times(piu);
  return { intrastate: intrastate.plus(unplaced).minus(share), interstate: interstate.plus(share), unplaced: ZERO };
}
