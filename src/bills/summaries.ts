// A summary repeats dollars that other lines hold. Its words may say so, and its arithmetic must bear them out.
import type { Cents } from "../values/money";
import type { Block } from "./block";
import { centsOf, type Entry, isCharged } from "./entry";
import { NOTHING, type Sum, usualSums } from "./stated-totals";

/** An entry that waits until its invoice has been read to the end. */
export interface Held {
  entry: Entry;
  block: Block;
  sum: Sum | undefined;
  /** Set once it is found to be a sum: whether that is proved. */
  agrees?: boolean;
}

const MOST_LINES_UNDER = 5_000;

const sumOf = (blocks: readonly Block[]): Cents => blocks.reduce((sum, block) => sum + block.sum, 0);
const linesIn = (blocks: readonly Block[]): number => blocks.reduce((count, block) => count + block.items.length, 0);
const linesOf = (blocks: readonly Block[]): string =>
  blocks.map(({ amounts, offices }) => amounts.map((amount, at) => `${amount}${offices[at] ?? ""},`).join("")).join("");

/** Whether the invoice's own total fits that sum of charges. Undefined where it states none. */
export function totalTest(held: readonly Held[]): (charges: Cents) => boolean | undefined {
  const sums = { ...NOTHING };
  const stated = new Set<Cents>();
  for (const { entry, sum, agrees } of held) {
    if (sum && !sum.doubt && !sum.isAside && sum.reach !== "part") stated.add(sum.amount);
    else if (agrees === undefined && entry.kind in sums && !isCharged(entry))
      sums[entry.kind as keyof typeof sums] += centsOf(entry);
  }
  const own = held.filter(({ sum }) => sum?.reach === "invoice" && !sum.doubt).length > 0;
  return (charge) => usualSums({ ...sums, charge }).some((sum) => stated.has(sum)) || (own ? false : undefined);
}

/** Marks the tables of one file that only repeat its other tables. */
export function findSummaries(all: readonly Block[], fits: ReturnType<typeof totalTest>): void {
  const blocks = all.filter(({ items, repeats }) => items.length > 0 && !repeats);
  if (blocks.length < 2 || fits(sumOf(blocks))) return;
  const [first, second] = [blocks.slice(0, blocks.length >> 1), blocks.slice(blocks.length >> 1)];
  if (
    sumOf(first) === sumOf(second) &&
    linesOf(first) === linesOf(second) &&
    (fits(sumOf(first)) ?? (linesIn(first) > 3 && blocks[0]?.invoice.number))
  ) {
    for (const block of second) block.repeats = "A second copy of a line above.";
    findSummaries(first, fits);
    return;
  }
  const details = blocks.filter(({ isSummary }) => !isSummary);
  const detailed = new Set(details.flatMap(({ items }) => items.map((item) => item?.element)));
  const [detailSum, whole, count] = [sumOf(details), sumOf(blocks), linesIn(blocks)];
  for (const block of blocks) {
    const { items, sum, isSummary } = block;
    const isCovered =
      items.filter((item) => detailed.has(item?.element)).length * 2 > items.length && sum <= detailSum * 2;
    const isOfRest = sum * 2 === whole && items.length * 2 < count + Number(isSummary && details.length > 0);
    if (isOfRest || (isSummary && (isCovered || sum === detailSum))) block.repeats = "A summary of other lines.";
  }
}

/** Whether the entries of that kind which follow it come to its amount, in at least so many lines. */
export function headsItsLines(held: readonly Held[], at: number, least: number): boolean {
  const { entry: own, block } = held[at] as Held;
  let [sum, lines] = [0, 0];
  for (const { entry, sum: stated, block: other } of held.slice(at + 1, at + MOST_LINES_UNDER)) {
    if (other !== block || (!isCharged(own) && entry.kind !== own.kind)) break;
    if (isCharged(own) && (!isCharged(entry) || (stated && !block.isLoose))) continue;
    if ((sum += centsOf(entry)) === centsOf(own) && ++lines >= least) return true;
    if (sum !== centsOf(own)) lines++;
    if (Math.abs(sum) > Math.abs(centsOf(own)) * 2) break;
  }
  return false;
}

/** Marks the taxes, payments and the like that a face page, a total or a second copy repeats. */
export function findRepeatedAccounts(held: readonly Held[]): void {
  const byKind = new Map<string, Held[]>();
  for (const [at, each] of held.entries()) {
    const { kind } = each.entry;
    if (!(kind in NOTHING) || kind === "charge" || centsOf(each.entry) === 0) continue;
    if (headsItsLines(held, at, 2)) each.agrees = true;
    else byKind.set(kind, [...(byKind.get(kind) ?? []), each].slice(-MOST_LINES_UNDER));
  }
  for (const lines of byKind.values()) {
    const groups = new Map<unknown, Held[]>();
    for (const line of lines) groups.set(line.sum ?? line.block, [...(groups.get(line.sum ?? line.block) ?? []), line]);
    const rank = (group: Held[]): number =>
      (group[0]?.sum ? 3 : group[0]?.block.repeats ? 2 : Number(group[0]?.block.isSummary)) * 2 +
      Number(group[0]?.block.isLoose) -
      group.length / 1e4;
    const kept: Cents[] = [];
    for (const group of [...groups.values()].reverse().sort((a, b) => rank(a) - rank(b))) {
      const size = Math.abs(group.reduce((sum, { entry }) => sum + centsOf(entry), 0));
      const agrees = kept.includes(size) || kept.reduce((a, b) => a + b, 0) === size;
      if (kept.length > 0 && (group[0]?.sum ?? (agrees && rank(group) > 0)))
        for (const line of group) line.agrees = agrees;
      else kept.push(size);
    }
  }
}
