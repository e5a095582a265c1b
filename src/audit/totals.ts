import type { Row } from "../values/cell";
import type { Cents } from "../values/money";
import { type Cause, type CheckedLine, type Flag, FLAGS, needsAttention, type Verdict, VERDICTS } from "./line";

export interface Tally {
  lines: number;
  billed: Cents;
}

export interface CauseTally {
  cause: Cause;
  lines: number;
  /** Both are sizes, and never negative. */
  overbilled: Cents;
  underbilled: Cents;
}

/** billed = expected + overbilled − underbilled + notInTariff + unverified + unreadable + skipped. */
export interface InvoiceTotals {
  /** Every line but the invoice's own totals. */
  billed: Cents;
  /** On the lines that have an expected amount. */
  expected: Cents;
  /** The variances, as sizes. */
  overbilled: Cents;
  underbilled: Cents;
  /** What was billed on the lines with these verdicts. */
  notInTariff: Cents;
  unverified: Cents;
  unreadable: Cents;
  /** Taxes, payments and earlier balances. */
  skipped: Cents;
  /** The lines with any flag, each counted once. Flags stand beside verdicts, so this is no part of the sum. */
  flagged: Tally;
  /** How many lines have a flag, or a verdict other than ok and skipped. */
  attention: number;
  byVerdict: Record<Verdict, Tally>;
  byFlag: Record<Flag, Tally>;
  /** The largest first. */
  byCause: CauseTally[];
}

function tallies<Key extends string>(keys: readonly Key[]): Record<Key, Tally> {
  return Object.fromEntries(keys.map((key) => [key, { lines: 0, billed: 0 }])) as Record<Key, Tally>;
}

function count(tally: Tally, { billed }: CheckedLine): void {
  tally.lines++;
  tally.billed += billed ?? 0;
}

/** Adds lines up as they are checked. */
export class Totaller {
  private readonly byVerdict = tallies(VERDICTS);
  private readonly byFlag = tallies(FLAGS);
  private readonly byCause = new Map<Cause, CauseTally>();
  private readonly flagged = { lines: 0, billed: 0 };
  private readonly sums = { expected: 0, overbilled: 0, underbilled: 0, attention: 0 };
  private readonly ratesNeeded = new Set<Row>();

  add(line: CheckedLine): void {
    const { verdict, flags, cause, ownRatesRow } = line;
    count(this.byVerdict[verdict], line);
    this.sums.expected += line.expected ?? 0;
    if (!needsAttention(line)) return;
    this.sums.attention++;
    for (const flag of flags) count(this.byFlag[flag], line);
    if (flags.length > 0) count(this.flagged, line);
    if (ownRatesRow) this.ratesNeeded.add(ownRatesRow);
    if (!cause) return;
    const variance = line.variance ?? 0;
    const side = variance > 0 ? "overbilled" : "underbilled";
    if (verdict === side) this.sums[side] += Math.abs(variance);
    const tally = this.byCause.get(cause) ?? { cause, lines: 0, overbilled: 0, underbilled: 0 };
    tally.lines++;
    tally[side] += Math.abs(variance);
    this.byCause.set(cause, tally);
  }

  get totals(): InvoiceTotals {
    const { byVerdict, byFlag, flagged } = this;
    const size = ({ overbilled, underbilled }: CauseTally): Cents => overbilled + underbilled;
    return {
      billed: VERDICTS.reduce((sum, verdict) => sum + byVerdict[verdict].billed, 0),
      ...this.sums,
      notInTariff: byVerdict["not in tariff"].billed,
      unverified: byVerdict.unverified.billed,
      unreadable: byVerdict.unreadable.billed,
      skipped: byVerdict.skipped.billed,
      flagged,
      byVerdict,
      byFlag,
      byCause: [...this.byCause.values()].sort((a, b) => size(b) - size(a)),
    };
  }

  get ownRatesNeeded(): Row[] {
    return [...new Map([...this.ratesNeeded].map((row) => [JSON.stringify(row), row])).values()];
  }
}

/** The lines that bill for something: all but the skipped ones. */
export function chargeCount({ byVerdict }: InvoiceTotals): number {
  return VERDICTS.reduce((count, verdict) => count + (verdict === "skipped" ? 0 : byVerdict[verdict].lines), 0);
}
