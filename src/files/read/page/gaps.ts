// The first cut of a line into cells, by its gaps alone.
import { isAmount, isFigure, type Line, median, type Word } from "./word";

/** In shares of the type's size: any font's space is narrower than the first, and two spaces than the second. */
const [NARROW_GAP, WIDE_GAP] = [0.42, 0.9];
const USUAL_SPACE = 0.28;
const MONTH = /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?$/i;
const LETTER = /\p{L}/u;
const LOWER_CASE = /^\p{Ll}/u;
export const DOLLAR_SIGN = /^[-(]?\$\(?$/;
export const FIGURE_ENDING = /^(?:CR|[)%])$/i;

/** How a page sets its words apart. */
export interface Spacing {
  /** The width of a space in its proportional type. */
  space: number;
  /** It draws a space between words, so a gap without one lies between cells. */
  drawsSpaces: boolean;
  /** It draws none between cells, so a gap with one is a stretched space. */
  onlyInCells: boolean;
}

function gapBetween(before: Word, word: Word): number {
  return (word.left - before.right) / Math.max(before.size, word.size);
}

export function spacingOf(lines: readonly Line[]): Spacing {
  const gaps: number[] = [];
  const count = { narrow: 0, narrowSpaced: 0, cells: 0, cellsSpaced: 0 };
  for (const { words } of lines) {
    words.forEach((word, index) => {
      const before = words[index - 1];
      if (!before) return;
      if (gapBetween(before, word) >= WIDE_GAP) {
        if (!isAmount(word.text)) return;
        count.cells++;
        if (word.isSpaced) count.cellsSpaced++;
      } else if (LETTER.test(word.text) && LETTER.test(before.text)) {
        count.narrow++;
        if (word.isSpaced) count.narrowSpaced++;
        if (word.pitch === 0) gaps.push(gapBetween(before, word));
      }
    });
  }
  const drawsSpaces = count.narrowSpaced >= 5 && count.narrowSpaced > count.narrow * 0.6;
  const onlyInCells = drawsSpaces && count.cells >= 5 && count.cellsSpaced === 0;
  return { space: gaps.length < 5 ? USUAL_SPACE : median(gaps), drawsSpaces, onlyInCells };
}

/** The stretched space of a justified line of prose, or 0. */
function stretchedSpace(words: readonly Word[]): number {
  if (words.length < 6 || words.filter(({ text }) => LOWER_CASE.test(text)).length < words.length / 2) return 0;
  const gaps = words.slice(1).map((word, index) => gapBetween(words[index] ?? word, word));
  const middle = median(gaps);
  return middle < 2 && gaps.filter((gap) => Math.abs(gap - middle) < 0.05).length > gaps.length * 0.7 ? middle : 0;
}

/** A sign or a credit mark that is set apart from its figure, and a day that is padded to two places. */
function belongTogether(before: Word, word: Word): boolean {
  if (DOLLAR_SIGN.test(before.text)) return isFigure(word.text) || word.text === "-";
  if (gapBetween(before, word) > 1.5) return false;
  if (FIGURE_ENDING.test(word.text)) return isFigure(before.text);
  return /^\d,?$/.test(word.text) && MONTH.test(before.text);
}

function isBreak(before: Word, word: Word, spacing: Spacing, stretched: () => number): boolean {
  const gap = gapBetween(before, word);
  if (gap < 0) return true;
  const isUnspaced = spacing.drawsSpaces && !word.isSpaced && !LOWER_CASE.test(word.text);
  if (before.pitch > 0 && word.pitch > 0) {
    return isUnspaced || word.left - before.right > 1.5 * Math.max(before.pitch, word.pitch);
  }
  if (!isUnspaced && gap <= Math.max(NARROW_GAP, spacing.space * 1.4)) return false;
  if (spacing.onlyInCells && word.isSpaced && gap < 10) return false;
  const isDoubleSpace = gap < WIDE_GAP && Math.abs(gap - 2 * spacing.space) < 0.01;
  if (isDoubleSpace && !isFigure(word.text) && !isFigure(before.text)) return false;
  return gap > 2 || gap > stretched() + 0.05;
}

/** A line's words in runs, each ended by a gap that is more than a space. */
export function runsOf(words: readonly Word[], spacing: Spacing): Word[][] {
  const runs: Word[][] = [];
  let run: Word[] = [];
  let space: number | undefined;
  const stretched = (): number => (space ??= stretchedSpace(words));
  for (const word of words) {
    const before = run.at(-1);
    if (!before || (isBreak(before, word, spacing, stretched) && !belongTogether(before, word))) runs.push((run = []));
    run.push(word);
  }
  return runs;
}
