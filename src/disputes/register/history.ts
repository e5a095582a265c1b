// The register's rows, gathered by carrier and invoice, oldest first.
import type { Day } from "../../values/calendar";
import {
  type BillName,
  type BillRow,
  type ChargeRow,
  type DisputeRow,
  isSameAccount,
  keyOfCarrier,
  nameOf,
  numberKey,
  partyKey,
  type PostingRow,
  type Register,
  strictNumberKey,
} from "./register";

/** An invoice with all its rows. One that the user typed into another table has no `bill`. */
export interface Invoice extends BillName {
  bill: BillRow | undefined;
  charges: ChargeRow[];
  postings: PostingRow[];
  dispute: DisputeRow | undefined;
  /** Its date, or else the last day that it mentions. */
  day: Day;
}

/** The one of these invoices, which share a number, that a row belongs to. */
export function onAccount<Each extends BillName>(candidates: readonly Each[], name: BillName): Each | undefined {
  return (
    candidates.find(({ account }) => numberKey(account) === numberKey(name.account)) ??
    candidates.find((each) => isSameAccount(each, name))
  );
}

export const invoiceKey = (name: BillName): string => `${partyKey(name)}\n${strictNumberKey(name.invoice)}`;

const BY_NUMBER = new Intl.Collator("en", { numeric: true });

export function compareNames(a: BillName, b: BillName): number {
  return (
    BY_NUMBER.compare(a.invoice, b.invoice) ||
    BY_NUMBER.compare(a.state, b.state) ||
    BY_NUMBER.compare(a.account, b.account)
  );
}

function lastDayOf({ bill, charges, postings }: Invoice): Day {
  const served = charges.reduce((last, { to = 0 }) => Math.max(last, to), 0);
  return bill?.date ?? postings.reduce((last, { date = 0 }) => Math.max(last, date), served);
}

/** Each carrier's invoices in every state, since a credit on one state's bill may name another's. */
export function historiesOf(register: Register, carrier?: string): Invoice[][] {
  const byNumber = new Map<string, Invoice[]>();
  const byCarrier = new Map<string, Invoice[]>();
  const wanted = carrier === undefined ? undefined : keyOfCarrier(carrier);
  let last: { name: BillName; invoice: Invoice } | undefined;

  function invoiceOf(name: BillName, isBill = false): Invoice | undefined {
    if (wanted !== undefined && keyOfCarrier(name.carrier) !== wanted) return undefined;
    if (last && isSameName(last.name, name)) return last.invoice;
    const sharing = listIn(byNumber, invoiceKey(name));
    let invoice = isBill ? undefined : onAccount(sharing, name);
    if (!invoice) {
      invoice = { ...nameOf(name), bill: undefined, charges: [], postings: [], dispute: undefined, day: 0 };
      sharing.push(invoice);
      listIn(byCarrier, keyOfCarrier(name.carrier)).push(invoice);
    }
    last = { name, invoice };
    return invoice;
  }

  for (const bill of register.bills) Object.assign(invoiceOf(bill, true) ?? {}, { bill });
  for (const dispute of register.disputes) Object.assign(invoiceOf(dispute) ?? {}, { dispute });
  for (const charge of register.charges) invoiceOf(charge)?.charges.push(charge);
  for (const posting of register.postings) invoiceOf(posting)?.postings.push(posting);

  // The user may have sorted the tables.
  const byLine = (a: { line: number | undefined }, b: typeof a): number => (a.line ?? 0) - (b.line ?? 0);
  return [...byCarrier.keys()].sort().map((key) => {
    const invoices = listIn(byCarrier, key);
    for (const invoice of invoices) {
      invoice.day = lastDayOf(invoice);
      invoice.charges.sort(byLine);
      invoice.postings.sort(byLine);
    }
    return invoices.sort((a, b) => a.day - b.day || compareNames(a, b));
  });
}

function isSameName(a: BillName, b: BillName): boolean {
  return a.invoice === b.invoice && a.carrier === b.carrier && a.state === b.state && a.account === b.account;
}

export function listIn<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  let list = lists.get(key);
  if (!list) lists.set(key, (list = []));
  return list;
}

export function isOnSameAccount(a: BillName, b: BillName): boolean {
  return a.state === b.state && isSameAccount(a, b);
}

export function sumOf<Item>(items: readonly Item[], amount: (item: Item) => number | undefined): number {
  return items.reduce((sum, item) => sum + (amount(item) ?? 0), 0);
}
