import { formatDay } from "../values/calendar";
import { parseDay } from "../values/dates";
import { memoize } from "../values/memoize";
import { listOf, nameKey } from "../values/names";
import { ACCEPT, type Answers, CLAIM, type Question, type Warning } from "./finding";
import type { Doubt, RuleContext } from "./rule";

const keyOf = memoize(nameKey);

function given(answers: Answers, id: string): string | undefined {
  return Object.hasOwn(answers, id) ? answers[id] : undefined;
}

export function answerReader(answers: Answers): RuleContext["answerTo"] {
  return ({ id, choices, takes }: Doubt) => {
    const answer = given(answers, id);
    if (answer === undefined) return undefined;
    const choice = choices.find(({ value }) => keyOf(value) === keyOf(answer));
    // Every question takes `claim`. A date has nothing to add to a claim, which then goes on without it.
    if (takes === "date" && keyOf(answer) === CLAIM) return ACCEPT;
    const day = !choice && takes === "date" ? parseDay(answer) : undefined;
    return day === undefined ? choice?.value : formatDay(day);
  };
}

/** An answer that its question does not take leaves the question open. */
export function strayAnswers(answers: Answers, questions: readonly Question[]): Warning[] {
  return questions.flatMap(({ id, answer, choices, takes }) => {
    const stray = answer === undefined ? given(answers, id) : undefined;
    if (stray === undefined) return [];
    const valid = listOf([...(takes ? ["a date"] : []), ...choices.map(({ value }) => value)], "or");
    return { kind: "answer", text: `"${stray}" does not answer the question ${id}. Use ${valid}.`, bill: undefined };
  });
}
