// Hands entries on in their order. It holds them back while a later row may still show one to be a sum of others.
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import { type Block, groupSums } from "./block";
import { centsOf, type Entry, isCharged, otherEntry } from "./entry";
import type { Invoice } from "./invoices";
import { StatedTotals, type Sum, type TotalMismatch } from "./stated-totals";
import { findRepeatedAccounts, findSummaries, headsItsLines, type Held, totalTest } from "./summaries";

/** All that was read of one invoice. */
export interface InvoiceRead {
  invoice: Invoice;
  blocks: Block[];
  totals: StatedTotals;
  held: Held[];
  mismatches: TotalMismatch[];
}

export const BLANK_ROW = "A blank row.";

export class EntryQueue {
  readonly rounded = { count: 0 };
  private readonly byInvoice = new Map<Invoice, InvoiceRead>();
  private readonly held: Held[] = [];
  private block: Block | undefined;
  private current: InvoiceRead | undefined;

  /** A long flat table starts without holding, which spares the memory of keeping its entries. */
  constructor(
    private readonly take: (entry: Entry) => void,
    private isHolding: boolean,
  ) {}

  add(entry: Entry, block: Block, given?: Sum): void {
    if (block !== this.block) this.enter(block);
    const read = this.current as InvoiceRead;
    // A long table that has had no sums so far has free lines rather than headings with quantities.
    const isFree = !this.isHolding && given?.doubt === "heading" && entry.kind === "charge" && !entry.item.group;
    const sum = isFree ? undefined : given;
    if (!sum && isCharged(entry)) block.add(entry);
    this.isHolding ||= block.isSummary || (sum?.doubt !== undefined && !block.isLoose);
    if (!this.isHolding) {
      this.handOn(
        read,
        sum?.doubt && isCharged(entry) ? asTotal(entry) : entry,
        sum?.doubt === "account" ? undefined : sum,
      );
      return;
    }
    const held = { entry, block, sum };
    this.held.push(held);
    read.held.push(held);
  }

  /** After the last row. `findCopies` may mark blocks that another file or sheet repeats. */
  *close(shares: readonly [number, number], findCopies?: (all: InvoiceRead[]) => void): Work<InvoiceRead[]> {
    const all = [...this.byInvoice.values()];
    const groups = new Map<InvoiceRead, ReadonlySet<Cents>>();
    const pause = [shares[0], shares[0]] as const;
    for (const { blocks, held } of all) {
      for (const source of new Set(blocks.map(({ part }) => part.source))) {
        const own = held.filter(({ block }) => block.part.source === source).map((each) => ({ ...each }));
        findRepeatedAccounts(own);
        if (own.length > 0)
          findSummaries(
            blocks.filter(({ part }) => part.source === source),
            totalTest(own),
          );
      }
    }
    findCopies?.(all);
    for (const read of all) {
      findRepeatedAccounts(read.held);
      if (!read.held.some(({ sum, entry }) => sum && isCharged(entry))) continue;
      if (read.held.some(({ sum, block }) => sum && (sum.doubt === "named" || block.isLoose)))
        groups.set(read, yield* groupSums(read.blocks, pause));
      settleDoubts(read, groups.get(read));
    }
    yield* eachIndex([0, this.held.length], shares, (at) => this.release(this.held[at] as Held));
    for (const read of all) {
      const sums =
        groups.get(read) ??
        (read.totals.open.length > 0 ? yield* groupSums(read.blocks, [shares[1], shares[1]]) : new Set<Cents>());
      read.mismatches = read.totals.close(sums);
    }
    return all;
  }

  private enter(block: Block): void {
    const { invoice } = (this.block = block);
    this.current = this.byInvoice.get(invoice) ?? {
      invoice,
      blocks: [],
      totals: new StatedTotals(this.rounded),
      held: [],
      mismatches: [],
    };
    this.byInvoice.set(invoice, this.current);
    this.current.blocks.push(block);
  }

  private release({ entry, block, sum, agrees }: Held): void {
    const read = this.byInvoice.get(block.invoice) as InvoiceRead;
    const amount = centsOf(entry);
    const copy = block.repeats ? undefined : block.copies.get(entry.invoice.number);
    const repeats = block.repeats ?? copy;
    const isRepeated = isCharged(entry) || (entry.kind === "total" && sum?.reach === "part");
    // A second copy that was read as an invoice of its own has no lines left for its totals.
    if (copy && read.blocks.every(({ items, copies, repeats: all }) => items.length === 0 || copies.size > 0 || all)) {
      this.take(otherEntry(entry, "text", copy));
      return;
    }
    if (repeats && isRepeated) {
      this.take(otherEntry(entry, "text", repeats));
      return;
    }
    const isDoubted = (sum?.doubt && sum.doubt !== "heading" && isCharged(entry)) ?? entry.kind === "balance";
    const isSum =
      agrees ??
      ((isDoubted && !block.isLoose) || entry.kind === "balance" ? read.totals.isSum(amount) || undefined : undefined);
    if (isSum === undefined) {
      this.handOn(read, entry, sum?.doubt ? undefined : sum);
      return;
    }
    this.handOn(read, asTotal(entry), { label: entry.description, amount, reach: "part", isAside: true }, isSum);
  }

  private handOn({ totals }: InvoiceRead, entry: Entry, sum: Sum | undefined, agrees?: boolean): void {
    if (isCharged(entry)) totals.add("charge", centsOf(entry));
    else if (entry.kind !== "total" && entry.kind !== "title" && entry.kind !== "text")
      totals.add(entry.kind, centsOf(entry));
    else if (sum?.amount) totals.state(entry, sum, agrees);
    else if (entry.note !== BLANK_ROW) totals.mark(entry);
    this.take(entry);
  }
}

function asTotal(entry: Entry): Entry {
  return otherEntry(entry, "total", "A summary of other lines.");
}

/** An amount outside the tables of charges is a line only if the invoice's own total needs it. */
function settleDoubts({ held, blocks }: InvoiceRead, groups: ReadonlySet<Cents> | undefined): void {
  const counted = blocks.reduce((sum, block) => sum + (block.repeats ? 0 : block.sum), 0);
  const [inside, outside]: [Held[], Held[]] = [[], []];
  for (const [at, each] of held.entries()) {
    const { entry, block, sum } = each;
    if (!sum || !isCharged(entry) || block.repeats) continue;
    const isGroup = (sum.doubt === "named" || block.isLoose) && (groups?.has(sum.amount) ?? false);
    const isHeading = sum.doubt === "heading";
    if (
      (isGroup && (block.isLoose || block.isSummary || entry.kind !== "charge")) ||
      headsItsLines(held, at, isHeading || sum.doubt === "unknown" || block.isLoose ? 2 : 1) ||
      (isHeading && held[at + 1]?.entry.description.startsWith(`${entry.description} `) && headsItsLines(held, at, 1))
    )
      each.agrees = true;
    else (block.isLoose || (block.isSummary && !isHeading) ? outside : inside).push(each);
  }
  const fits = totalTest(held);
  const total = (lines: readonly Held[]): Cents => lines.reduce((sum, { entry }) => sum + centsOf(entry), 0);
  const detailed = outside.filter(({ block }) => !block.isSummary);
  const choices = [[], outside, detailed, ...outside.slice(0, 100).map((each) => [each])];
  const first = held.findIndex(({ block }) => !block.isLoose);
  const needed =
    choices.find((lines) => fits(counted + total(lines)) === true || fits(counted + total(inside) + total(lines))) ??
    detailed.filter((each) => fits(counted) === undefined && held.indexOf(each) > first && each.sum?.doubt === "named");
  for (const each of outside) if (!needed.includes(each)) each.agrees = false;
}
