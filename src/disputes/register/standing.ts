// The charges for one service that earlier invoices billed and no later line took back.
import type { Cents } from "../../values/money";
import { type Invoice, listIn } from "./history";
import type { ChargeRow } from "./register";

export interface Standing {
  row: ChargeRow;
  invoice: Invoice;
  /** What is disputed of it, on any ground. */
  claimed: Cents;
  isReversed: boolean;
}

/** No period is this long in days, nor any day this late. */
const DAYS = 4_194_304;
const periodOf = ({ from = 0, to = 0 }: ChargeRow): number => from * DAYS + to;

export const isSamePeriod = (a: ChargeRow, b: ChargeRow): boolean => a.from === b.from && a.to === b.to;

/** Periods that only touch, as 1 March to 1 April and 1 April to 1 May do, share no days. */
export function sharedDays({ from: a = 0, to: b = 0 }: ChargeRow, { from: c = 0, to: d = 0 }: ChargeRow): number {
  const days = Math.min(b, d) - Math.max(a, c) + 1;
  return days > 1 ? days : 0;
}

/** Indexed, since a bill may have a line for each call. Every list is oldest first. */
export class StandingCharges {
  private readonly periods = new Map<number, { all: Standing[]; byQuantity: Map<number | undefined, Standing[]> }>();
  private lastDay = 0;

  add(standing: Standing): void {
    const { row } = standing;
    const period = this.periods.get(periodOf(row)) ?? {
      all: [],
      byQuantity: new Map<number | undefined, Standing[]>(),
    };
    this.periods.set(periodOf(row), period);
    period.all.push(standing);
    listIn(period.byQuantity, row.quantity).push(standing);
    this.lastDay = Math.max(this.lastDay, row.to ?? 0);
  }

  inPeriodOf(row: ChargeRow): readonly Standing[] {
    return this.periods.get(periodOf(row))?.all ?? [];
  }

  /** The same period, and the same quantity. */
  alike(row: ChargeRow): readonly Standing[] {
    return this.periods.get(periodOf(row))?.byQuantity.get(row.quantity) ?? [];
  }

  overlapping(row: ChargeRow, fits: (standing: Standing) => boolean): Standing | undefined {
    if (row.from === row.to || (row.from ?? 0) >= this.lastDay) return undefined;
    for (const { all } of this.periods.values()) {
      const found = all[0] && sharedDays(all[0].row, row) > 0 ? all.find(fits) : undefined;
      if (found) return found;
    }
    return undefined;
  }
}
