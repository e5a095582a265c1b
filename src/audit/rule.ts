// A rule looks at the checked lines and says what it objects to. It need not know what other rules say.
import type { RateBook } from "../catalog/find-rate";
import type { Cents } from "../values/money";
import { nameKey } from "../values/names";
import type { InvoiceCheck } from "./check";
import { ACCEPT, CLAIM, type Choice, type Evidence, type Warning } from "./finding";
import type { Ground } from "./grounds";
import type { Bill, CheckedLine } from "./line";

export interface RuleContext {
  book: RateBook;
  check: InvoiceCheck;
  /** The user's answer, if it is one that the question takes: a choice's value, or a date as YYYY-MM-DD. */
  answerTo: (doubt: Doubt) => string | undefined;
}

/** A question, as a rule puts it. Doubts that share an id are one question, in the words of the first. */
export interface Doubt {
  /** From `questionId`. */
  id: string;
  text: string;
  choices: readonly Choice[];
  takes?: "date" | undefined;
  isLasting: boolean;
  /** It touches so much that it waits until its invoices have no other open question. */
  isAskedLast?: boolean | undefined;
}

interface Grounds {
  kind: "objection";
  ground: Ground;
  bill: Bill;
  lines: readonly CheckedLine[];
  /** Written to the carrier. */
  reason: string;
  source: string;
  lacks?: Evidence | undefined;
  caveats?: readonly string[] | undefined;
  /** With one, the dollars are claimed only on an answer other than `accept`. With nothing at stake, it is not asked. */
  doubt?: Doubt | undefined;
}

/**
 * `due` is the most that the lines may cost together: what other grounds leave above it is claimed.
 * `excess` is claimed on top of other grounds, as far as the lines have dollars left.
 */
export type Objection = Grounds & ({ due: Cents } | { excess: Cents });

/** Asks for a fact, whatever is at stake. The rule reads the answer with `answerTo`, and objects accordingly. */
export interface Inquiry {
  kind: "inquiry";
  doubt: Doubt;
  bill: Bill;
  lines: readonly CheckedLine[];
  /** What is at stake. It is no part of what the lines bill. */
  amount?: Cents | undefined;
}

/** A rule that knows more withdraws the doubts raised on these lines, and any claim on a fee. */
export interface Settled {
  kind: "settled";
  lines: readonly CheckedLine[];
}

export type Remark = Objection | Inquiry | Settled | { kind: "warning"; warning: Warning };

/** A rule with a long way to go yields nothing now and then, so that the work can be paused. */
export type Rule<Context = RuleContext> = (context: Context) => Iterable<Remark | undefined>;

/** "equal-charges.teliax.wv.1042". Leave the invoice out where the answer is lasting. */
export function questionId(
  cause: string,
  { carrier, state }: Pick<Bill, "carrier" | "state">,
  ...more: string[]
): string {
  return [cause, ...[carrier, state, ...more].map(nameKey)].filter(Boolean).join(".");
}

/** The two usual answers, each in words that fit the question. */
export function claimOrAccept(claim: string, accept: string): Choice[] {
  return [
    { value: CLAIM, label: claim },
    { value: ACCEPT, label: accept },
  ];
}

export function warning(kind: string, text: string, bill?: Bill): Remark {
  return { kind: "warning", warning: { kind, text, bill } };
}
