import { ELEMENTS, isMonthly } from "../catalog/elements";
import { known } from "../values/errors";
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import { centsOf, type ChargeEntry, type InvoiceHeading, type Item, type UnreadableEntry } from "./entry";
import type { Invoice } from "./invoices";
import type { Part } from "./part";

/** Rows that stand together as one table, one summary or one face page. Either all its lines count, or none. */
export class Block {
  /** Why its lines are not counted. */
  repeats: string | undefined;
  /** The same for the lines of one invoice in it, by its number. */
  readonly copies = new Map<string, string>();
  sum: Cents = 0;
  // Few invoices need more than the sum, so each line leaves only these.
  readonly items: (Item | undefined)[] = [];
  readonly invoices: InvoiceHeading[] = [];
  readonly offices: string[] = [];
  readonly amounts: Cents[] = [];

  constructor(
    readonly invoice: Invoice,
    readonly part: Part,
    /** It calls itself a summary. */
    readonly isSummary: boolean,
    /** It has no columns for quantity and amount. */
    readonly isLoose: boolean,
  ) {}

  add(entry: ChargeEntry | UnreadableEntry): void {
    this.items.push(entry.kind === "charge" ? entry.item : undefined);
    this.invoices.push(entry.invoice);
    this.offices.push(entry.office);
    this.amounts.push(centsOf(entry));
    this.sum += centsOf(entry);
  }
}

/** What the charges come to by element, office and so on, and by any two of those, for sums that stand apart from their lines. */
export function* groupSums(blocks: readonly Block[], shares: readonly [number, number]): Work<Set<Cents>> {
  // Lines that agree in every fact are added up first. Most bills have far fewer such kinds than lines.
  const kinds = new Map<string, { keys: string[]; sum: Cents }>();
  for (const { items, invoices, offices, amounts, part, repeats } of blocks) {
    yield* eachIndex([0, repeats ? 0 : items.length], shares, (index) => {
      const [item, invoice] = [items[index], invoices[index]];
      const unit = item && (isMonthly(item.element) ? "monthly" : ELEMENTS[item.element].unit.slice(0, 3));
      const facts = [
        invoice?.carrier,
        invoice?.state,
        invoice?.number,
        offices[index],
        part.title,
        unit,
        item?.element,
        item && known(item.traffic),
        item && known(item.service)?.jurisdiction,
        item?.from,
      ];
      const name = facts.join("\n");
      const kind = kinds.get(name) ?? { keys: facts.flatMap((fact, at) => (fact ? `${at}${fact}` : [])), sum: 0 };
      kinds.set(name, kind);
      kind.sum += amounts[index] ?? 0;
    });
  }
  const [all, groups] = [[...kinds.values()], new Map<string, Cents>()];
  yield* eachIndex([0, all.length], shares, (index) => {
    const { keys = [], sum = 0 } = all[index] ?? {};
    for (const [at, key] of keys.entries())
      for (const other of keys.slice(at)) groups.set(key + other, (groups.get(key + other) ?? 0) + sum);
  });
  return new Set(groups.values());
}
