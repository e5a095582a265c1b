// What the register says of the bills under check, put as a rule of the audit.
import { CLAIM, type Finding } from "../../audit/finding";
import type { Bill, CheckedLine } from "../../audit/line";
import { claimOrAccept, type Doubt, type Remark, type Rule, type RuleContext, warning } from "../../audit/rule";
import type { Catalog } from "../../catalog/catalog";
import { formatCents } from "../../values/money";
import { listOf } from "../../values/names";
import { rememberedAnswers } from "./answers";
import { type BillRows, billRowsOf } from "./bill-rows";
import { billsWithOthers } from "./others";
import { historiesOf, type Invoice, onAccount, sumOf } from "./history";
import { isSameBill, mergeBills, recordedIn } from "./merge";
import { type BillLine, keyOfCarrier, type Register } from "./register";
import { feeQuestionId, repeatQuestionId, Statement } from "./statement";
import { Terms } from "./terms";
import { creditDoubt, feeReason, OUR_RECORD, repeatDoubt, repeatReason, SHARED } from "./wording";

export function isFromRegister({ ground, source }: Finding): boolean {
  return ground === "billed before" || (ground === "late fee" && source.endsWith(OUR_RECORD));
}

interface Subject {
  bill: Bill;
  invoice: Invoice;
  statement: Statement;
  linesOf: (row: BillLine) => CheckedLine[];
}

function* repeats({ bill, invoice, statement, linesOf }: Subject): Iterable<Remark> {
  for (const row of invoice.charges) {
    const repeat = statement.repeats.found.get(row);
    if (!repeat) continue;
    const { earlier, amount, doubt } = repeat;
    yield {
      kind: "objection",
      ground: "billed before",
      bill: linesOf(row)[0]?.bill ?? bill,
      lines: linesOf(row),
      excess: amount,
      reason: repeatReason(row, repeat),
      source: `Invoice ${earlier.invoice}`,
      doubt: doubt && { id: repeatQuestionId(invoice, doubt), isLasting: false, ...repeatDoubt(row, earlier, doubt) },
    };
  }
}

function* lateFees({ bill, invoice, statement, linesOf }: Subject): Iterable<Remark> {
  for (const row of invoice.postings) {
    const check = statement.lateFees.found.get(row);
    if (!check) continue;
    const lines = linesOf(row);
    const common = {
      kind: "objection",
      ground: "late fee",
      bill,
      lines,
      source: `${check.source}, ${OUR_RECORD}`,
    } as const;
    if (check.isWorkedOut) yield { kind: "settled", lines };
    yield { ...common, due: check.most, reason: feeReason(check, statement) };
    if (check.mostIfSent === check.most) continue;
    yield {
      ...common,
      due: check.mostIfSent,
      reason:
        "This part of the fee is on an amount that we disputed and withheld. It is owed only if the dispute is lost.",
      doubt: {
        id: feeQuestionId(invoice),
        text: `Part of the late fee on invoice ${invoice.invoice} is on an amount that you claim. Did you send the carrier that dispute?`,
        choices: claimOrAccept("Yes, it was sent", "No, the fee stands"),
        isLasting: false,
      },
    };
  }
}

/** With one open dispute `claim` is not offered, since it means that dispute. It is taken all the same. */
function withClaimTaken(doubt: Doubt, answerTo: RuleContext["answerTo"]): Doubt {
  const wider = { ...doubt, choices: [...doubt.choices, SHARED] };
  return answerTo(doubt) === undefined && answerTo(wider) === CLAIM ? wider : doubt;
}

function* credits({ bill, invoice, statement, linesOf }: Subject, { answerTo }: RuleContext): Iterable<Remark> {
  for (const credit of statement.credits.unnamed) {
    const { row, on } = credit;
    if (on === invoice)
      yield {
        kind: "inquiry",
        doubt: withClaimTaken(creditDoubt(credit), answerTo),
        bill,
        lines: linesOf(row),
        amount: 0,
      };
  }
  for (const { row, on, numbers } of statement.credits.strays) {
    const text = `A credit of ${formatCents(row.amount)} is for invoice ${listOf(numbers, "and")}, which is not in the register. Check that bill, and the credit will go to its dispute.`;
    if (on === invoice) yield warning("credit without a bill", text, bill);
  }
}

/** With what the rules before this one claim, a line's repeat is only what is left of it. */
function withOwnClaims(rows: BillRows): BillRows {
  const claim = <Row extends BillLine>(row: Row): Row => {
    const line = rows.lines[(row.line ?? 0) - 1];
    return { ...row, claimed: line?.claimed };
  };
  const claimed = sumOf(rows.lines, (line) => line.claimed);
  return {
    ...rows,
    bill: { ...rows.bill, claimed },
    charges: rows.charges.map(claim),
    postings: rows.postings.map(claim),
  };
}

/** Holds the bills against the register and against each other. It runs last, and takes what other rules leave. */
export function registerRule(catalog: Catalog, register: Register): Rule {
  return function* (context) {
    const all = billRowsOf(context.check, billsWithOthers(register, context.check));
    const bills = all.map(withOwnClaims);
    const recorded = recordedIn(
      register,
      bills.map(({ bill }) => bill),
    );
    const merged = mergeBills(register, bills);
    const answers = new Map(Object.entries(rememberedAnswers(register)));
    const answerTo = (id: string): string | undefined =>
      context.answerTo({ id, text: "", choices: claimOrAccept("", ""), isLasting: false }) ?? answers.get(id);
    const statements = new Map<string, Statement>();

    for (const rows of all) {
      const [bill] = rows.parts;
      const [key, old] = [keyOfCarrier(bill.carrier), recorded(rows.bill)];
      const statement =
        statements.get(key) ??
        new Statement(historiesOf(merged, bill.carrier).flat(), new Terms(catalog, merged), answerTo);
      statements.set(key, statement);
      const invoice = onAccount(
        statement.history.filter(
          (each) => each.invoice === (old?.bill ?? rows.bill).invoice && each.state === bill.state,
        ),
        rows.bill,
      );
      if (!invoice) continue;
      if (old?.bill && !isSameBill(old, rows) && old.bill.billed !== rows.bill.billed) {
        const text = `The register had invoice ${old.invoice} at ${formatCents(old.bill.billed)}, and this copy comes to ${formatCents(rows.bill.billed)}. If the invoice is in several files, check them together.`;
        yield warning("corrected bill", text, bill);
      }
      const linesOf = ({ line = 0 }: BillLine): CheckedLine[] => rows.lines.slice(line - 1, line);
      const subject = { bill, invoice, statement, linesOf };
      yield* repeats(subject);
      yield* lateFees(subject);
      yield* credits(subject, context);
    }
  };
}
