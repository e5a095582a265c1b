import type { AnswerRow, Register } from "./register";

/** Stands as the answer beside the key of a finding that the user left out. */
export const LEAVE_OUT = "leave out";

/** Every answer on record, by its question's id. Put the answers of this check over them. */
export function rememberedAnswers({ answers }: Register): Record<string, string> {
  return Object.fromEntries(
    answers.filter(({ answer }) => answer && answer !== LEAVE_OUT).map(({ id, answer }) => [id, answer]),
  );
}

/** The keys of the findings that the user left out. */
export function rememberedLeftOut({ answers }: Register): string[] {
  return answers.filter(({ answer }) => answer === LEAVE_OUT).map(({ id }) => id);
}

/** The answers that hold for a carrier's next bill too. */
export function standingAnswers({ answers }: Register): AnswerRow[] {
  return answers.filter(({ invoice, answer }) => answer && !invoice);
}

export function rememberAnswer(register: Register, row: AnswerRow): Register {
  const old = register.answers.find(({ id }) => id === row.id);
  if (old?.answer === row.answer) return register;
  const answers = old
    ? register.answers.map((each) => (each === old ? { ...old, answer: row.answer } : each))
    : [...register.answers, row];
  return { ...register, answers };
}

/** The question is asked again on the next check. */
export function forgetAnswer(register: Register, id: string): Register {
  const answers = register.answers.flatMap((row) => {
    if (row.id !== id) return [row];
    return row.isAnnotated ? [{ ...row, answer: "" }] : [];
  });
  return { ...register, answers };
}
