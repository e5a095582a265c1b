// A checked bill, as the register's rows.
import type { InvoiceCheck } from "../../audit/check";
import type { Bill, CheckedLine } from "../../audit/line";
import { formatDay } from "../../values/calendar";
import { invoiceKey, listIn, onAccount, sumOf } from "./history";
import type { BillLine, BillName, BillRow, ChargeRow, PostingRow } from "./register";

export interface BillRows {
  bill: BillRow;
  charges: ChargeRow[];
  postings: PostingRow[];
  /** The lines that became rows: that of a row stands at its `line`, less one. */
  lines: CheckedLine[];
  parts: readonly [Bill, ...Bill[]];
}

const LONGEST_TEXT = 1_000;
const RETURNED = /return|revers|bounce|\bnsf\b/i;
/** On a positive line that names no element, this is a credit being taken back. */
const CREDIT = /\b(?:credit|dispute)/i;
const PREVIOUS = /previous|prior|last|forward/i;

function postingKind({ kind, billed, description }: CheckedLine): PostingRow["kind"] | undefined {
  const isCredit = (billed ?? 0) < 0;
  if (kind === "payment") return !isCredit && RETURNED.test(description) ? "debit" : "payment";
  if (kind === "late fee") return isCredit ? "credit" : "late fee";
  if (kind === "adjustment") return isCredit ? "credit" : "debit";
  if (kind !== "unreadable") return undefined;
  return isCredit ? "credit" : CREDIT.test(description) ? "debit" : undefined;
}

function chargeOf(line: CheckedLine, common: BillLine): ChargeRow {
  const { item, service, factors, meanings } = line;
  const meaning = meanings?.length === 1 ? meanings[0] : undefined;
  // A period that the bill does not state says nothing of when the service was given.
  const isDated = item !== undefined && !item.isAssumed;
  return Object.assign(common, {
    office: line.office.trim(),
    circuit: line.circuit.trim(),
    element: (meaning?.elements ?? [(service ?? item)?.element]).join(" + "),
    traffic: service?.traffic ?? "",
    jurisdiction: service?.jurisdiction ?? "",
    zone: service?.zone ?? "",
    from: isDated ? item.from : undefined,
    to: isDated ? item.to : undefined,
    quantity: line.quantity,
    miles: line.miles,
    piu: factors?.piu?.toFixed(),
    pvu: factors?.pvu?.toFixed(),
    bip: factors?.bip?.toFixed(),
    rate: line.billedRate?.toFixed(),
    billedOn: "",
  });
}

/** FNV-1a, twice over. It need only tell a corrected bill from the one before. */
function fingerprintOf(rows: readonly object[]): string {
  let [a, b] = [0x811c9dc5, 0x01000193];
  for (const row of rows) {
    const text = Object.values(row).slice(4).join("\n");
    for (let at = 0; at < text.length; at++) {
      a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
      b = Math.imul(b ^ text.charCodeAt(at), 0x85ebca6b) ^ (b >>> 15);
    }
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}

/** A bill without a number is known by its date, or else by its last day of service. */
export function billNameOf(
  { carrier, state, account, number, date }: Bill,
  lines: readonly CheckedLine[] = [],
): BillName {
  const day = date ?? lines.reduce((last, { item }) => Math.max(last, item?.to ?? 0), 0);
  const invoice = number.trim() || (day ? `No number, ${formatDay(day)}` : "No number");
  return { carrier, state, account: account.trim(), invoice };
}

function rowsOf(name: BillName, parts: BillRows["parts"], all: readonly CheckedLine[]): BillRows {
  const [charges, postings, lines]: [ChargeRow[], PostingRow[], CheckedLine[]] = [[], [], []];
  for (const line of all) {
    const kind = postingKind(line);
    if (line.billed === null || (!kind && line.kind !== "charge" && line.kind !== "unreadable")) continue;
    const common = {
      carrier: name.carrier,
      state: name.state,
      account: name.account,
      invoice: name.invoice,
      line: lines.push(line),
      description: line.description.slice(0, LONGEST_TEXT).trim(),
      amount: kind ? Math.abs(line.billed) : line.billed,
      claimed: undefined,
      proved: undefined,
      leftOut: false,
    };
    if (kind) postings.push({ ...common, kind, date: line.date, refersTo: line.refersTo.trim(), appliedTo: "" });
    else charges.push(chargeOf(line, common));
  }
  const heading = all[0]?.invoice;
  const balances = all.filter(({ kind }) => kind === "balance");
  const isNew = ({ kind }: CheckedLine): boolean => kind !== "payment" && kind !== "balance";
  return {
    bill: {
      ...name,
      date: parts.find(({ date }) => date !== undefined)?.date,
      due: heading?.dueDate,
      deadline: undefined,
      billed: sumOf(all.filter(isNew), ({ billed }) => billed ?? 0),
      paid: undefined,
      paidOn: undefined,
      previousBalance: balances.find(({ description }) => PREVIOUS.test(description))?.billed ?? undefined,
      piu: heading?.factors.piu?.toFixed(),
      pvu: heading?.factors.pvu?.toFixed(),
      claimed: 0,
      grounds: "",
      unverified: sumOf(all, ({ verdict, billed }) => (verdict === "unverified" ? (billed ?? 0) : 0)),
      fingerprint: fingerprintOf([...charges, ...postings]),
    },
    charges,
    postings,
    lines,
    parts,
  };
}

/** Each invoice's rows, with nothing claimed on them yet. Parts that were read apart, as under two dates, are one. */
export function billRowsOf(check: InvoiceCheck, bills: readonly Bill[] = check.bills): BillRows[] {
  const lines = new Map<Bill, CheckedLine[]>(bills.map((bill) => [bill, []]));
  for (const line of check.lines) if (line.bill) lines.get(line.bill)?.push(line);
  const byNumber = new Map<string, (BillName & { parts: BillRows["parts"] })[]>();
  for (const [bill, own] of lines) {
    const name = billNameOf(bill, own);
    const sharing = listIn(byNumber, invoiceKey(name));
    const whole = onAccount(sharing, name);
    if (!whole) sharing.push({ ...name, parts: [bill] });
    else Object.assign(whole, { account: whole.account || name.account, parts: [...whole.parts, bill] });
  }
  return [...byNumber.values()].flat().map(({ parts, ...name }) =>
    rowsOf(
      name,
      parts,
      parts.flatMap((part) => lines.get(part) ?? []),
    ),
  );
}
