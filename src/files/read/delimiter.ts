import type { Delimiter } from "./sheet";

/** In a tie the first wins: commas turn up inside fields most often. */
const DELIMITERS: readonly Delimiter[] = ["\t", ";", "|", ","];
const SAMPLE_LINES = 500;
const QUOTED_FIELD = /(^|[,;\t|]) *=?"[^"]*(?:""[^"]*)*"(?= *(?:[,;\t|]|$))/gm;
const SEP_LINE = /^"?sep=([,;\t|])"?[,;\t| ]*(?:\n|$)/i;

export interface Dialect {
  delimiter: Delimiter;
  /** How many fields most rows have. */
  width: number;
  /** The length of Excel's `sep=` line, which a spreadsheet does not show as a row. */
  preamble: number;
}

function isHeaderLike(line: string): boolean {
  return line.replace(/\D/g, "").length * 10 < line.length;
}

/** Evidence for a delimiter: many lines of one width, under a header of that width. Titles count for little. */
function weigh(lines: readonly string[], delimiter: Delimiter): { width: number; score: number } {
  const scores = new Map<number, { each: number; total: number }>();
  for (const line of lines) {
    const width = line.split(delimiter).length;
    const score = scores.get(width) ?? { each: Math.log2(width) * (isHeaderLike(line) ? 3 : 1), total: 0 };
    score.total += score.each;
    scores.set(width, score);
  }
  let best = { width: 1, score: 0 };
  for (const [width, { total }] of scores) if (total > best.score) best = { width, score: total };
  return best;
}

export function withoutQuotedFields(text: string): string {
  return text.replace(QUOTED_FIELD, "$1");
}

export function detectDialect(sample: string): Dialect {
  const declared = SEP_LINE.exec(sample);
  const preamble = declared?.[0].length ?? 0;
  const lines = withoutQuotedFields(sample.slice(preamble)).split("\n", SAMPLE_LINES);
  const candidates = DELIMITERS.filter((delimiter) => !declared || delimiter === declared[1]);
  let best = { delimiter: candidates.at(-1) ?? ",", width: 1, score: 0 };
  for (const delimiter of candidates) {
    const evidence = weigh(lines, delimiter);
    if (evidence.score > best.score) best = { delimiter, ...evidence };
  }
  return { delimiter: best.delimiter, width: best.width, preamble };
}
