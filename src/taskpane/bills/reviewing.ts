// From checked bills to their claims, with the user's decisions, and into the register.
import type { Answers } from "../../audit/finding";
import {
  EMPTY_REGISTER,
  forgetAnswer,
  recordBills,
  type Register,
  rememberedAnswers,
  rememberedLeftOut,
} from "../../disputes/register";
import { type DisputeOptions, type Review, reviewCheck } from "../../review/review";
import type { Day } from "../../values/calendar";
import { today } from "../../values/clock";
import { readDay } from "../../values/dates";
import { RatebookError } from "../../values/errors";
import type { Cents } from "../../values/money";
import type { Monitor } from "../../values/pause";
import { WorkbookError } from "../../workbook/workbook";
import { fileSource } from "../checks/source";
import type { OpenRegister } from "../register/use-register";
import { type CheckedBills, checkInputs, type Place } from "./check";
import { withSources } from "./inputs";
import { NOTHING_STORED, type Stored } from "./stored";

/** The samples are checked as of a day on which their deadlines still lie ahead. */
export const SAMPLE_DAY: Day = readDay("2024-04-15", "date");

/** What the user has decided, and the register does not hold yet. */
export interface Decisions {
  /** By the question's id. Undefined takes an answer back. */
  answers: Readonly<Record<string, string | undefined>>;
  /** By the finding's key. False puts one back in. */
  leftOut: Readonly<Record<string, boolean>>;
}

export interface OpenBills extends CheckedBills {
  decisions: Decisions;
  minimum: Cents;
  notes: Stored["notes"];
  review: Review | undefined;
  /** With these bills in it. For samples it is one of their own, which is never saved. */
  register: Register;
  /** Why the workbook's register does not have these bills. */
  unrecorded: string | undefined;
  /** The call records that the review took in. */
  calls: DisputeOptions["calls"];
}

export type RegisterAccess = Pick<OpenRegister, "load" | "save">;

const NO_DECISIONS: Decisions = { answers: {}, leftOut: {} };

export function unreviewed(bills: CheckedBills, { minimum, notes }: Stored): OpenBills {
  const blank = { review: undefined, unrecorded: undefined, calls: undefined };
  return { ...bills, ...blank, decisions: NO_DECISIONS, minimum, notes, register: EMPTY_REGISTER };
}

/** A register with a bad row, or in a workbook that is read-only, does not stop the check. */
async function orWhyNot<T>(work: Promise<T>): Promise<[T] | [undefined, string]> {
  try {
    return [await work];
  } catch (error) {
    if (error instanceof RatebookError || error instanceof WorkbookError) return [undefined, error.message];
    throw error;
  }
}

function decided(register: Register, { answers, leftOut }: Decisions): { answers: Answers; leftOut: string[] } {
  const given = Object.entries({ ...rememberedAnswers(register), ...answers });
  return {
    answers: Object.fromEntries(given.filter((entry): entry is [string, string] => entry[1] !== undefined)),
    leftOut: [...new Set([...rememberedLeftOut(register), ...Object.keys(leftOut)])].filter(
      (key) => leftOut[key] ?? true,
    ),
  };
}

function withoutTakenBack(register: Register, { answers }: Decisions): Register {
  return Object.keys(answers).reduce(
    (next, id) => (answers[id] === undefined ? forgetAnswer(next, id) : next),
    register,
  );
}

/** Without `save`, the register is only read. */
export async function reviewBills(
  { book }: Place,
  bills: OpenBills,
  { load, save }: Partial<RegisterAccess>,
  monitor: Monitor,
): Promise<OpenBills> {
  const { check, isInvented, decisions, minimum, calls } = bills;
  if (!check) return { ...bills, review: undefined };
  const [loaded, unread] = isInvented || !load ? [bills.register] : await orWhyNot(load());
  const earlier = withoutTakenBack(loaded ?? EMPTY_REGISTER, decisions);
  const { answers, leftOut } = decided(earlier, decisions);
  const options = { today: isInvented ? SAMPLE_DAY : today(), answers, leftOut, minimum, calls, register: earlier };
  const review = await reviewCheck(book, check, options, monitor);
  const reviewed = { ...bills, review, register: review.register ?? earlier, unrecorded: unread };
  if (isInvented) return { ...reviewed, decisions: NO_DECISIONS };
  if (!loaded || !save || check.bills.length === 0) return reviewed;
  const entry = { ...review, leftOut, hasCalls: calls !== undefined };
  const [saved, unrecorded] = await orWhyNot(
    save((now) => recordBills(book.catalog, withoutTakenBack(now, decisions), entry)),
  );
  return saved ? { ...reviewed, register: saved, decisions: NO_DECISIONS } : { ...reviewed, unrecorded };
}

export type SampleName = "sample" | "months";

/** The invented bill, or the three invented months. It writes nothing. */
export async function checkSample(pane: Place, name: SampleName = "sample", monitor: Monitor = {}): Promise<OpenBills> {
  const { SAMPLE_FILES } = await import("./sample-files");
  const inputs = await withSources(pane.workbook, [], SAMPLE_FILES[name].map(fileSource), monitor);
  const bills = await checkInputs(pane, { inputs, isInvented: true }, {});
  return reviewBills(pane, unreviewed(bills, NOTHING_STORED), {}, {});
}
