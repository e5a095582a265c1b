// Holds each total that an invoice states against the lines that it could be the sum of.
import { type Cents, formatCents } from "../values/money";
import type { AccountKind, InvoiceHeading, OtherEntry, Place } from "./entry";

type Sums = Record<AccountKind | "charge", Cents>;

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

interface OpenTotal {
  entry: OtherEntry;
  label: string;
  stated: Cents;
  isPartial: boolean;
  /** What it would be if it added up the lines above it. Empty where there are none. */
  above: Cents[];
}

/** How many earlier subtotals a total may reach back over, besides the start. */
const MOST_SECTIONS = 500;
const NOTHING: Sums = { charge: 0, tax: 0, payment: 0, balance: 0, adjustment: 0, "late fee": 0 };

/** The charges, with taxes, and with the account's history. A payment may be printed with either sign. */
function usualSums(now: Sums, then: Sums): Cents[] {
  const [charge, tax] = [now.charge - then.charge, now.tax - then.tax];
  const [balance, payment] = [now.balance - then.balance, Math.abs(now.payment - then.payment)];
  return [charge, charge + tax, charge + tax + balance - payment, charge + tax + balance];
}

function allSums(now: Sums, then: Sums): Cents[] {
  const [balance, payment] = [now.balance - then.balance, now.payment - then.payment];
  const others = [now.tax - then.tax, payment, -payment, balance - Math.abs(payment)];
  return [...usualSums(now, then), ...others.filter((sum) => sum !== 0)];
}

export class StatedTotals {
  private readonly sums = { ...NOTHING };
  /** The sums as they stood at each earlier total. */
  private readonly marks: Sums[] = [];
  private readonly open: OpenTotal[] = [];
  private hasCharges = false;

  /** `grace`: the cents by which the rounding of the lines read so far may have moved their sum. */
  constructor(private readonly grace: () => Cents) {}

  add(kind: keyof Sums, amount: Cents): void {
    this.sums[kind] += amount;
    this.hasCharges ||= kind === "charge";
  }

  /** A heading starts a new run of lines. */
  mark(): void {
    const last = this.marks.at(-1) ?? NOTHING;
    if (allSums(this.sums, last).some((sum) => sum !== 0)) this.marks.push({ ...this.sums });
    if (this.marks.length > MOST_SECTIONS) this.marks.shift();
  }

  isSum(amount: Cents): boolean {
    const matches = (then: Sums): boolean => this.isAmong(amount, allSums(this.sums, then));
    return matches(this.marks.at(-1) ?? NOTHING) || matches(NOTHING) || this.marks.some(matches);
  }

  state(entry: OtherEntry, label: string, stated: Cents, isPartial: boolean): void {
    if (this.hasCharges && this.isSum(stated)) entry.note = "A total. It agrees with the lines.";
    else {
      const starts = [NOTHING, ...this.marks.slice(-2)].filter(({ charge }) => charge !== this.sums.charge);
      this.open.push({ entry, label, stated, isPartial, above: starts.flatMap((then) => usualSums(this.sums, then)) });
    }
    this.mark();
  }

  get hasOpenSubtotals(): boolean {
    return this.open.some(({ isPartial }) => isPartial);
  }

  /** After the last line, since a total may stand above its lines. `groupSums` are by element, state and so on. */
  close(groupSums: ReadonlySet<Cents>): TotalMismatch[] {
    const whole = usualSums(this.sums, NOTHING);
    return this.open.flatMap(({ entry, label, stated, isPartial, above }) => {
      if (this.isAmong(stated, allSums(this.sums, NOTHING)) || (isPartial && groupSums.has(stated))) {
        entry.note = "A total. It agrees with the lines.";
        return [];
      }
      // Nothing says which lines a subtotal above them all adds up.
      if (isPartial && above.length === 0) return [];
      const gap = (sum: Cents): number => Math.abs(sum - stated);
      const sum = (above.length > 0 ? above : whole).reduce((a, b) => (gap(b) < gap(a) ? b : a));
      const by = `${formatCents(gap(sum))} ${stated > sum ? "more" : "less"}`;
      entry.note = `The stated total, ${formatCents(stated)}, differs from the sum of the lines, ${formatCents(sum)}: it is ${by}.`;
      return [
        {
          origin: entry.origin,
          row: entry.row,
          column: entry.column,
          invoice: entry.invoice,
          label,
          stated,
          sum,
          difference: stated - sum,
          reason: entry.note,
        },
      ];
    });
  }

  private isAmong(amount: Cents, sums: readonly Cents[]): boolean {
    const grace = this.grace();
    return sums.some((sum) => Math.abs(sum - amount) <= grace);
  }
}
