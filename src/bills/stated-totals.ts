// Holds each total that an invoice states against the lines that it could be the sum of.
import { type Cents, formatCents } from "../values/money";
import type { AccountKind, Entry, InvoiceHeading, OtherEntry, Place } from "./entry";
import type { Reach } from "./fields/labels";

export type Sums = Record<AccountKind | "charge", Cents>;

/** What a row says that other rows come to. */
export interface Sum {
  label: string;
  amount: Cents;
  reach: Reach;
  /** The heading of the section that it names. */
  opener?: Entry | undefined;
  /** It may add up something other than the lines, such as minutes, and is no finding if it differs. */
  isAside?: boolean;
  /**
   * Where the words leave open whether it is a sum or a line, and arithmetic must tell: a total of taxes or payments,
   * a line with a quantity and no rate, an amount beside a name that a sum might have, or one beside any other words.
   */
  doubt?: "account" | "heading" | "named" | "unknown";
}

/** A total that is not the sum of its lines. */
export interface TotalMismatch extends Place {
  invoice: InvoiceHeading;
  label: string;
  stated: Cents;
  /** The nearest sum that the lines give. */
  sum: Cents;
  /** stated − sum. */
  difference: Cents;
  reason: string;
}

export interface StatedTotal extends Sum {
  entry: OtherEntry;
  agrees: boolean;
  /** It is the sum of some run of the lines above it, though not of the run that it names. */
  isRun: boolean;
  /** What it would be if it added up the lines above it. Empty where there are none. */
  above: Cents[];
}

/** How many earlier subtotals a total may reach back over, besides the start. */
const MOST_SECTIONS = 500;
/** How many of them may be taken for the start of one that differs. */
const NEAR_SECTIONS = 20;
export const NOTHING: Readonly<Sums> = { charge: 0, tax: 0, payment: 0, balance: 0, adjustment: 0, "late fee": 0 };

/** The charges with any of the taxes, adjustments and late fees. A credit may be printed without its sign. */
export function newCharges(now: Sums, then: Sums = NOTHING): Cents[] {
  let sums = [now.charge - then.charge];
  for (const kind of ["tax", "adjustment", "late fee"] as const) {
    const more = now[kind] - then[kind];
    if (more !== 0)
      sums = sums.flatMap((sum) => (kind === "adjustment" ? [sum, sum + more, sum - more] : [sum, sum + more]));
  }
  return sums;
}

/** Those, and with the account's history. A payment may be printed with either sign. */
export function usualSums(now: Sums, then: Sums = NOTHING): Cents[] {
  const [sums, balance, payment] = [
    newCharges(now, then),
    now.balance - then.balance,
    Math.abs(now.payment - then.payment),
  ];
  return balance === 0 && payment === 0 ? sums : sums.flatMap((sum) => [sum, sum + balance - payment, sum + balance]);
}

function allSums(now: Sums, then: Sums): Cents[] {
  const payment = now.payment - then.payment;
  return [...usualSums(now, then), ...usualSums({ ...now, charge: then.charge }, then), payment, -payment];
}

export class StatedTotals {
  readonly sums = { ...NOTHING };
  readonly all: StatedTotal[] = [];
  /** The sums as they stood at each earlier heading or total. */
  private readonly marks: Sums[] = [];
  private readonly openings = new WeakMap<Entry, Sums>();
  private isMarked = true;

  /** `rounded` counts the amounts whose rounding may have moved the sums, by half a cent each. */
  constructor(private readonly rounded: { count: number }) {}

  add(kind: keyof Sums, amount: Cents): void {
    this.sums[kind] += amount;
    this.isMarked = false;
  }

  /** A heading starts a new run of lines. */
  mark(heading: Entry): void {
    if (!this.isMarked) this.marks.push({ ...this.sums });
    if (this.marks.length > MOST_SECTIONS) this.marks.shift();
    this.isMarked = true;
    this.openings.set(heading, this.marks.at(-1) ?? NOTHING);
  }

  /** Whether the lines come to that, from some heading or total on. */
  isSum(amount: Cents): boolean {
    for (let at = this.marks.length - 1; at >= -1; at--)
      if (this.isSince(amount, this.marks[at] ?? NOTHING)) return true;
    return false;
  }

  state(entry: OtherEntry, sum: Sum, agrees = false): void {
    const start = sum.reach === "invoice" ? NOTHING : sum.opener && this.openings.get(sum.opener);
    const isRun = this.isSum(sum.amount);
    const starts = (start ? [start] : [NOTHING, ...this.marks.slice(-NEAR_SECTIONS)]).filter(
      ({ charge }) => charge !== this.sums.charge,
    );
    const isOwn = agrees || (start ? this.isSince(sum.amount, start) : isRun);
    this.all.push({
      ...sum,
      entry,
      isRun,
      agrees: isOwn,
      above: isOwn ? [] : starts.flatMap((then) => usualSums(this.sums, then)),
    });
    this.mark(entry);
  }

  /** The totals that no run of lines explains, once the last is in: a total may stand above its lines. */
  get open(): StatedTotal[] {
    const amounts = new Map<string, Set<Cents>>();
    for (const { label, amount } of this.all) amounts.set(label, (amounts.get(label) ?? new Set<Cents>()).add(amount));
    for (const total of this.all) {
      // A label that stands with several amounts is not the whole invoice's, whatever it says.
      if (total.reach === "invoice" && (amounts.get(total.label)?.size ?? 0) > 1) total.reach = "unsaid";
      total.agrees ||= this.isSince(total.amount, NOTHING) || (total.isRun && total.reach === "unsaid");
    }
    return this.all.filter(({ agrees }) => !agrees);
  }

  /** `groupSums` are by element, office and so on. */
  close(groupSums: ReadonlySet<Cents>): TotalMismatch[] {
    for (const total of this.open) total.agrees = total.reach !== "invoice" && groupSums.has(total.amount);
    return this.all.flatMap(({ entry, label, amount: stated, reach, above, agrees, isAside }) => {
      if (agrees) entry.note = "A total. It agrees with the lines.";
      // Nothing says which lines a subtotal above them all adds up.
      if (agrees || isAside === true || (reach === "part" && above.length === 0)) return [];
      const sum = nearest(stated, above.length > 0 && reach !== "invoice" ? above : usualSums(this.sums));
      const by = `${formatCents(Math.abs(stated - sum))} ${stated > sum ? "more" : "less"}`;
      const reason = `The stated total, ${formatCents(stated)}, differs from the sum of the lines, ${formatCents(sum)}: it is ${by}.`;
      const { origin, row, column, invoice } = Object.assign(entry, { note: reason });
      return { origin, row, column, invoice, label, stated, sum, difference: stated - sum, reason };
    });
  }

  private isSince(amount: Cents, then: Sums): boolean {
    const grace = Math.ceil(this.rounded.count / 2);
    return allSums(this.sums, then).some((sum) => sum !== 0 && Math.abs(sum - amount) <= grace);
  }
}

export function nearest(amount: Cents, sums: readonly Cents[]): Cents {
  return sums.reduce((a, b) => (Math.abs(b - amount) < Math.abs(a - amount) ? b : a));
}
