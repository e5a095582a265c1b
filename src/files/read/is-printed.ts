import { detectDialect, withoutQuotedFields } from "./delimiter";
import { tabsPad } from "./tabs";

export const SAMPLE_LINES = 500;
/** Room between two columns. Padding beside a delimiter is none. */
const GAP = /[^\s,;|] {2,}[^\s,;|]|\.{4}|(?:\. ){4}/;
const THOUSANDS = /(^|[\s$(.-])\d{1,3}(?:,\d{3})+(?![\d,])/g;
/** In prose, a space follows a comma or a semicolon. */
const BARE_MARK = /[,;](?! |$)|\s[,;]|\|/g;
const MARK_BEFORE_FIGURE = /[^\d\s][,;|][-($]*[\d.]+\)?$/;
const FEWEST_PROSE_LINES = 10;

type Kind = "spaced" | "delimited" | "prose" | "other";

function kindOf(line: string, arePadding: boolean): Kind {
  if (line.trimStart().includes("\t")) return arePadding ? "spaced" : "delimited";
  const hasGap = GAP.test(line);
  const marks = line.replace(THOUSANDS, "$1").match(BARE_MARK)?.length ?? 0;
  if (marks > (hasGap && !MARK_BEFORE_FIGURE.test(line) ? 1 : 0)) return "delimited";
  if (hasGap) return "spaced";
  return line.split(" ").length > 8 ? "prose" : "other";
}

/** Whether text has its columns by position, or is prose as a tariff is, and not delimited. Each line votes. */
export function isPrinted(sample: string): boolean {
  const { delimiter, width, preamble } = detectDialect(sample);
  if (preamble > 0) return false;
  const lines = withoutQuotedFields(sample)
    .split("\n", SAMPLE_LINES)
    .filter((line) => line.trim() !== "");
  const arePadding = tabsPad(lines);
  const isAsWide = (line: string): boolean => width > 2 && line.split(delimiter).length === width;
  // Some writers put a space after each delimiter.
  const isRegular = lines.filter(isAsWide).length > lines.length / 2;
  const votes: Record<Kind, string[]> = { spaced: [], delimited: [], prose: [], other: [] };
  for (const line of lines) {
    const kind = kindOf(line, arePadding);
    votes[kind !== "spaced" && isRegular && isAsWide(line) ? "delimited" : kind].push(line);
  }
  const { spaced, delimited, prose } = votes;
  if (spaced.length > Math.max(1, delimited.length)) return true;
  if (sample.includes("\f") && delimited.length < lines.length / 2) return true;
  return prose.length >= FEWEST_PROSE_LINES && prose.join().length > 2 * delimited.join().length;
}
