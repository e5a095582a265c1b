import { formatNumber } from "../../../values/decimal";
import { badInput, RatebookError } from "../../../values/errors";
import { checkpoint, type Monitor } from "../../../values/pause";
import { checkCount, LIMITS, pastLimit } from "../../limits";
import { pageSheet } from "../page";
import { isAmount } from "../page/word";
import type { Sheet, UnreadPage } from "../sheet";
import type { ByteSource } from "../source";
import { converse, type PdfEvent } from "./conversation";
import { layOut } from "./layout";
import type { PdfPage } from "./messages";

const SLICE_MS = 25;
/** A scan may carry a fax line or a page number as text. */
const SCAN = { pictured: 0.2, words: 80 };
const NOT_TEXT = /[\p{Cc}\p{Co}\ufffd]/u;
const ASK_AGAIN = "Ask the sender for a PDF with text that can be selected, or for the detail as CSV or xlsx.";
const PROBLEMS = {
  scan: [
    "is a scan or mostly a picture, and what the picture shows was not read",
    "is a scan: it holds pictures of pages and no text",
  ],
  damaged: [
    "is damaged, so what was read from it may be wrong or incomplete",
    "is damaged: none of its pages can be read",
  ],
  garbled: ["uses a font that hides which letters it shows, so it was not read", "uses fonts that hide their letters"],
} as const;

type Problem = keyof typeof PROBLEMS;

/** A PDF that none of the passwords opens. */
export class LockedFile extends RatebookError {
  constructor(name: string, wasTried: boolean) {
    const advice = wasTried ? "The password that was given does not open it." : "Give its password to open it.";
    super("#VALUE!", `${name} is locked with a password. ${advice}`, "password");
  }
}

export interface PdfRead {
  sheets: Sheet[];
  unreadPages: UnreadPage[];
  password?: string;
}

function problemOf({ texts, pictured, isDrawing, isDamaged }: PdfPage): Problem | undefined {
  if (isDamaged) return "damaged";
  if (isDrawing || (pictured > SCAN.pictured && texts.length < SCAN.words && !texts.some(isAmount))) return "scan";
  return texts.filter((text) => NOT_TEXT.test(text)).length > texts.length / 2 ? "garbled" : undefined;
}

function refusal(name: string, event: PdfEvent, wasTried: boolean): RatebookError {
  if (event.pdf === "locked") return new LockedFile(name, wasTried);
  if (event.pdf === "stalled") {
    return pastLimit(name, `has a page that takes more than ${LIMITS.secondsForPdfPage} seconds to read`, ASK_AGAIN);
  }
  if (event.pdf === "failed") return badInput(`${name} was not read: the PDF reader stopped (${event.error.message}).`);
  return badInput(
    `${name} is a PDF that is damaged or cut short. Download it again, or ask the sender for a new copy.`,
  );
}

/** One sheet a page. A page that cannot be read keeps its sheet and is named; a file with no other is refused. */
export async function readPdf(source: ByteSource, passwords: readonly string[], monitor?: Monitor): Promise<PdfRead> {
  const { name } = source;
  const read: PdfRead = { sheets: [], unreadPages: [] };
  const problems: Problem[] = [];
  let [pages, cells, paused, hasText] = [0, 0, performance.now(), false];
  // A copy, since the worker takes the bytes over.
  const bytes = new Uint8Array(await source.read(0, source.size));
  for await (const event of converse({ bytes, passwords }, monitor?.signal)) {
    if (event.pdf === "opened") {
      checkCount(name, (pages = event.pages), LIMITS.pages, "pages");
      if (event.password !== undefined) read.password = event.password;
    } else if (event.pdf === "page") {
      const [page, { texts }] = [read.sheets.length + 1, event.page];
      if (texts.length > LIMITS.wordsOnPdfPage) {
        throw pastLimit(
          `Page ${page} of ${name}`,
          `has more than ${formatNumber(LIMITS.wordsOnPdfPage)} words`,
          ASK_AGAIN,
        );
      }
      checkCount(name, (cells += texts.length), LIMITS.whole.cells, "words");
      const problem = problemOf(event.page);
      read.sheets.push(pageSheet(page, layOut(problem === "garbled" ? { ...event.page, texts: [] } : event.page)));
      hasText ||= texts.length > 0 && (problem === undefined || problem === "damaged");
      if (problem) {
        problems.push(problem);
        read.unreadPages.push({ page, message: `Page ${page} of ${name} ${PROBLEMS[problem][0]}.` });
      }
      if (page < pages && performance.now() - paused < SLICE_MS) continue;
      await checkpoint(page / pages, monitor);
      paused = performance.now();
    } else if (event.pdf !== "finished") throw refusal(name, event, passwords.length > 0);
  }
  if (hasText) return read;
  throw badInput(`${name} ${problems[0] ? PROBLEMS[problems[0]][1] : "has only blank pages"}. ${ASK_AGAIN}`);
}
