// Charges that an earlier invoice billed already, and lines that take an earlier charge back.
import type { Cents } from "../../values/money";
import { memoize } from "../../values/memoize";
import { nameKey } from "../../values/names";
import { ELEMENTS, type Element } from "../../catalog/elements";
import { type Invoice, isOnSameAccount, listIn, sumOf } from "./history";
import type { InvoiceNumbers } from "./references";
import { type ChargeRow, numberKey } from "./register";
import { isSamePeriod, sharedDays, type Standing, StandingCharges } from "./standing";

/** The fair reading that makes a second charge right. */
export type RepeatDoubt = "no circuit" | "other quantity" | "other price" | "overlap" | "reissued" | "credited";

export interface Repeat {
  earlier: ChargeRow;
  amount: Cents;
  doubt: RepeatDoubt | undefined;
}

/** A negative line that credits what was claimed on an earlier invoice. */
export interface Reversal {
  row: ChargeRow;
  of: Invoice;
  amount: Cents;
}

const keyOf = memoize(nameKey);

/** What a line bills for, whatever the month. */
export function serviceKey({ office, circuit, element, description, traffic, jurisdiction, zone }: ChargeRow): string {
  return `${keyOf(office)} ${keyOf(circuit)} ${keyOf(element || description)} ${traffic} ${jurisdiction} ${zone}`;
}

/** A monthly or one-time charge, which two circuits may each owe. */
export function isFlat({ element }: ChargeRow): boolean {
  return Object.hasOwn(ELEMENTS, element) && /^(?:monthly|one-time)/.test(ELEMENTS[element as Element].unit);
}

const netOf = ({ row, claimed }: Standing): Cents => row.amount - claimed;

/** "EX-301R" may stand in place of EX-301, and a bill without a number may be a copy of one that has it. */
function mayReplace(later: Invoice, earlier: Invoice): boolean {
  const [number, old] = [numberKey(later.invoice), numberKey(earlier.invoice)];
  const isUnnumbered = [number, old].some((each) => each.startsWith("nonumber"));
  if (isUnnumbered) return later.day === earlier.day || !later.bill?.date || !earlier.bill?.date;
  if (number === old) return true;
  return number.includes(old) && (/[a-z]/.test(number.replace(old, "")) || /[-./ ]\d$/.test(later.invoice));
}

/** Takes one carrier's invoices in their order. */
export class Repeats {
  readonly found = new Map<ChargeRow, Repeat>();
  readonly reversals = new Map<Invoice, Reversal[]>();
  private readonly standing = new Map<string, StandingCharges>();
  /** What a negative line on the same invoice takes off a charge. */
  private readonly takenBack = new Map<ChargeRow, Cents>();
  private readonly credits: { amount: Cents; on: Invoice; named: Invoice[] }[] = [];

  constructor(
    private readonly numbers: InvoiceNumbers,
    /** Whether the repeat is claimed: it is sure or was answered, and was not left out. */
    private readonly isClaimed: (row: ChargeRow, invoice: Invoice, repeat: Repeat) => boolean,
  ) {}

  add(invoice: Invoice): void {
    for (const posting of invoice.postings) {
      if (posting.kind === "credit")
        this.credits.push({ amount: posting.amount, on: invoice, named: this.numbers.in(posting, invoice).known });
    }
    const services = new Map<string, ChargeRow[]>();
    for (const row of invoice.charges) {
      const named = row.amount < 0 && row.from === undefined ? this.numbers.in(row, invoice).known[0] : undefined;
      if (named) listIn(this.reversals, invoice).push({ row, of: named, amount: -row.amount });
      if (row.from !== undefined && row.amount !== 0) listIn(services, serviceKey(row)).push(row);
    }
    for (const [key, rows] of services) {
      const all = this.standing.get(key) ?? new StandingCharges();
      this.standing.set(key, all);
      const charges = rows.filter(({ amount }) => amount > 0);
      for (const row of rows) if (row.amount < 0) this.reverse(row, invoice, all, charges);
      const added = charges.map((row) => {
        const repeat = this.repeatOf(row, invoice, all);
        if (repeat) this.found.set(row, repeat);
        const proved = repeat && this.isClaimed(row, invoice, repeat) ? repeat.amount : 0;
        return {
          row,
          invoice,
          claimed: (row.claimed ?? 0) + proved,
          isReversed: this.takenBack.get(row) === row.amount,
        };
      });
      for (const each of added) all.add(each);
    }
  }

  private leftOf(row: ChargeRow): Cents {
    return row.amount - (row.claimed ?? 0) - (this.takenBack.get(row) ?? 0);
  }

  /** Only the net counts: what is billed again in its place lessens the credit. */
  private reverse(row: ChargeRow, invoice: Invoice, all: StandingCharges, charges: ChargeRow[]): void {
    const [named] = this.numbers.in(row, invoice).known;
    const earlier = all
      .inPeriodOf(row)
      .filter((each) => !each.isReversed && isOnSameAccount(each.invoice, invoice))
      .filter((each) => !named || each.invoice === named)
      .reverse();
    const whole = earlier.find((each) => each.row.amount === -row.amount);
    const open = whole || named ? [] : charges.filter((each) => isSamePeriod(each, row) && this.leftOf(each) > 0);
    const own = open.find((each) => each.amount === -row.amount) ?? open[0];
    if (own) return void this.takenBack.set(own, (this.takenBack.get(own) ?? 0) - row.amount);
    const target = whole ?? earlier.find(({ claimed }) => claimed > 0);
    if (whole) whole.isReversed = true;
    // Where the charge still stands on another invoice, billing it again is a repeat, and is claimed as one.
    const isReplaced = whole && !earlier.some((each) => each !== whole && netOf(each) > 0);
    const again = isReplaced ? charges.filter((each) => isSamePeriod(each, row)) : [];
    const net = -row.amount - sumOf(again, ({ amount, claimed = 0 }) => amount - claimed);
    const of = named ?? target?.invoice;
    const amount = named && !whole ? net : Math.min(net, target?.claimed ?? 0);
    if (of && amount > 0) listIn(this.reversals, invoice).push({ row, of, amount });
  }

  private repeatOf(row: ChargeRow, invoice: Invoice, all: StandingCharges): Repeat | undefined {
    const left = this.leftOf(row);
    if (left <= 0) return undefined;
    const fits = (each: Standing): boolean =>
      !each.isReversed && netOf(each) > 0 && isOnSameAccount(each.invoice, invoice);
    const alike = all.alike(row);
    const same =
      alike.find((each) => each.row.amount === row.amount && fits(each)) ??
      alike.find(fits) ??
      all.inPeriodOf(row).find(fits);
    const earlier = same ?? all.overlapping(row, fits);
    if (!earlier) return undefined;
    if (same) {
      const amount = Math.min(left, netOf(earlier));
      return { earlier: earlier.row, amount, doubt: this.doubtOf(row, invoice, earlier) };
    }
    const share = sharedDays(earlier.row, row) / ((row.to ?? 0) - (row.from ?? 0) + 1);
    return { earlier: earlier.row, amount: Math.min(Math.round(left * share), netOf(earlier)), doubt: "overlap" };
  }

  private doubtOf(row: ChargeRow, invoice: Invoice, earlier: Standing): RepeatDoubt | undefined {
    if (mayReplace(invoice, earlier.invoice)) return "reissued";
    if (this.mayBeCredited(earlier)) return "credited";
    if (row.quantity !== earlier.row.quantity) return "other quantity";
    if (row.quantity === undefined && row.amount !== earlier.row.amount) return "other quantity";
    // A much smaller charge for the same minutes may be the difference between two rates.
    const nets = [row.amount - (row.claimed ?? 0), netOf(earlier)];
    const isOtherPrice = row.amount !== earlier.row.amount && Math.min(...nets) * 2 <= Math.max(...nets);
    if (isOtherPrice || row.miles !== earlier.row.miles || row.piu !== earlier.row.piu) return "other price";
    return !row.circuit && (isFlat(row) || !row.element) ? "no circuit" : undefined;
  }

  /** A credit that is the size of the earlier charge, or of its whole invoice, may have cancelled it. */
  private mayBeCredited({ row, invoice }: Standing): boolean {
    return this.credits.some(
      ({ amount, on, named }) =>
        on.day >= invoice.day &&
        (named.length === 0 || (named.includes(invoice) && amount > (invoice.bill?.claimed ?? 0))) &&
        (amount === row.amount || amount === invoice.bill?.billed),
    );
  }
}
