// Where the disputes stand, what to pay, and what falls due next.
import type { Catalog } from "../../catalog/catalog";
import type { Day } from "../../values/calendar";
import type { Cents } from "../../values/money";
import { standingAnswers } from "./answers";
import { type Change, changesIn } from "./changes";
import type { UnnamedCredit } from "./credits";
import { type Invoice, isOnSameAccount, sumOf } from "./history";
import { type AnswerRow, type BillName, type DisputeRow, nameOf, type Register } from "./register";
import { type ReportDue, reportsDue } from "./reports";
import { disputesOf, settle, statementsOf, totalsOf } from "./settle";
import type { Statement } from "./statement";
import { isSent } from "./status";
import { Terms } from "./terms";

export interface BillToPay extends BillName {
  due: Day | undefined;
  amount: Cents;
  paid: Cents;
  /** The disputed part, where the tariff lets the user withhold it. */
  withheld: Cents;
}

export interface Overview {
  today: Day;
  claimed: Cents;
  recovered: Cents;
  open: Cents;
  /** Owed to the user, beyond `open`. */
  interest: Cents;
  bills: number;
  disputes: DisputeRow[];
  /** Each list that has a day is in its order, with the undated last. */
  toSend: DisputeRow[];
  toPay: BillToPay[];
  reports: ReportDue[];
  /** Credits that name no invoice, and are in no dispute until the user says which. */
  credits: UnnamedCredit[];
  answers: AnswerRow[];
  /** One for each carrier, with its invoices oldest first. */
  carriers: { carrier: string; invoices: readonly Invoice[] }[];
}

function byDay<Item>(items: Item[], dayOf: (item: Item) => Day | undefined): Item[] {
  return items.sort((a, b) => (dayOf(a) ?? Number.MAX_VALUE) - (dayOf(b) ?? Number.MAX_VALUE));
}

/** An old bill with no payment on record counts as paid once the account has a newer one: not every bill shows payments. */
function billsToPay({ history, payments }: Statement, terms: Terms, today: Day): BillToPay[] {
  return history.flatMap((invoice) => {
    const { bill, dispute } = invoice;
    if (!bill) return [];
    const isPast = (bill.due ?? 0) < today && payments.of(invoice).length === 0;
    if (isPast && history.some((each) => each.bill && each.day > invoice.day && isOnSameAccount(each, invoice)))
      return [];
    const isWaived = dispute && !isSent(dispute) && dispute.credited === 0 && (dispute.deadline ?? today) < today;
    const unpaid = bill.billed - payments.paidOn(invoice);
    const withheld =
      dispute && !isWaived && terms.mayWithhold(invoice, invoice.day) ? Math.min(dispute.open, unpaid) : 0;
    // Once the user has paid, a credit for what was withheld has cancelled that part.
    const amount = unpaid - withheld - (payments.of(invoice).length > 0 ? (dispute?.credited ?? 0) : 0);
    return amount > 0 ? [{ ...nameOf(invoice), due: bill.due, amount, paid: bill.billed - unpaid, withheld }] : [];
  });
}

export function overviewOf(catalog: Catalog, stored: Register, today: Day): Overview {
  const register = settle(catalog, stored, today);
  const [statements, terms] = [statementsOf(catalog, register), new Terms(catalog, register)];
  const disputes = disputesOf(register);
  const toSend = disputes.filter((each) => each.open > 0 && each.credited === 0 && !isSent(each));
  return {
    today,
    ...totalsOf(disputes),
    interest: sumOf(disputes, ({ interest = 0 }) => Math.max(0, interest)),
    bills: register.bills.length,
    disputes,
    toSend: byDay(toSend, ({ deadline }) => deadline),
    toPay: byDay(
      statements.flatMap((each) => billsToPay(each, terms, today)),
      ({ due }) => due,
    ),
    reports: byDay(reportsDue(terms, register, today), ({ due }) => due),
    credits: statements.flatMap(({ credits }) => credits.unnamed.filter(({ isAnswered }) => !isAnswered)),
    answers: standingAnswers(register),
    carriers: statements.flatMap(({ history }) => {
      const invoices = history.filter(({ bill }) => bill);
      return invoices[0] ? [{ carrier: invoices[0].carrier, invoices }] : [];
    }),
  };
}

/** What changed on the newest bill of each account. */
export function latestChanges({ carriers }: Overview): Change[] {
  return carriers.flatMap(({ invoices }) =>
    changesIn(
      invoices,
      (invoice) => !invoices.some((each) => each.day > invoice.day && isOnSameAccount(each, invoice)),
    ),
  );
}
