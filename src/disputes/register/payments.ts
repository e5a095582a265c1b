// What was paid on each invoice, and when.
import type { Day } from "../../values/calendar";
import type { Cents } from "../../values/money";
import { type Invoice, isOnSameAccount, listIn, sumOf } from "./history";
import type { InvoiceNumbers } from "./references";

export interface Payment {
  amount: Cents;
  /** Where no date is given, the latest that it can be: that of the bill which shows it. */
  day: Day | undefined;
  isDated: boolean;
}

/** Takes one carrier's invoices in their order. The user's own entry under Paid goes before what later bills show. */
export class Payments {
  private readonly shown = new Map<Invoice, Payment[]>();
  private readonly earlier: Invoice[] = [];

  constructor(
    private readonly numbers: InvoiceNumbers,
    private readonly claimedOn: (invoice: Invoice) => Cents,
  ) {}

  of(invoice: Invoice): Payment[] {
    const { paid, paidOn, billed = 0 } = invoice.bill ?? {};
    const shown = this.shown.get(invoice) ?? [];
    if (paid === undefined && paidOn === undefined) return shown;
    const day = paidOn ?? shown.at(-1)?.day;
    const isDated = paidOn !== undefined || (shown.at(-1)?.isDated ?? false);
    const amount = paid ?? (shown.length > 0 ? sumOf(shown, (each) => each.amount) : billed);
    return [{ amount, day, isDated }];
  }

  paidOn(invoice: Invoice): Cents {
    return sumOf(this.of(invoice), ({ amount }) => amount);
  }

  add(invoice: Invoice): void {
    for (const posting of invoice.postings) {
      if (posting.kind !== "payment") continue;
      const { known, unknown } = this.numbers.in(posting, invoice);
      if (known.length === 0 && unknown.length > 0 && posting.refersTo) continue;
      const payment = { day: posting.date ?? invoice.day, isDated: posting.date !== undefined };
      const open = this.earlier.filter((each) => isOnSameAccount(each, invoice) && each.day <= payment.day);
      this.share(posting.amount, known.length > 0 ? known : this.likeliest(posting.amount, open), payment);
    }
    if (invoice.bill) this.earlier.push(invoice);
  }

  private unpaid(invoice: Invoice): Cents {
    return (invoice.bill?.billed ?? 0) - sumOf(this.shown.get(invoice) ?? [], ({ amount }) => amount);
  }

  /** The invoice that the amount fits, with or without its claim. Failing that all of them, the oldest first. */
  private likeliest(amount: Cents, open: Invoice[]): Invoice[] {
    const fits = open.filter((each) => [0, this.claimedOn(each)].includes(this.unpaid(each) - amount));
    return fits.length > 0 ? fits.slice(-1) : open;
  }

  /** What is not disputed is paid first. */
  private share(amount: Cents, invoices: readonly Invoice[], payment: Omit<Payment, "amount">): void {
    let left = amount;
    for (const isDisputedToo of [false, true]) {
      for (const invoice of invoices) {
        const part = Math.min(left, this.unpaid(invoice) - (isDisputedToo ? 0 : this.claimedOn(invoice)));
        if (part <= 0) continue;
        listIn(this.shown, invoice).push({ ...payment, amount: part });
        left -= part;
      }
    }
  }
}
