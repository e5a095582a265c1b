import type { Catalog } from "../../catalog/catalog";
import { Decimal } from "../../values/decimal";
import type { Cents } from "../../values/money";
import { countOf } from "../../values/names";
import type { Work } from "../../values/work";
import { apportionMinutes, apportionQueries, checkFloor, type FloorCheck, measuringFor } from "./apportion";
import { measureUsage } from "../../calls/factors";
import type { Measure } from "../../calls/options";
import { type BilledGroup, type BilledLine, billedUse, groupLines } from "./billed";
import { compare, type Comparison } from "./compare";
import { doubtOfCoverage, evidenceFor, lacksUnanswered, periodText, usageIn } from "./coverage";
import { type Pius, reasonFor } from "./reason";
import { type CallTotals, monthOf } from "../../calls/totals";

export const DEFAULT_TOLERANCE: Decimal = new Decimal("0.02");

export interface ReconcileOptions {
  /** How far the bill may exceed the records, as a fraction of them, before that is a finding. */
  tolerance?: Decimal | undefined;
  /** The reported PIU, for unplaced minutes on lines that show none. */
  piu?: Decimal | undefined;
  /** The user vouches that the records hold every call, gaps and all. */
  recordsComplete?: boolean | undefined;
  /** The user wants to claim on records that give only a lower bound. */
  claimLowerBound?: boolean | undefined;
}

/** The last three say that the records prove nothing: they have no such calls, may lack some, or lack ringing time. */
export type UsageStatus = Comparison["outcome"] | "not covered" | "partly covered" | "lower bound";

/** One element in one billing period, billed against measured. */
export interface UsageFinding extends Omit<BilledGroup, "lines">, Omit<Comparison, "outcome">, Pius {
  /** The month in which the period starts. */
  month: string;
  /** The invoice's rows. */
  rows: number[];
  status: UsageStatus;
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

/** What a reader must weigh before claiming on a bill that exceeds the records. */
function caveatsOfExcess(group: BilledGroup, comparison: Comparison & Pius, { totals, groups }: Case): string[] {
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
  const tollFree =
    group.traffic === "originating" ? measureUsage(usageIn(totals, group, "8yy"), totals.measure).minutes : 0;
  const isShifted =
    comparison.sides.length === 1 && !!comparison.billedPiu && comparison.measuredPiu?.gt(comparison.billedPiu);
  return [
    isShifted && "Minutes that prove to be interstate may be billed again under the federal tariff.",
    tollFree > 0 &&
      !groups.some(billsTollFree) &&
      `The records also show ${countOf(tollFree, "toll-free minute")}, which the carrier may have billed among these.`,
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
  const { lines, ...subject } = group;
  const isInState = group.state === totals.state;
  const { tariff, measure, source } = measuringFor(catalog, group.carrier, totals, group.from);
  const used = measureUsage(isInState ? usageIn(totals, group, group.traffic) : [], measure);
  const floor = group.traffic && checkFloor(tariff, group.traffic, used);
  const records = group.unit === "queries" ? apportionQueries(used) : apportionMinutes(used, floor);
  const use = billedUse(group);
  const rows = lines.flatMap((line) => line.rows).sort((one, other) => one - other);
  const rounding = group.unit === "minutes" ? rows.length - 1 : 0;
  const compared = compare(use, records, use.piu ?? options.piu, { tolerance, rounding });
  const comparison = { ...compared, billedPiu: use.piu, measuredPiu: used.piu };
  const { outcome, ...figures } = comparison;
  const finding = {
    ...subject,
    ...figures,
    month: monthOf(group.from),
    rows,
    measure,
    floor,
    claim: 0,
    reason: reasonFor(group, comparison, use.isWhole, measure),
    source: ["The customer's call records", group.unit === "minutes" && source, floor?.source]
      .filter(Boolean)
      .join("; "),
  };
  if (!isInState || evidenceFor(totals, group, group.traffic).length === 0) {
    const reason = `The call records have no such calls in ${group.state} from ${periodText(group)}.`;
    return { ...finding, status: "not covered", difference: 0, reason, caveats: [] };
  }

  const doubt = options.recordsComplete ? undefined : doubtOfCoverage(totals, group, group.traffic, tolerance);
  const lowerBound = lowerBoundOf(group, measure, used.lowerBound, totals);
  const caveats = [doubt, lowerBound].filter((caveat) => caveat !== undefined);
  if (outcome === "agrees" || outcome === "below records") return { ...finding, status: outcome, caveats };
  caveats.push(...caveatsOfExcess(group, comparison, facts));
  if (doubt) return { ...finding, status: "partly covered", caveats };
  if (lowerBound && !options.claimLowerBound) return { ...finding, status: "lower bound", caveats };
  return { ...finding, status: outcome, claim: Math.max(0, finding.difference), caveats };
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
  return { findings, tolerance, claim: findings.reduce((cents, { claim }) => cents + claim, 0) };
}
