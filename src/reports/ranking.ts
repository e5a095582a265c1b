import type { Finding } from "../audit/finding";
import { type CheckedLine, needsAttention } from "../audit/line";

export const MOST_LISTED = 1_000;

const size = ({ variance, billed }: CheckedLine): number => Math.abs((variance === 0 ? null : variance) ?? billed ?? 0);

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
