// The first cut of a line into cells, by the width of its gaps alone.
import { isFigure, type Line, median, type Word } from "./word";

/** In shares of the type's size: any font's space is narrower than the first, and two spaces than the second. */
const [NARROW_GAP, WIDE_GAP] = [0.42, 0.9];
const USUAL_SPACE = 0.28;
const MONTH = /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?$/i;
const LETTER = /\p{L}/u;

function gapBetween(before: Word, word: Word): number {
  return (word.left - before.right) / Math.max(before.size, word.size);
}

/** The space between the words of a page's proportional type. */
export function usualSpace(lines: readonly Line[]): number {
  const gaps: number[] = [];
  for (const { words } of lines) {
    words.forEach((word, index) => {
      const before = words[index - 1];
      const gap = before && word.pitch === 0 ? gapBetween(before, word) : WIDE_GAP;
      if (gap < WIDE_GAP && LETTER.test(word.text) && LETTER.test(before?.text ?? "")) gaps.push(gap);
    });
  }
  return gaps.length < 5 ? USUAL_SPACE : median(gaps);
}

/** The stretched space of a justified line of prose, or 0. */
function stretchedSpace(words: readonly Word[]): number {
  if (words.length < 6 || words.filter(({ text }) => /^[a-z]/.test(text)).length < words.length / 2) return 0;
  const gaps = words.slice(1).map((word, index) => gapBetween(words[index] ?? word, word));
  const middle = median(gaps);
  return middle < 2 && gaps.filter((gap) => Math.abs(gap - middle) < 0.05).length > gaps.length * 0.7 ? middle : 0;
}

/** A sign or a credit mark that is set apart from its figure, and a day that is padded to two places. */
function belongTogether(before: Word, word: Word): boolean {
  if (/^[-(]?\$\(?$/.test(before.text)) return isFigure(word.text) || word.text === "-";
  if (gapBetween(before, word) > 1.5) return false;
  if (/^(?:CR|[)%])$/i.test(word.text)) return isFigure(before.text);
  return /^\d,?$/.test(word.text) && MONTH.test(before.text);
}

function isBreak(before: Word, word: Word, space: number, words: readonly Word[]): boolean {
  const gap = gapBetween(before, word);
  if (gap < 0) return true;
  if (before.pitch > 0 && word.pitch > 0) return word.left - before.right > 1.5 * Math.max(before.pitch, word.pitch);
  if (gap <= Math.max(NARROW_GAP, space * 1.4)) return false;
  const isDoubleSpace = gap < WIDE_GAP && Math.abs(gap - 2 * space) < 0.03;
  if (isDoubleSpace && !isFigure(word.text) && !isFigure(before.text)) return false;
  return gap > 2 || gap > stretchedSpace(words) + 0.05;
}

/** A line's words in runs, each ended by a gap that is wider than a space. */
export function runsOf(words: readonly Word[], space: number): Word[][] {
  const runs: Word[][] = [];
  let run: Word[] = [];
  for (const word of words) {
    const before = run.at(-1);
    if (!before || (isBreak(before, word, space, words) && !belongTogether(before, word))) runs.push((run = []));
    run.push(word);
  }
  return runs;
}
