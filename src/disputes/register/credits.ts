// Which dispute each credit goes to.
import { ACCEPT, CLAIM } from "../../audit/finding";
import { questionId } from "../../audit/rule";
import type { Day } from "../../values/calendar";
import type { Cents } from "../../values/money";
import { type Invoice, listIn, sumOf } from "./history";
import type { InvoiceNumbers } from "./references";
import type { BillLine, PostingRow } from "./register";
import type { Reversal } from "./repeats";
import { isClosed } from "./status";

export interface Credit {
  row: BillLine;
  /** Negative where the carrier took a credit back. */
  amount: Cents;
  day: Day;
  isInterest: boolean;
}

/** A credit that names no invoice, while a dispute was open. */
export interface UnnamedCredit {
  id: string;
  row: PostingRow;
  on: Invoice;
  /** The disputes that were open, the likeliest first. */
  candidates: { invoice: Invoice; open: Cents }[];
  isAnswered: boolean;
}

const INTEREST = /\binterest\b/i;
const WITH_INTEREST = /(?:\b(?:with|plus|and|incl\w*)\b|[&+])\W*interest/i;
const TAKEN_BACK = /revers|denied|denial|reject|charge.?back|re-?bill|reinstat|rescind|in error/i;

export interface CreditFacts {
  numbers: InvoiceNumbers;
  claimedOn: (invoice: Invoice) => Cents;
  answerTo: (id: string) => string | undefined;
}

/** Takes one carrier's invoices in their order, once every claim is known. */
export class Credits {
  readonly unnamed: UnnamedCredit[] = [];
  /** Credits that name only invoices which the register lacks. */
  readonly strays: { row: PostingRow; on: Invoice; numbers: string[] }[] = [];
  readonly applied = new Map<Invoice, Credit[]>();
  private readonly earlier: Invoice[] = [];

  constructor(private readonly facts: CreditFacts) {}

  creditedTo(invoice: Invoice): Cents {
    return Math.max(
      0,
      sumOf(this.applied.get(invoice) ?? [], ({ amount, isInterest }) => (isInterest ? 0 : amount)),
    );
  }

  private openOn(invoice: Invoice): Cents {
    return Math.max(0, this.facts.claimedOn(invoice) - this.creditedTo(invoice));
  }

  add(on: Invoice, reversals: readonly Reversal[]): void {
    for (const { row, of, amount } of reversals)
      listIn(this.applied, of).push({ row, amount, day: on.day, isInterest: false });
    const rows = on.postings.filter(
      ({ kind, description, amount }) =>
        amount > 0 && (kind === "credit" || (kind === "debit" && TAKEN_BACK.test(description))),
    );
    const named = rows.map((row) => ({ row, ...this.facts.numbers.in(row, on) }));
    // A credit for one invoice goes first, so that one for several fills what is left.
    named.sort((a, b) => (a.known.length || Infinity) - (b.known.length || Infinity) || 0);
    const seen = new Map<Cents, number>();
    for (const { row, known, unknown } of named) {
      if (unknown.length === 0 && known.every((each) => each === on) && this.cancelsOwnCharge(row, on)) continue;
      if (known.length > 0) this.share(row, on, known, unknown.length > 0);
      else if (row.kind === "debit") continue;
      else if (unknown.length > 0) this.strays.push({ row, on, numbers: unknown });
      else {
        const place = seen.get(row.amount) ?? 0;
        seen.set(row.amount, place + 1);
        this.ask(
          row,
          on,
          questionId("credit", on, on.account, on.invoice, String(row.amount), place ? String(place + 1) : ""),
        );
      }
    }
    this.earlier.push(on);
  }

  /** The audit nets such a credit against the charge. One that an open dispute fits as well may be for that. */
  private cancelsOwnCharge({ kind, amount }: PostingRow, on: Invoice): boolean {
    const isOwn = kind === "credit" && on.charges.some((charge) => charge.amount === amount);
    return isOwn && !this.earlier.some((each) => this.openOn(each) === amount);
  }

  /** The oldest dispute is filled first. What is over stays with the last, unless an unknown invoice may have it. */
  private share(row: PostingRow, on: Invoice, named: readonly Invoice[], namesOthers = false): void {
    const { description, date: day = on.day } = row;
    const isInterest = INTEREST.test(description) && !WITH_INTEREST.test(description);
    const give = (invoice: Invoice, amount: Cents): void => {
      if (amount !== 0) listIn(this.applied, invoice).push({ row, amount, day, isInterest });
    };
    const disputed = named.filter((each) => this.facts.claimedOn(each) > 0);
    let left = row.amount;
    for (const [at, invoice] of disputed.entries()) {
      const takesRest = at === disputed.length - 1 && !namesOthers && row.kind === "credit";
      const room = row.kind === "debit" ? this.creditedTo(invoice) : this.openOn(invoice);
      const part = takesRest ? left : Math.min(left, room);
      give(invoice, row.kind === "debit" ? -part : part);
      left -= part;
    }
  }

  private ask(row: PostingRow, on: Invoice, id: string): void {
    const answer = this.facts.answerTo(id);
    const candidates = this.earlier
      .map((invoice) => ({
        invoice,
        open: invoice.dispute && isClosed(invoice.dispute) && !answer ? 0 : this.openOn(invoice),
      }))
      .filter(({ invoice, open }) => open > 0 && invoice.state === on.state)
      .sort((a, b) => Number(b.open === row.amount) - Number(a.open === row.amount));
    const chosen = answer && answer !== ACCEPT ? this.facts.numbers.find(answer, on) : undefined;
    if (chosen) this.share(row, on, [chosen]);
    else if (answer === CLAIM)
      this.share(
        row,
        on,
        candidates.map(({ invoice }) => invoice),
      );
    const isAnswered = chosen !== undefined || answer === CLAIM || answer === ACCEPT;
    if (candidates.length > 0) this.unnamed.push({ id, row, on, candidates, isAnswered });
  }
}
