import type { InvoiceCheck } from "../audit/check";
import type { Finding } from "../audit/finding";
import { type CheckedLine, needsAttention } from "../audit/line";

export const ALL = "all";
export const MOST_LISTED = 1_000;

const excess = ({ variance }: CheckedLine): number => Math.max(variance ?? 0, 0);
const size = ({ variance, billed }: CheckedLine): number => Math.abs((variance === 0 ? null : variance) ?? billed ?? 0);
const largerFirst = (a: CheckedLine, b: CheckedLine): number => excess(b) - excess(a) || size(b) - size(a);

/**
 * The findings with this verdict or flag: what was charged too much, then the rest, each by size.
 * Only the largest are kept, since sorting a million would hold up the pane.
 */
export function largestFindings({ lines }: InvoiceCheck, kind = ALL): CheckedLine[] {
  let kept: CheckedLine[] = [];
  let least: CheckedLine | undefined;
  for (const line of lines) {
    if (kind === ALL ? !needsAttention(line) : line.verdict !== kind && !line.flags.some((flag) => flag === kind))
      continue;
    if (least && largerFirst(line, least) >= 0) continue;
    if (kept.push(line) < 2 * MOST_LISTED) continue;
    kept = kept.sort(largerFirst).slice(0, MOST_LISTED);
    least = kept.at(-1);
  }
  return kept.sort(largerFirst).slice(0, MOST_LISTED);
}

/** Only the largest are kept, since sorting a million would hold up the pane. */
function largest<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item[] {
  const largerFirst = (a: Item, b: Item): number => sizeOf(b) - sizeOf(a);
  let kept: Item[] = [];
  let least = -Infinity;
  for (const item of items) {
    if (sizeOf(item) <= least || kept.push(item) < 2 * MOST_LISTED) continue;
    kept = kept.sort(largerFirst).slice(0, MOST_LISTED);
    least = sizeOf(kept.at(-1) as Item);
  }
  return kept.sort(largerFirst).slice(0, MOST_LISTED);
}

export function largestFirst(findings: readonly Finding[]): Finding[] {
  return largest(findings, ({ amount }) => amount);
}

/** The lines that need attention, though nothing is claimed or asked on them: unverified, unreadable, underbilled. */
export function unsettledLines({ lines }: { lines: readonly CheckedLine[] }): {
  largest: CheckedLine[];
  count: number;
} {
  const unsettled = lines.filter((line) => line.claimed === 0 && line.question === undefined && needsAttention(line));
  return { largest: largest(unsettled, size), count: unsettled.length };
}
