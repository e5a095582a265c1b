import { CATALOG } from "../catalog/embedded";
import { type LetterDetails, type Register } from "../disputes/register";
import { editRegister } from "../disputes/register/edits";
import { overviewOf } from "../disputes/register/overview";
import { piuReportOf } from "../disputes/register/piu";
import type { InvoiceReport } from "../reports/json/invoice-report";
import { piuJson, type PiuJson, registerReport, type RegisterReport } from "../reports/json/register";
import { noticeFile, type NoticeFormat } from "../reports/notice/file";
import { piuLetter } from "../reports/piu-letter";
import type { Day } from "../values/calendar";
import type { Cell } from "../values/cell";
import { today } from "../values/clock";
import { readDay } from "../values/dates";
import { type CallRecords, type CountOptions, totalsOf } from "./calls";
import { type Bills, type CheckOptions, type NoticeFile, reportOf, reviewOf } from "./checks";
import { type FileInput, sourceOf } from "./read";

export interface RegisterOptions {
  /** The day on which each notice was sent, by its invoice. */
  sent?: Readonly<Record<string, Cell>> | undefined;
  /** For credits that name no invoice: the invoice, or "accept" for none, by the question's id. */
  answers?: Readonly<Record<string, string>> | undefined;
  /** The ids of remembered answers to take back. */
  forget?: readonly string[] | undefined;
  /** The day from which deadlines are counted. */
  today?: Cell | undefined;
}

export interface WithRegister<Report> {
  report: Report;
  /** The register's whole workbook, as an xlsx file. Save it in place of the one that was given. */
  register: Uint8Array;
}

export interface PiuOptions extends CountOptions {
  carrier: string;
  details?: Partial<LetterDetails> | undefined;
  /** By default, "docx". */
  format?: NoticeFormat | undefined;
  /** The date of the letter. It reports on the last period that has ended by then. */
  today?: Cell | undefined;
}

const dayOf = (cell: Cell | undefined): Day => (cell ? readDay(cell, "today") : today());

const NAME = "The register";

async function changing<Report>(
  input: FileInput | undefined,
  work: (register: Register) => Promise<[Register, Report]>,
): Promise<WithRegister<Report>> {
  const source = input && sourceOf(input, NAME);
  const { openRegisterFile } = await import("../disputes/register/xlsx");
  const file = await openRegisterFile(source ?? NAME);
  const [next, report] = await work(file.register);
  const bytes = (await file.withRegister(next)) ?? (await source?.read(0, source.size));
  return { report, register: bytes ?? new Uint8Array() };
}

/** Checks bills against a register and enters them, as `ratebook check --register` does. Without one, it starts one. */
export function checkIntoRegister(
  bills: Bills,
  register: FileInput | undefined,
  options: CheckOptions = {},
): Promise<WithRegister<InvoiceReport>> {
  return changing(register, async (old) => {
    const review = await reviewOf(bills, options, old);
    return [review.register ?? old, reportOf(review)];
  });
}

/** Makes any edits, and gives the overview, as `ratebook register --json` does. */
export function reviewRegister(
  register: FileInput,
  options: RegisterOptions = {},
): Promise<WithRegister<RegisterReport>> {
  return changing(register, (old) => {
    const day = dayOf(options.today);
    const sent = Object.entries(options.sent ?? {}).map(([invoice, cell]): [string, Day] => [
      invoice,
      readDay(cell, "sent"),
    ]);
    const next = editRegister(CATALOG, old, { ...options, sent: Object.fromEntries(sent) }, day);
    return Promise.resolve([next, registerReport(overviewOf(CATALOG, next, day))]);
  });
}

/** Measures the PIU to report to a carrier, as `ratebook piu` does, and gives the figures with the letter. */
export async function draftPiuReport(
  records: CallRecords,
  options: PiuOptions,
): Promise<{ report: PiuJson; letter: NoticeFile }> {
  const { carrier, details = {}, format = "docx" } = options;
  const day = dayOf(options.today);
  const report = piuReportOf(CATALOG, carrier, await totalsOf(records, options), day);
  const letter = piuLetter(report, details, day);
  const content = await noticeFile([letter], format);
  return {
    report: piuJson(report),
    letter: { fileName: `${letter.fileName}.${format}`, subject: letter.subject, content },
  };
}
