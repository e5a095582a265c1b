import { formatNumber } from "../values/decimal";
import { badInput, type RatebookError } from "../values/errors";

const MB = 2 ** 20;

/** Each is well above real use. Past one, a file is refused, never cut short. */
export const LIMITS = {
  columns: 1_000,
  /** Three times what an Excel cell holds. */
  cellCharacters: 100_000,
  lineBytes: MB,
  /** A longer gap means a stray cell far below the table. */
  blankRowsInSequence: 100_000,
  /** An xlsx, over all the parts that are read. */
  unpackedBytes: 2_048 * MB,
  /** An xlsx's shared text, which is held in memory. */
  sharedTextBytes: 400 * MB,
  /** A PDF or printed text. */
  pages: 10_000,
  printedLines: 1_000_000,
  wordsOnPdfPage: 100_000,
  /** One page's drawing instructions, unpacked. Past this the page counts as damaged. */
  pdfStreamBytes: 100 * MB,
  secondsForPdfPage: 30,
  /** An archive, with the archives inside it. */
  archive: { entries: 5_000, depth: 4 },
  /** A file that is held in memory, as an invoice is. */
  whole: { bytes: 500 * MB, rows: 2_000_000, cells: 50_000_000 },
  /** A file that is read in batches, as call records are. */
  streamed: { bytes: 50_000 * MB, rows: 100_000_000 },
} as const;

export function megabytes(bytes: number): string {
  return `${formatNumber(Math.ceil(bytes / MB))} MB`;
}

/** `excess` reads on from the subject: "has more than 2,000,000 rows". */
export function pastLimit(subject: string, excess: string, advice = "Split it into smaller files."): RatebookError {
  return badInput(`${subject} ${excess}, which is past Ratebook's limit. ${advice}`);
}

export function checkCount(subject: string, count: number, most: number, things: string): void {
  if (count > most) throw pastLimit(subject, `has more than ${formatNumber(most)} ${things}`);
}
