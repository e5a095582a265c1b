// Enters a review in the register.
import type { InvoiceCheck } from "../../audit/check";
import type { Finding, Question } from "../../audit/finding";
import { GROUND_NAMES, GROUNDS } from "../../audit/grounds";
import type { Bill, CheckedLine } from "../../audit/line";
import type { Catalog } from "../../catalog/catalog";
import type { Day } from "../../values/calendar";
import type { Cents } from "../../values/money";
import { forgetAnswer, LEAVE_OUT, rememberAnswer, rememberedLeftOut } from "./answers";
import { type BillRows, billRowsOf } from "./bill-rows";
import { findCarrier, withCarrier } from "./carriers";
import { type Invoice, listIn, sumOf } from "./history";
import { mergeBills, recordedIn } from "./merge";
import type { BillLine, Register } from "./register";
import { isFromRegister } from "./rule";
import { GROUND_SEPARATOR, settle } from "./settle";
import { isSent } from "./status";

export interface Reviewed {
  check: InvoiceCheck;
  /** With those that were left out. */
  findings: readonly Finding[];
  questions: readonly Question[];
  today: Day;
  /** What each invoice asks for, which is its stated total where its lines come to less. */
  claims?: readonly { bill: Bill; billed: Cents }[] | undefined;
  /** Whether call records were compared. Without them, an earlier claim that rests on them stands. */
  hasCalls?: boolean | undefined;
  /** The keys of the findings that the user left out, to be remembered. */
  leftOut?: readonly string[] | undefined;
}

/** What the register itself proved is not stored with the bill: it is worked out again as other bills arrive. */
function withClaims(rows: BillRows, findings: readonly Finding[]): BillRows {
  const own = findings.filter((finding) => !finding.isLeftOut && !isFromRegister(finding));
  const proved = new Map<CheckedLine | undefined, Finding[]>();
  for (const finding of findings.filter(isFromRegister)) listIn(proved, finding.lines[0]).push(finding);
  const claim = <Row extends BillLine>(row: Row): Row => {
    const line = rows.lines[(row.line ?? 0) - 1];
    const found = proved.get(line) ?? [];
    const claimed = (line?.claimed ?? 0) - sumOf(found, ({ amount, isLeftOut }) => (isLeftOut ? 0 : amount));
    return { ...row, claimed: claimed > 0 ? claimed : undefined, leftOut: found.some(({ isLeftOut }) => isLeftOut) };
  };
  const grounds = GROUND_NAMES.filter((name) => own.some(({ ground }) => ground === name));
  const titles = grounds.map((name) => GROUNDS[name].title).join(GROUND_SEPARATOR);
  return {
    ...rows,
    bill: { ...rows.bill, claimed: sumOf(own, ({ amount }) => amount), grounds: titles },
    charges: rows.charges.map(claim),
    postings: rows.postings.map(claim),
  };
}

/** A second check never lowers a claim that the carrier has, or one that rested on more than this check was given. */
function wouldUndo(old: Invoice | undefined, rows: BillRows, hasCalls: boolean): boolean {
  if (!old?.bill || rows.bill.claimed >= old.bill.claimed) return false;
  const { bill, dispute } = old;
  if (dispute && (isSent(dispute) || dispute.credited > 0)) return true;
  const lacksCalls = !hasCalls && bill.grounds.includes(GROUNDS["call records"].title);
  return lacksCalls || (rows.bill.billed === bill.billed && rows.bill.unverified > bill.unverified);
}

function withAnswers(
  register: Register,
  { questions, findings, leftOut }: Reviewed,
  all: readonly BillRows[],
): Register {
  let next = register;
  const invoiceOf = (bill: Bill | undefined): string =>
    all.find(({ parts }) => bill && parts.includes(bill))?.bill.invoice ?? "No number";
  for (const { id, text, answer, isLasting, carrier, state, bills } of questions) {
    if (answer === undefined) continue;
    const invoice = isLasting ? "" : invoiceOf(bills[0]);
    next = rememberAnswer(next, { carrier, state, invoice, question: text, answer, id });
  }
  if (!leftOut) return next;
  const [wanted, remembered] = [new Set(leftOut), new Set(rememberedLeftOut(register))];
  for (const { key: id, bill, reason } of findings) {
    if (!wanted.has(id) && !remembered.has(id)) continue;
    const row = {
      carrier: bill.carrier,
      state: bill.state,
      invoice: invoiceOf(bill),
      question: reason,
      answer: LEAVE_OUT,
      id,
    };
    next = wanted.has(id) ? rememberAnswer(next, row) : forgetAnswer(next, id);
  }
  return next;
}

/** The register with these bills in it. Neither a second check nor the order of the months changes the outcome. */
export function recordBills(catalog: Catalog, register: Register, reviewed: Reviewed): Register {
  const all = billRowsOf(reviewed.check);
  const asked = new Map(reviewed.claims?.map(({ bill, billed }) => [bill, billed]));
  for (const { bill, parts } of reviewed.claims ? all : []) bill.billed = sumOf(parts, (part) => asked.get(part));
  const findings = new Map<Bill, Finding[]>();
  for (const finding of reviewed.findings) listIn(findings, finding.bill).push(finding);
  const claimed = all.map((rows) =>
    withClaims(
      rows,
      rows.parts.flatMap((part) => findings.get(part) ?? []),
    ),
  );
  const find = recordedIn(
    register,
    claimed.map(({ bill }) => bill),
  );
  const fresh = claimed.filter((rows) => !wouldUndo(find(rows.bill), rows, reviewed.hasCalls ?? false));

  let next = withAnswers(mergeBills(register, fresh), reviewed, all);
  for (const { bill } of claimed) {
    const known = findCarrier(next, bill);
    if (!known || (!known.account && bill.account)) next = withCarrier(next, bill, { account: bill.account });
  }
  return settle(catalog, next, reviewed.today);
}
