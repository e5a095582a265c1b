// Works out every figure that follows from the recorded bills, and from what the user has typed beside them.
import { GROUNDS } from "../../audit/grounds";
import type { Bill } from "../../audit/line";
import type { Catalog } from "../../catalog/catalog";
import type { Day } from "../../values/calendar";
import { formatCents } from "../../values/money";
import { rememberedAnswers } from "./answers";
import { billNameOf } from "./bill-rows";
import { historiesOf, type Invoice, invoiceKey, listIn, onAccount, sumOf } from "./history";
import { interestOwed } from "./interest";
import { replacedIn } from "./merge";
import {
  type BillLine,
  type BillName,
  type DisputeRow,
  nameOf,
  type Register,
  REGISTER_FORMAT,
  type Stored,
} from "./register";
import { followed, Statement } from "./statement";
import { isClosed, isSent, statusOf } from "./status";
import { Terms } from "./terms";

export const GROUND_SEPARATOR = "; ";

export function statementsOf(catalog: Catalog, register: Register): Statement[] {
  const terms = new Terms(catalog, register);
  const answers = new Map(Object.entries(rememberedAnswers(register)));
  return historiesOf(register).map((history) => new Statement(history, terms, (id) => answers.get(id)));
}

function groundsOf({ bill, charges, postings }: Invoice, { proved }: Statement): string {
  const isProved = (row: BillLine): boolean => proved.has(row) && !row.leftOut;
  const titles = new Set(bill?.grounds ? bill.grounds.split(GROUND_SEPARATOR) : []);
  if (charges.some(isProved)) titles.add(GROUNDS["billed before"].title);
  if (postings.some(isProved)) titles.add(GROUNDS["late fee"].title);
  return [...titles].join(GROUND_SEPARATOR);
}

/** Undefined where nothing is claimed, and the row holds nothing of the user's. */
function disputeOf(invoice: Invoice, statement: Statement, terms: Terms, today: Day): DisputeRow | undefined {
  const { bill, dispute: old } = invoice;
  const claimed = statement.claimedOn(invoice);
  const matched = statement.credits.creditedTo(invoice);
  // A credit that the user typed may be the one that a bill then shows, so the two are not added.
  const isTyped = old && old.credited !== (old.matched ?? 0);
  const credited = !isTyped ? matched : matched === old.matched ? old.credited : Math.max(old.credited, matched);
  const isUsers =
    old && (old.isAnnotated === true || old.note !== "" || isTyped === true || isSent(old) || isClosed(old));
  if (claimed <= 0 && !isUsers) return undefined;
  const deadline = bill && terms.deadline(bill);
  return {
    ...(old ?? { ...nameOf(invoice), sent: undefined, note: "" }),
    claimed,
    credited,
    open: old && isClosed(old) ? 0 : Math.max(0, claimed - credited),
    deadline: followed(old?.deadline ?? bill?.deadline, bill?.deadline, deadline),
    status: statusOf(old, claimed, credited),
    grounds: bill ? groundsOf(invoice, statement) : (old?.grounds ?? ""),
    interest: interestOwed(invoice, statement, terms, today),
    found: statement.foundOn(invoice),
    matched,
  };
}

function appliedTo({ credits }: Statement): Map<BillLine, string[]> {
  const parts = new Map<BillLine, string[]>();
  for (const [{ invoice }, applied] of credits.applied) {
    for (const { row, amount } of applied)
      listIn(parts, row).push(amount === row.amount ? invoice : `${invoice} (${formatCents(amount)})`);
  }
  return parts;
}

export function totalsOf(disputes: readonly DisputeRow[]): Record<"claimed" | "recovered" | "open", number> {
  return {
    claimed: sumOf(disputes, ({ claimed }) => claimed),
    recovered: sumOf(disputes, ({ claimed, credited }) => Math.min(claimed, credited)),
    open: sumOf(disputes, ({ open }) => open),
  };
}

/** Settling twice changes nothing more. */
export function settle(catalog: Catalog, register: Register, today: Day): Register {
  const terms = new Terms(catalog, register);
  const next = new Map<Stored, Stored | undefined>();
  const added: DisputeRow[] = [];
  const update = <Row extends Stored>(row: Row, fields: Partial<Row>): void => {
    for (const key in fields) if (fields[key] !== row[key]) return void next.set(row, { ...row, ...fields });
  };

  for (const statement of statementsOf(catalog, register)) {
    const applied = appliedTo(statement);
    for (const invoice of statement.history) {
      const { bill, charges, postings, dispute } = invoice;
      if (bill) update(bill, { due: terms.due(bill), deadline: terms.deadline(bill) });
      for (const row of charges) {
        const billedOn = statement.repeats.found.get(row)?.earlier.invoice ?? "";
        update(row, { proved: statement.proved.get(row), billedOn });
      }
      for (const row of postings)
        update(row, { proved: statement.proved.get(row), appliedTo: applied.get(row)?.sort().join(", ") ?? "" });
      const settled = disputeOf(invoice, statement, terms, today);
      if (dispute) next.set(dispute, settled);
      else if (settled) added.push(settled);
    }
  }

  const updated = <Row extends Stored>(rows: readonly Row[]): Row[] => replacedIn(rows, next);
  const disputes = [...updated(register.disputes), ...added];
  const [summary, ...rest] = register.summary;
  return {
    ...register,
    summary: [{ ...summary, format: REGISTER_FORMAT, ...totalsOf(disputes) }, ...rest],
    disputes,
    bills: updated(register.bills),
    charges: updated(register.charges),
    postings: updated(register.postings),
  };
}

/** The dispute on a checked bill, or on an invoice of the register. */
export function findDispute({ disputes }: Register, bill: Bill | BillName): DisputeRow | undefined {
  const name = "invoice" in bill ? bill : billNameOf(bill);
  return onAccount(
    disputes.filter((row) => invoiceKey(row) === invoiceKey(name)),
    name,
  );
}

/** Without a day, takes the mark back. Settle the register afterwards. */
export function markSent(register: Register, bill: Bill | BillName, sent: Day | undefined): Register {
  const old = findDispute(register, bill);
  const mark = (row: DisputeRow): DisputeRow => ({ ...row, sent, status: row.status === "sent" ? "" : row.status });
  return { ...register, disputes: register.disputes.map((row) => (row === old ? mark(row) : row)) };
}

/** Every invoice with a claim, by carrier and then by age. */
export function disputesOf(register: Register): DisputeRow[] {
  return historiesOf({ ...register, charges: [], postings: [] })
    .flat()
    .flatMap(({ dispute }) => (dispute && dispute.claimed > 0 ? [dispute] : []));
}
