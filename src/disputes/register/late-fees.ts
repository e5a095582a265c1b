// The most that a late fee can be, given what was billed, paid and disputed.
import { type Day, monthsBegun } from "../../values/calendar";
import type { Decimal } from "../../values/decimal";
import { type Cents, toCents } from "../../values/money";
import { type Invoice, isOnSameAccount, sumOf } from "./history";
import type { Payments } from "./payments";
import type { InvoiceNumbers } from "./references";
import type { PostingRow } from "./register";
import { isLost, isSent } from "./status";
import type { Terms } from "./terms";

export interface FeeCheck {
  /** The invoices that it was held against. */
  invoices: Invoice[];
  rate: Decimal;
  source: string;
  /** The most that it may be, with nothing owed on a disputed amount that was rightly withheld. */
  most: Cents;
  /** The disputed amount that was left out of that. */
  withheld: Cents;
  /** The most that it may be if the disputes that are not marked as sent were sent after all. */
  mostIfSent: Cents;
  /** Every payment and its date are known, so there is nothing left to ask. */
  isWorkedOut: boolean;
}

/** Bills further apart than this have a month missing between them. */
const LONGEST_MONTH = 40;
const CENTS = 100;

export interface FeeFacts {
  terms: Terms;
  numbers: InvoiceNumbers;
  payments: Payments;
  claimedOn: (invoice: Invoice) => Cents;
  /** A bill has a credit that names it, so the carrier knows of the dispute. */
  isCredited: (invoice: Invoice) => boolean;
}

/** Takes one carrier's invoices in their order. */
export class LateFees {
  readonly found = new Map<PostingRow, FeeCheck>();
  private readonly earlier: Invoice[] = [];
  /** The date of the last bill that charged a fee on each invoice. */
  private readonly chargedTo = new Map<Invoice, Day>();

  constructor(private readonly facts: FeeFacts) {}

  add(invoice: Invoice): void {
    // The invoice itself speaks for a fee that it waives, and only the user knows of a collection agency.
    const isWaived = (fee: PostingRow): boolean =>
      invoice.postings.some(
        ({ kind, amount, description }) =>
          kind === "credit" &&
          amount <= fee.amount &&
          /\blate\b|waive/i.test(description) &&
          this.facts.numbers.in({ description }, invoice).known.length === 0,
      );
    const fees = invoice.postings.filter(
      (row) => row.kind === "late fee" && row.amount > 0 && !/collect/i.test(row.description) && !isWaived(row),
    );
    const charged = fees.flatMap((fee) => {
      const check = this.check(fee, invoice);
      if (check) this.found.set(fee, check);
      return check?.invoices ?? [];
    });
    for (const each of charged) this.chargedTo.set(each, invoice.day);
    if (invoice.bill) this.earlier.push(invoice);
  }

  /** A fee that names no invoice can be checked only where the register accounts for the whole balance. */
  private wholeAccount(invoice: Invoice): Invoice[] {
    const bills = this.earlier.filter((each) => isOnSameAccount(each, invoice));
    const [first, last] = [bills[0], bills.at(-1)];
    if (!first || !last) return [];
    const { payments } = this.facts;
    const shownOn = (each: Invoice): Cents =>
      sumOf(each.postings, ({ kind, amount }) => (kind === "payment" ? amount : 0));
    const hasGap = [...bills, invoice].some((each, at, all) => each.day - (all[at - 1] ?? each).day > LONGEST_MONTH);
    const hasOlderDebt = (first.bill?.previousBalance ?? 0) > shownOn(first);
    const owed = sumOf(bills, (each) => (each.bill?.billed ?? 0) - payments.paidOn(each));
    const isAboveRecord =
      (invoice.bill?.previousBalance ?? 0) > owed + Math.max(shownOn(invoice), payments.paidOn(last));
    const isAnyPaid = bills.some((each) => payments.of(each).length > 0);
    return hasGap || hasOlderDebt || isAboveRecord || !isAnyPaid ? [] : bills;
  }

  /** Cents times the months begun for which they were overdue. `spared` is never overdue. */
  private overdue(invoice: Invoice, due: Day, until: Day, spared: Cents): number {
    const since = this.chargedTo.get(invoice) ?? 0;
    // An earlier fee may have counted whole months only, so the month that it fell in counts again.
    const months = (end: Day): number =>
      end <= since ? 0 : monthsBegun(due, Math.min(end, until)) - Math.max(0, monthsBegun(due, since) - 1);
    let left = (invoice.bill?.billed ?? 0) - spared;
    let sum = 0;
    for (const { amount, day = until } of this.facts.payments.of(invoice)) {
      const part = Math.max(0, Math.min(left, amount));
      sum += part * months(day);
      left -= part;
    }
    return sum + Math.max(0, left) * months(until);
  }

  private check(fee: PostingRow, invoice: Invoice): FeeCheck | undefined {
    const { terms, numbers, payments, claimedOn, isCredited } = this.facts;
    const { known, unknown } = numbers.in(fee, invoice);
    const invoices = known.length > 0 ? known : this.wholeAccount(invoice);
    const term = terms.lateFee(invoice, invoice.day);
    if (!term || term.rate.isZero() || invoice.bill?.date === undefined || unknown.length > 0 || invoices.length === 0)
      return undefined;
    const until = Math.max(invoice.day, fee.date ?? 0);
    let [sure, ifSent, withheld] = [0, 0, 0];
    for (const each of invoices) {
      const due = each.bill && terms.due(each.bill);
      if (due === undefined || each === invoice) return undefined;
      const { dispute } = each;
      const mayWithhold = terms.mayWithhold(each, each.day) === true;
      const disputed = !mayWithhold ? 0 : dispute && isLost(dispute) ? dispute.credited : claimedOn(each);
      const unpaid = (each.bill?.billed ?? 0) - payments.paidOn(each);
      // To pay short by the very amount of the claim is to have disputed it.
      const isKnown = (dispute !== undefined && isSent(dispute)) || isCredited(each) || unpaid === disputed;
      const spared = Math.max(0, Math.min(disputed, unpaid));
      sure += this.overdue(each, due, until, isKnown ? spared : 0);
      ifSent += this.overdue(each, due, until, spared);
      if (isKnown) withheld += spared;
    }
    const feeOn = (centMonths: number): Cents => toCents(term.rate.times(centMonths).div(CENTS));
    const isWorkedOut = invoices.every((each) => {
      const made = payments.of(each);
      return made.length > 0 && made.every(({ isDated }) => isDated);
    });
    return { invoices, ...term, most: feeOn(sure), mostIfSent: feeOn(ifSent), withheld, isWorkedOut };
  }
}
