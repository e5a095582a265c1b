// What the user may do to a register without checking a bill.
import type { Catalog } from "../../catalog/catalog";
import type { Day } from "../../values/calendar";
import { quote } from "../../values/cell";
import { badInput } from "../../values/errors";
import { listOf } from "../../values/names";
import { forgetAnswer, rememberAnswer } from "./answers";
import type { UnnamedCredit } from "./credits";
import type { BillToPay } from "./overview";
import { billKey, type DisputeRow, numberKey, type Register } from "./register";
import { markSent, settle, statementsOf } from "./settle";
import { creditDoubt } from "./wording";

export interface RegisterEdits {
  /** The day on which each notice was sent, by its invoice. "Teliax WV 1041" tells two of one number apart. */
  sent?: Readonly<Record<string, Day>> | undefined;
  /** For credits that name no invoice, by the question's id. */
  answers?: Readonly<Record<string, string>> | undefined;
  /** The ids of answers to take back. */
  forget?: readonly string[] | undefined;
}

export function answerCredit(register: Register, credit: UnnamedCredit, answer: string): Register {
  const { id, text, choices } = creditDoubt(credit);
  const choice = choices.find(({ value }) => numberKey(value) === numberKey(answer));
  if (!choice)
    throw badInput(
      `The question ${id} takes ${listOf(
        choices.map(({ value }) => value),
        "or",
      )}, not ${quote(answer)}.`,
    );
  const { carrier, state, invoice } = credit.on;
  return rememberAnswer(register, { carrier, state, invoice, question: text, answer: choice.value, id });
}

/** Adds what is left to pay to what was paid before. */
export function markPaid(register: Register, bill: BillToPay, day: Day): Register {
  const paid = { paid: bill.paid + bill.amount, paidOn: day };
  return {
    ...register,
    bills: register.bills.map((row) => (billKey(row) === billKey(bill) ? { ...row, ...paid } : row)),
  };
}

function disputeNamed({ disputes }: Register, name: string): DisputeRow {
  const spellings = ({ carrier, state, account, invoice }: DisputeRow): string[] => [
    invoice,
    `${carrier} ${invoice}`,
    `${carrier} ${state} ${invoice}`,
    `${carrier} ${state} ${account} ${invoice}`,
  ];
  const [found, ...others] = disputes.filter((row) =>
    spellings(row).some((each) => numberKey(each) === numberKey(name)),
  );
  if (!found) throw badInput(`The register has no dispute on the invoice ${quote(name)}.`);
  if (others.length === 0) return found;
  const names = [found, ...others].map((row) => quote(spellings(row).at(row.account ? -1 : -2) ?? ""));
  throw badInput(`Several disputes are on an invoice ${quote(name)}. Write ${listOf(names, "or")}.`);
}

export function editRegister(catalog: Catalog, register: Register, edits: RegisterEdits, today: Day): Register {
  let next = settle(catalog, register, today);
  for (const [name, day] of Object.entries(edits.sent ?? {})) next = markSent(next, disputeNamed(next, name), day);
  for (const id of edits.forget ?? []) {
    if (!next.answers.some((row) => row.id === id))
      throw badInput(`The register remembers no answer with the id ${quote(id)}.`);
    next = forgetAnswer(next, id);
  }
  for (const [id, answer] of Object.entries(edits.answers ?? {})) {
    const credit = statementsOf(catalog, next)
      .flatMap(({ credits }) => credits.unnamed)
      .find((each) => each.id === id);
    if (!credit)
      throw badInput(
        `No credit in the register has the question ${quote(id)}. Answer other questions when you check their bill.`,
      );
    next = answerCredit(next, credit, answer);
  }
  return settle(catalog, next, today);
}
