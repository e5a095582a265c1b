// Puts bills into the register, each in place of its earlier reading. What the user typed beside it stays.
import type { BillRows } from "./bill-rows";
import { historiesOf, type Invoice, invoiceKey, listIn, onAccount } from "./history";
import {
  type BillLine,
  type BillName,
  type BillRow,
  keyOfCarrier,
  nameOf,
  type Register,
  type Stored,
} from "./register";

/** Finds the invoices that the register has already. */
export function recordedIn(register: Register, names: readonly BillName[]): (name: BillName) => Invoice | undefined {
  const carriers = new Map(names.map(({ carrier }) => [keyOfCarrier(carrier), carrier]));
  const sharing = new Map<string, Invoice[]>();
  for (const carrier of carriers.values())
    for (const invoice of historiesOf(register, carrier).flat()) listIn(sharing, invoiceKey(invoice)).push(invoice);
  return (name) => onAccount(sharing.get(invoiceKey(name)) ?? [], name);
}

type Replacements = Map<Stored, Stored | undefined>;

/** The same lines again: only the claims are new, so a figure that the user corrected stays. */
function reclaim(old: readonly BillLine[], rows: readonly BillLine[], name: BillName, next: Replacements): void {
  const byLine = new Map(rows.map((row) => [row.line, row]));
  for (const each of old) {
    const { claimed, leftOut } = byLine.get(each.line) ?? each;
    const row: BillLine = { ...each, ...name, claimed, leftOut };
    next.set(each, row);
  }
}

/** Other lines: each takes the row of the old line that is most like it. Gives those that need a new row. */
function replace<Row extends BillLine>(old: readonly Row[], rows: readonly Row[], next: Replacements): Row[] {
  const free = new Set(old.filter(({ line }) => line !== undefined));
  const service = (row: Row): string => {
    const { office, circuit, traffic, jurisdiction, from } = row as Record<string, unknown>;
    return [row.description, office, circuit, traffic, jurisdiction, from].join("\n");
  };
  let left = [...rows];
  for (const keyOf of [(row: Row) => `${service(row)}\n${row.amount}`, service]) {
    const alike = new Map<string, Row[]>();
    for (const row of [...free].reverse()) listIn(alike, keyOf(row)).push(row);
    left = left.filter((row) => {
      const match = alike.get(keyOf(row))?.pop();
      if (!match) return true;
      const typed = "refersTo" in match && "refersTo" in row && !row.refersTo ? { refersTo: match.refersTo } : {};
      next.set(match, { ...match, ...row, ...typed });
      return !free.delete(match);
    });
  }
  for (const row of free) {
    const description = `Not on the corrected bill: ${row.description}`;
    const emptied = { ...row, description, line: undefined, amount: 0, claimed: undefined };
    next.set(row, row.isAnnotated ? emptied : undefined);
  }
  return left;
}

export function isSameBill(old: Invoice | undefined, { bill }: BillRows): boolean {
  return old?.bill?.fingerprint === bill.fingerprint && old.charges.length + old.postings.length > 0;
}

function billOf(old: BillRow, bill: BillRow, isSame: boolean): BillRow {
  const { claimed, grounds, unverified } = bill;
  const date = isSame ? (old.date ?? bill.date) : (bill.date ?? old.date);
  const due = date === old.date ? (old.due ?? bill.due) : bill.due;
  if (isSame) return { ...old, date, due, claimed, grounds, unverified };
  return { ...old, ...bill, date, due, deadline: old.deadline, paid: old.paid, paidOn: old.paidOn };
}

export function mergeBills(register: Register, bills: readonly BillRows[]): Register {
  const find = recordedIn(
    register,
    bills.map(({ bill }) => bill),
  );
  const next: Replacements = new Map();
  const added: Omit<BillRows, "lines" | "bill" | "parts">[] = [];
  const newBills: BillRow[] = [];

  for (const rows of bills) {
    const old = find(rows.bill);
    if (!old?.bill) {
      newBills.push(rows.bill);
      added.push(rows);
      continue;
    }
    const name = { ...nameOf(old), account: old.account || rows.bill.account };
    const named = <Row extends BillName>(row: Row): Row => ({ ...row, ...name });
    const isSame = isSameBill(old, rows);
    next.set(old.bill, named(billOf(old.bill, rows.bill, isSame)));
    if (old.dispute) next.set(old.dispute, named(old.dispute));
    if (isSame) {
      reclaim(old.charges, rows.charges, name, next);
      reclaim(old.postings, rows.postings, name, next);
    } else {
      added.push({
        charges: replace(old.charges, rows.charges.map(named), next),
        postings: replace(old.postings, rows.postings.map(named), next),
      });
    }
  }

  const merged = <Row extends Stored>(rows: readonly Row[], more: readonly Row[] = []): Row[] =>
    replacedIn(rows, next).concat(more);
  return {
    ...register,
    disputes: merged(register.disputes),
    bills: merged(register.bills, newBills),
    charges: merged(
      register.charges,
      added.flatMap(({ charges }) => charges),
    ),
    postings: merged(
      register.postings,
      added.flatMap(({ postings }) => postings),
    ),
  };
}

/** The rows with their replacements. One that is replaced by nothing is gone. */
export function replacedIn<Row extends Stored>(rows: readonly Row[], next: Replacements): Row[] {
  return rows
    .map((row) => (next.has(row) ? (next.get(row) as Row | undefined) : row))
    .filter((row) => row !== undefined);
}
