// The flags that shape a claim, and the notices that they write.
import { mkdirSync } from "node:fs";
import { extname, join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { Answers } from "../audit/finding";
import type { Bill } from "../audit/line";
import type { Review } from "../disputes/outcome";
import { carrierDetails, type Register, withCarrier } from "../disputes/register";
import { blanksOf, type Notice } from "../reports/notice/document";
import { draftNotice, type NoticeDetails } from "../reports/notice/draft";
import { noticeFile, NOTICE_FORMATS, type NoticeFormat } from "../reports/notice/file";
import { badInput } from "../values/errors";
import { type Cents, formatCents, toCents } from "../values/money";
import { countOf, listOf, nameKey } from "../values/names";
import { parseNumber } from "../values/numbers";
import { checkFolder, checkTarget, writeWhole } from "./check-output";

export interface NoticeFlags {
  answer?: Answers;
  leaveOut?: string[];
  minimum?: Cents;
  claim?: string;
  notices?: string;
  detail?: NoticeDetails;
}

const LASTING_DETAILS = ["company", "address", "signer", "contact", "account", "carrierAddress"] as const;
const DETAILS = [...LASTING_DETAILS, "note", "enclosures"] as const;
const DETAIL_NAMES = DETAILS.map((name) => name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`));
const FORMATS: Readonly<Record<string, NoticeFormat>> = {
  ...Object.fromEntries(NOTICE_FORMATS.map((each) => [`.${each}`, each])),
  ".htm": "html",
};

function addAnswer(text: string, earlier: Answers | undefined): Answers {
  const [, id, answer] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (id && answer) return { ...earlier, [id.trim()]: answer.trim() };
  throw new InvalidArgumentError("Write ID=claim, ID=accept, or ID= and the fact that the question asks for.");
}

/** A detail that is given again gains a line, as an address needs. */
function addDetail(text: string, earlier: NoticeDetails | undefined): NoticeDetails {
  const [, name = "", value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  const detail = DETAILS.find((each) => nameKey(each) === nameKey(name));
  if (detail && value) return { ...earlier, [detail]: [earlier?.[detail], value].filter(Boolean).join("\n") };
  throw new InvalidArgumentError(`Write name=text, where the name is ${listOf(DETAIL_NAMES, "or")}.`);
}

function readMinimum(text: string): Cents {
  const dollars = parseNumber(text);
  if (dollars && !dollars.isNegative()) return toCents(dollars);
  throw new InvalidArgumentError("Write an amount in dollars, such as 25.00.");
}

export function addNoticeOptions(command: Command): Command {
  return command
    .optionsGroup("Questions and notices:")
    .option("--answer <id=answer>", "claim, accept, or the fact that a question asks for; may be repeated", addAnswer)
    .option("--leave-out <key>", "leave a finding out of the claim; may be repeated", (key, keys?: string[]) => [
      ...(keys ?? []),
      key,
    ])
    .option("--minimum <dollars>", "leave out each finding of less than this", readMinimum)
    .option("--claim <file>", "write all the notices in one file (.docx, .html or .txt)")
    .option("--notices <folder>", "write each notice as a Word file, named for its carrier and invoice")
    .option("--detail <name=text>", `${listOf(DETAIL_NAMES, "or")}; may be repeated`, addDetail);
}

export function checkNoticeTargets({ claim, notices }: NoticeFlags, inputs: readonly string[]): void {
  if (claim !== undefined) checkTarget("--claim", claim, Object.keys(FORMATS), inputs);
  if (notices !== undefined) checkFolder("--notices", notices);
}

/** Refuses an answer that its question does not take. One that fits no question may be meant for another month. */
export function checkAnswers(
  { questions, findings, warnings, check }: Review,
  { answer = {}, leaveOut = [] }: NoticeFlags,
): void {
  const isRefused = questions.some((question) => question.answer === undefined && Object.hasOwn(answer, question.id));
  const refusal = isRefused && warnings.find(({ kind }) => kind === "answer");
  if (refusal) throw badInput(refusal.text);
  const unasked = Object.keys(answer).filter((id) => !questions.some((question) => question.id === id));
  if (unasked.length > 0)
    check.notes.push(`No question has the id ${listOf(unasked, "or")}, so that answer was not used.`);
  const unknown = leaveOut.filter((key) => !findings.some((finding) => finding.key === key));
  if (unknown.length > 0) throw badInput(`--leave-out: no finding has the key ${listOf(unknown, "or")}.`);
}

/** The register keeps the details for next month. A note and the enclosures are for this notice alone. */
export function withDetails(register: Register, bills: readonly Bill[], { detail = {} }: NoticeFlags): Register {
  const kept = LASTING_DETAILS.flatMap((name) => (detail[name] === undefined ? [] : [[name, detail[name]] as const]));
  if (kept.length === 0) return register;
  return bills.reduce((next, bill) => withCarrier(next, bill, Object.fromEntries(kept)), register);
}

/** One carrier's account and address must not reach another's notice. */
export function checkDetails(bills: readonly Bill[], { detail = {} }: NoticeFlags): void {
  const carriers = [...new Set(bills.map(({ carrier }) => carrier))];
  if (carriers.length < 2 || (detail.account === undefined && detail.carrierAddress === undefined)) return;
  throw badInput(
    `An account or a carrier's address fits one carrier, and these bills are from ${listOf(carriers, "and")}. Check each carrier's on their own.`,
  );
}

async function writeEach(folder: string, notices: readonly Notice[]): Promise<string[]> {
  mkdirSync(folder, { recursive: true });
  const counts = new Map<string, number>();
  const written: string[] = [];
  for (const notice of notices) {
    const count = (counts.get(notice.fileName.toLowerCase()) ?? 0) + 1;
    counts.set(notice.fileName.toLowerCase(), count);
    const path = join(folder, `${notice.fileName}${count > 1 ? ` (${count})` : ""}.docx`);
    await writeWhole(path, await noticeFile([notice], "docx"));
    written.push(`Wrote ${path}.`);
  }
  return notices.length > 0 ? written : [`There is nothing to claim, so ${folder} got no notice.`];
}

/** Gives a line about each file that it wrote. */
export async function writeNotices({ claims, toDispute, register }: Review, flags: NoticeFlags): Promise<string[]> {
  if (flags.claim === undefined && flags.notices === undefined) return [];
  const notices = claims
    .filter(({ total }) => total > 0)
    .map((claim) => draftNotice(claim, { ...(register && carrierDetails(register, claim.bill)), ...flags.detail }));
  const written = flags.notices === undefined ? [] : await writeEach(flags.notices, notices);
  if (flags.claim !== undefined) {
    await writeWhole(flags.claim, await noticeFile(notices, FORMATS[extname(flags.claim).toLowerCase()] ?? "html"));
    const content = toDispute > 0 ? `${formatCents(toDispute)} in ${countOf(notices.length, "notice")}` : "nothing";
    written.push(`Wrote ${flags.claim}, a draft that claims ${content}.`);
  }
  const blanks = [...new Set(notices.flatMap(blanksOf))].map((blank) => blank.toLowerCase());
  return blanks.length > 0 ? [...written, `Still to fill in, there or with --detail: ${blanks.join("; ")}.`] : written;
}
