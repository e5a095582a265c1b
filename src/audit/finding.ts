// What an audit comes to: what may be claimed, what must be asked first, and what the user should know.
import type { Cents } from "../values/money";
import type { State } from "../values/states";
import type { Ground } from "./grounds";
import type { Bill, CheckedLine } from "./line";

/** What the notice should ask the carrier to send. */
export type Evidence = "call detail" | "rate source" | "other carrier's bill";

/** Dollars that the user may demand on one ground. */
export interface Finding {
  /** Made from the invoice, the ground and the service, so it outlasts a change of rows. No two findings share one. */
  key: string;
  ground: Ground;
  bill: Bill;
  lines: readonly CheckedLine[];
  /** Above zero, and in no other finding or question. */
  amount: Cents;
  /** Whole sentences, written to be sent to the carrier. */
  reason: string;
  source: string;
  lacks: Evidence | undefined;
  /** Doubts and readings of the scan. They are for the user, and stay out of the notice. */
  caveats: readonly string[];
  /** The question whose answer made it a finding. */
  question: string | undefined;
  /** The user has left it out, so it counts in no claim and on no line. */
  isLeftOut: boolean;
}

/** A likely answer. The value is `claim`, `accept`, or a fact such as a zone. */
export interface Choice {
  value: string;
  label: string;
}

export const CLAIM = "claim";
export const ACCEPT = "accept";

/** One cause of doubt, however many lines it touches. */
export interface Question {
  /** The same on every run, and on next month's bill too where the answer is lasting. */
  id: string;
  /** Written to the user. */
  text: string;
  /** What is at stake: the most that an answer adds to the claim. It may be 0 where a fact is asked for. */
  amount: Cents;
  choices: readonly Choice[];
  /** A fact that is typed, since no list could hold it. */
  takes: "date" | undefined;
  /** The answer will hold for that carrier's next bill, and is worth remembering. */
  isLasting: boolean;
  /** Absent while the question is open. */
  answer: string | undefined;
  carrier: string;
  state: State;
  bills: readonly Bill[];
  lines: readonly CheckedLine[];
}

/** For the user alone. It claims nothing. */
export interface Warning {
  /** A short name, such as "old copy". */
  kind: string;
  text: string;
  /** The invoice that it concerns, if it concerns only one. */
  bill: Bill | undefined;
}

/** By the id of the question. */
export type Answers = Readonly<Record<string, string>>;

export interface Assessment {
  /** By ground, and then in the order of the lines. */
  findings: Finding[];
  /** The open ones first, the largest leading. Answered ones stay, so that an answer can be taken back. */
  questions: Question[];
  warnings: Warning[];
}
