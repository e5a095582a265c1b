// From checked bills to their claims, with the user's decisions, and into the register.
import { EMPTY_REGISTER, forgetAnswer, recordBills, type Register, rememberedLeftOut } from "../../disputes/register";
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
import { loadOffices } from "./offices";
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
  /** Why the table of offices could not be used. */
  unmeasured?: string | undefined;
  /** The call records that the review took in. */
  calls: DisputeOptions["calls"];
}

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

function leftOutOf(register: Register, { leftOut }: Decisions): string[] {
  return [...new Set([...rememberedLeftOut(register), ...Object.keys(leftOut)])].filter((key) => leftOut[key] ?? true);
}

function withoutTakenBack(register: Register, { answers }: Decisions): Register {
  return Object.keys(answers).reduce(
    (next, id) => (answers[id] === undefined ? forgetAnswer(next, id) : next),
    register,
  );
}

/** It reads the register, and writes nothing. */
export async function reviewBills(
  { book, workbook }: Place,
  bills: OpenBills,
  load: OpenRegister["load"],
  monitor: Monitor,
): Promise<OpenBills> {
  const { check, isInvented, decisions, minimum, calls } = bills;
  if (!check) return { ...bills, review: undefined, unrecorded: undefined };
  const [loaded = EMPTY_REGISTER, unrecorded] = isInvented ? [bills.register] : await orWhyNot(load());
  const [offices, unmeasured] = await orWhyNot(loadOffices(workbook));
  const register = withoutTakenBack(loaded, decisions);
  const answers = Object.entries(decisions.answers).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  const options = {
    answers: Object.fromEntries(answers),
    leftOut: leftOutOf(register, decisions),
    minimum,
    calls,
    offices,
    register,
  };
  const review = await reviewCheck(book, check, { ...options, today: isInvented ? SAMPLE_DAY : today() }, monitor);
  return {
    ...bills,
    review,
    register: review.register ?? register,
    unrecorded,
    unmeasured,
    decisions: isInvented ? NO_DECISIONS : decisions,
  };
}

/** Enters reviewed bills in the workbook's register, which from then on holds the user's decisions. */
export async function record(
  { book }: Place,
  bills: OpenBills,
  save: OpenRegister["save"],
): Promise<Partial<OpenBills>> {
  const { review, isInvented, decisions, calls } = bills;
  if (!review || isInvented || bills.unrecorded || review.claims.length === 0) return {};
  const enter = (now: Register): Register =>
    recordBills(book.catalog, withoutTakenBack(now, decisions), {
      ...review,
      leftOut: leftOutOf(now, decisions),
      hasCalls: calls !== undefined,
    });
  const [register, unrecorded] = await orWhyNot(save(enter));
  return register ? { register, decisions: NO_DECISIONS } : { unrecorded };
}

export type SampleName = "sample" | "months";

/** The invented bill, or the three invented months. It writes nothing. */
export async function checkSample(pane: Place, name: SampleName = "sample", monitor: Monitor = {}): Promise<OpenBills> {
  const { SAMPLE_FILES } = await import("./sample-files");
  const inputs = await withSources(pane.workbook, [], SAMPLE_FILES[name].map(fileSource), monitor);
  const bills = await checkInputs(pane, { inputs, isInvented: true }, {});
  return reviewBills(pane, unreviewed(bills, NOTHING_STORED), () => Promise.resolve(EMPTY_REGISTER), {});
}
