// All that follows from one carrier's bills, taken together. It depends on what is recorded, and never on the order of recording.
import { CLAIM } from "../../audit/finding";
import { questionId } from "../../audit/rule";
import type { Cents } from "../../values/money";
import { Credits } from "./credits";
import { type Invoice, sumOf } from "./history";
import { LateFees } from "./late-fees";
import { Payments } from "./payments";
import { InvoiceNumbers } from "./references";
import type { BillLine, PostingRow } from "./register";
import { type RepeatDoubt, Repeats } from "./repeats";
import { isSent } from "./status";
import type { Terms } from "./terms";

export function repeatQuestionId(invoice: Invoice, doubt: RepeatDoubt): string {
  return questionId(`billed-before-${doubt.replace(" ", "-")}`, invoice, invoice.account, invoice.invoice);
}

export function feeQuestionId(invoice: Invoice): string {
  return questionId("fee-on-dispute", invoice, invoice.account, invoice.invoice);
}

/** A figure that follows Ratebook's own until the user types over it. */
export function followed<Value>(typed: Value, ours: Value, next: Value): Value {
  return typed === ours ? next : typed;
}

export class Statement {
  readonly repeats: Repeats;
  readonly payments: Payments;
  readonly lateFees: LateFees;
  readonly credits: Credits;
  /** What other bills prove to be owed on a line, whether or not the user left it out. */
  readonly proved = new Map<BillLine, Cents>();
  private readonly found = new Map<Invoice, Cents>();

  constructor(
    readonly history: readonly Invoice[],
    terms: Terms,
    private readonly answerTo: (id: string) => string | undefined,
  ) {
    const numbers = new InvoiceNumbers(history);
    const claimedOn = (invoice: Invoice): Cents => this.claimedOn(invoice);
    const credited = new Set(
      history.flatMap((on) => on.postings.flatMap((row) => (row.kind === "credit" ? numbers.in(row, on).known : []))),
    );
    this.repeats = new Repeats(numbers, (row, invoice, { doubt, amount }) => {
      if (doubt && answerTo(repeatQuestionId(invoice, doubt)) !== CLAIM) return false;
      this.proved.set(row, amount);
      return !row.leftOut;
    });
    this.payments = new Payments(numbers, claimedOn);
    this.lateFees = new LateFees({
      terms,
      numbers,
      payments: this.payments,
      claimedOn,
      isCredited: (each) => credited.has(each),
    });
    this.credits = new Credits({ numbers, claimedOn, answerTo });

    for (const invoice of history) {
      this.repeats.add(invoice);
      this.payments.add(invoice);
      this.lateFees.add(invoice);
      for (const fee of invoice.postings) this.proveFee(fee, invoice);
      const provedOn = (row: BillLine): Cents | undefined => (row.leftOut ? 0 : this.proved.get(row));
      this.found.set(
        invoice,
        (invoice.bill?.claimed ?? 0) + sumOf(invoice.charges, provedOn) + sumOf(invoice.postings, provedOn),
      );
    }
    for (const invoice of history) this.credits.add(invoice, this.repeats.reversals.get(invoice) ?? []);
  }

  private proveFee(fee: PostingRow, invoice: Invoice): void {
    const check = this.lateFees.found.get(fee);
    if (!check) return;
    const most = this.answerTo(feeQuestionId(invoice)) === CLAIM ? check.mostIfSent : check.most;
    const excess = Math.max(0, fee.amount - most) - (fee.claimed ?? 0);
    // What the invoice alone seemed to prove gives way to the record of payments, unless the carrier has that claim.
    const mayLower = check.isWorkedOut && !(invoice.dispute && isSent(invoice.dispute));
    if (excess > 0 || (excess < 0 && mayLower)) this.proved.set(fee, excess);
  }

  /** What the checks have found on an invoice. */
  foundOn(invoice: Invoice): Cents {
    return this.found.get(invoice) ?? 0;
  }

  /** The same, unless the user has typed another amount. */
  claimedOn(invoice: Invoice): Cents {
    const { dispute } = invoice;
    return dispute ? followed(dispute.claimed, dispute.found ?? NaN, this.foundOn(invoice)) : this.foundOn(invoice);
  }
}
