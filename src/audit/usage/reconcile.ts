import type { Catalog } from "../../catalog/catalog";
import { Decimal } from "../../values/decimal";
import type { Cents } from "../../values/money";
import { countOf } from "../../values/names";
import type { Work } from "../../values/work";
import { apportionMinutes, apportionQueries, checkFloor, type FloorCheck, measuringFor } from "./apportion";
import { measureUsage } from "../../calls/factors";
import type { Measure } from "../../calls/options";
import { type BilledGroup, type BilledLine, billedUse, groupLines, type InvoiceShare, sharesOf } from "./billed";
import { compare, type Comparison } from "./compare";
import { type Coverage, coverageOf, lacksUnanswered, usageIn } from "./coverage";
import { type Pius, reasonFor } from "./reason";
import { type CallTotals, monthOf } from "../../calls/totals";

export const DEFAULT_TOLERANCE: Decimal = new Decimal("0.02");

export interface ReconcileOptions {
  /** How far the bill may exceed the records, as a fraction of them, before that is a finding. */
  tolerance?: Decimal | undefined;
  /** The reported PIU, for unplaced minutes on lines that show none. */
  piu?: Decimal | undefined;
  /** The user vouches that the records hold every call. That excuses a few empty days, never a missing week. */
  recordsComplete?: boolean | undefined;
  /** The user wants to claim on records that give only a lower bound. */
  claimLowerBound?: boolean | undefined;
}

/** The last three say that the records prove nothing: they have no such calls, may lack some, or lack ringing time. */
export type UsageStatus = Comparison["outcome"] | "not covered" | "partly covered" | "lower bound";

/** A fair reading under which the bill is right. */
export interface UsageDoubt {
  cause: "records-complete" | "records-lower-bound" | "records-toll-free";
  why: string;
}

/** One element in one billing period, billed against measured. */
export interface UsageFinding extends Omit<BilledGroup, "lines">, Comparison, Pius {
  /** The month in which the period starts. */
  month: string;
  shares: InvoiceShare[];
  /** The lines' rows, each in its own sheet or page. For display only. */
  rows: number[];
  status: UsageStatus;
  coverage: Coverage;
  /** More is billed than the records show, and they cover the period or may. */
  isExcess: boolean;
  /** What must be answered before an excess is claimed. */
  doubts: UsageDoubt[];
  /** What the measured use costs. */
  due: Cents;
  measure: Measure;
  floor: FloorCheck | undefined;
  /** The difference, where the records prove it. It is on top of what the invoice check claims. */
  claim: Cents;
  reason: string;
  source: string;
  caveats: string[];
}

export interface Reconciliation {
  findings: UsageFinding[];
  /** Why the records cannot speak to some of the lines. */
  gaps: string[];
  tolerance: Decimal;
  claim: Cents;
}

interface Case {
  catalog: Catalog;
  totals: CallTotals;
  groups: readonly BilledGroup[];
  tolerance: Decimal;
  options: ReconcileOptions;
}

/** The toll-free minutes that the carrier may have billed as originating, since it bills them nowhere else. */
function unbilledTollFree(group: BilledGroup, measure: Measure, { totals, groups }: Case): number {
  const { carrier, element, from, to } = group;
  const billsTollFree = (other: BilledGroup): boolean => {
    return (
      other.traffic === "8yy" &&
      other.carrier === carrier &&
      other.element === element &&
      other.from <= to &&
      other.to >= from
    );
  };
  if (group.traffic !== "originating" || groups.some(billsTollFree)) return 0;
  return measureUsage(usageIn(totals, group, "8yy"), measure).minutes;
}

/** What a reader must weigh before claiming on a bill that exceeds the records. */
function caveatsOfExcess(comparison: Comparison & Pius, totals: CallTotals): string[] {
  const isShifted =
    comparison.sides.length === 1 && !!comparison.billedPiu && comparison.measuredPiu?.gt(comparison.billedPiu);
  return [
    isShifted && "Minutes that prove to be interstate may be billed again under the federal tariff.",
    totals.rejected > 0 && `The measure leaves out ${countOf(totals.rejected, "rejected record")}.`,
  ].filter((caveat) => typeof caveat === "string");
}

function lowerBoundOf(
  group: BilledGroup,
  measure: Measure,
  isTalkOnly: boolean,
  totals: CallTotals,
): string | undefined {
  if (group.unit === "minutes" && isTalkOnly) {
    return "Access minutes run from seizure and the records hold only talk time, so the measure is a lower bound.";
  }
  if ((group.unit === "queries" || measure === "seizure") && lacksUnanswered(totals)) {
    return "Unanswered attempts count too and the records hold none, so the measure is a lower bound.";
  }
  return undefined;
}

function reconcileGroup(group: BilledGroup, facts: Case): UsageFinding {
  const { catalog, totals, tolerance, options } = facts;
  const { carrier, state, element, traffic, unit, from, to } = group;
  const isInState = group.state === totals.state;
  const coverage = coverageOf(totals, group, tolerance);
  const { tariff, measure, source } = measuringFor(catalog, group.carrier, totals, group.from);
  const used = measureUsage(isInState ? usageIn(totals, group, group.traffic) : [], measure);
  const floor = group.traffic && checkFloor(tariff, group.traffic, used);
  const records = group.unit === "queries" ? apportionQueries(used) : apportionMinutes(used, floor);
  const use = billedUse(group);
  const shares = sharesOf(group);
  const rows = shares.flatMap((share) => share.lines.map(({ row }) => row));
  const rounding = group.unit === "minutes" ? rows.length - 1 : 0;
  const compared = compare(use, records, use.piu ?? options.piu, { tolerance, rounding });
  const comparison = { ...compared, billedPiu: use.piu, measuredPiu: used.piu };
  const { outcome, billed, measured, difference } = comparison;
  const finding = {
    ...{ carrier, state, element, traffic, unit, from, to },
    ...comparison,
    month: monthOf(from),
    shares,
    rows,
    coverage,
    isExcess: false,
    doubts: [],
    due: shares.reduce((cents, { undisputed }) => cents + undisputed, -difference),
    measure,
    floor,
    claim: 0,
    reason: reasonFor(group, comparison, use.isWhole, measure),
    source: ["The customer's call records", group.unit === "minutes" && source, floor?.source]
      .filter(Boolean)
      .join("; "),
  };
  if (coverage.extent === "none") {
    return { ...finding, status: "not covered", difference: 0, reason: coverage.why, caveats: [] };
  }
  if (coverage.extent === "short")
    return { ...finding, status: "partly covered", difference: 0, caveats: [coverage.why] };

  const gap = coverage.extent === "doubtful" && !options.recordsComplete ? coverage.why : undefined;
  const lowerBound = lowerBoundOf(group, measure, used.lowerBound, totals);
  const caveats = [gap, lowerBound].filter((caveat) => caveat !== undefined);
  if (outcome === "agrees" || outcome === "below records") return { ...finding, status: outcome, caveats };

  const doubts: UsageDoubt[] = gap ? [{ cause: "records-complete", why: gap }] : [];
  if (lowerBound && !options.claimLowerBound) doubts.push({ cause: "records-lower-bound", why: lowerBound });
  const status = gap ? "partly covered" : doubts.length > 0 ? "lower bound" : outcome;
  const tollFree = unbilledTollFree(group, measure, facts);
  if (tollFree > 0) {
    const why = `The records also show ${countOf(tollFree, "toll-free minute")}, which the carrier may have billed among these.`;
    const isExplained = outcome === "inflated" && billed.lte(measured.plus(tollFree).times(tolerance.plus(1)));
    if (isExplained) doubts.push({ cause: "records-toll-free", why });
    caveats.push(why);
  }
  caveats.push(...caveatsOfExcess(comparison, totals));
  const claim = doubts.length > 0 ? 0 : Math.max(0, difference);
  return { ...finding, status, isExcess: difference > 0, doubts, claim, caveats };
}

/** Billed against measured minutes and queries, for each element and period. */
export function* reconciling(
  catalog: Catalog,
  lines: readonly BilledLine[],
  totals: CallTotals,
  options: ReconcileOptions = {},
): Work<Reconciliation> {
  const { tolerance = DEFAULT_TOLERANCE } = options;
  const groups = groupLines(lines);
  const findings: UsageFinding[] = [];
  for (const group of groups) {
    findings.push(reconcileGroup(group, { catalog, totals, groups, tolerance, options }));
    yield 1;
  }
  const gaps = findings.flatMap(({ coverage }) =>
    coverage.extent === "none" || coverage.extent === "short" ? coverage.why : [],
  );
  return {
    findings,
    gaps: [...new Set(gaps)],
    tolerance,
    claim: findings.reduce((cents, { claim }) => cents + claim, 0),
  };
}
