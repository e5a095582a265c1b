// The second cut. Where a cell fills its column, one space parts it from the next, and the other rows must tell.
import { DOLLAR_SIGN, FIGURE_ENDING, runsOf, spacingOf } from "./gaps";
import { withoutOrnaments } from "./ornaments";
import { isAmount, isFigure, type Line, type Phrase, type PhraseRow, type Word } from "./word";

const DASHES = /^[-=_─═]{2,}$/;
/** With "12" before it, this may be the end of a number that has spaces between its thousands. */
const THOUSANDS_GROUP = /^\d{3}\.\d+$/;

/** How many cells of a page have an edge at each place. */
class Edges {
  private readonly counts = new Map<number, number>();

  add(place: number): void {
    const key = Math.round(place);
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  at(place: number): number {
    return (this.counts.get(Math.floor(place)) ?? 0) + (this.counts.get(Math.floor(place) + 1) ?? 0);
  }
}

interface Evidence {
  figureEnds: Edges;
  textStarts: Edges;
  tableRows: number;
}

function evidenceOf(lines: readonly Word[][][]): Evidence {
  const evidence = { figureEnds: new Edges(), textStarts: new Edges(), tableRows: 0 };
  for (const runs of lines) {
    if (runs.length > 2) evidence.tableRows++;
    runs.forEach(([word, next], index) => {
      if (!word || index === 0) return;
      if (!next && isFigure(word.text)) evidence.figureEnds.add(word.right);
      else if (runs.length > 2) evidence.textStarts.add(word.left);
    });
  }
  return evidence;
}

/** Whether the word at an index starts a cell. `end` is the last word of that cell, if it does. */
function startsCell(before: Word, word: Word, end: Word, runs: readonly Word[][], evidence: Evidence): boolean {
  const endsColumn = ({ right }: Word): boolean => evidence.figureEnds.at(right) >= 2;
  if (DOLLAR_SIGN.test(before.text) || FIGURE_ENDING.test(word.text)) return false;
  if (word.text === "$" && isAmount(before.text)) return true;
  if (isFigure(word.text) && (word === end || /^CR$/i.test(end.text))) {
    if (isFigure(before.text)) {
      const isOneNumber = /^\d{1,3}$/.test(before.text) && THOUSANDS_GROUP.test(word.text);
      if (!isOneNumber && (isAmount(word.text) || isAmount(before.text))) return true;
    } else if (endsColumn(word) && /[^-–/:#]$/.test(before.text)) {
      if (isAmount(word.text) || (runs.length > 1 && runs.at(-1)?.at(-1) !== word)) return true;
    }
  }
  if (runs.length < 3) return false;
  if (endsColumn(before) && endsColumn(end)) return true;
  return evidence.textStarts.at(word.left) >= Math.max(3, evidence.tableRows * 0.4);
}

function phraseOf(words: readonly Word[]): Phrase {
  let text = "";
  for (const word of words) text += text === "" || DOLLAR_SIGN.test(text) ? word.text : ` ${word.text}`;
  const [first, last] = [words[0], words.at(-1)];
  return {
    text,
    left: first?.left ?? 0,
    right: last?.right ?? 0,
    firstDrawn: first?.drawn ?? 0,
    lastDrawn: last?.drawn ?? 0,
  };
}

function cut(run: readonly Word[], isStart: (before: Word, word: Word, end: Word) => boolean): Phrase[] {
  const phrases: Phrase[] = [];
  let end = run.length;
  for (let index = run.length - 1; index >= 0; index--) {
    const [before, word, last] = [run[index - 1], run[index], run[end - 1]];
    if (before && word && last && !isStart(before, word, last)) continue;
    phrases.push(phraseOf(run.slice(index, end)));
    end = index;
  }
  return phrases.reverse();
}

/** The middles of the gaps in a rule that underlines each column by itself: "------ ---- -----". */
function guttersOf(words: readonly Word[]): number[] | undefined {
  if (words.length < 3 || !words.every(({ text }) => DASHES.test(text))) return undefined;
  return words.slice(1).map((word, index) => (word.left + (words[index]?.right ?? 0)) / 2);
}

/** Cuts each line of a page into the phrases that are its cells. */
export function phraseRows(lines: readonly Line[]): PhraseRow[] {
  const spacing = spacingOf(lines);
  const runsByLine = lines.map(({ words }) => runsOf(withoutOrnaments(words), spacing));
  const evidence = evidenceOf(runsByLine);
  let gutters: number[] = [];
  return lines.map(({ words, baseline, size }, index) => {
    const runs = runsByLine[index] ?? [];
    gutters = guttersOf(lines[index + 1]?.words ?? []) ?? gutters;
    const isRuled =
      gutters.length > 0 && !words.some(({ left, right }) => gutters.some((place) => place > left && place < right));
    const isStart = (before: Word, word: Word, end: Word): boolean =>
      (isRuled && words.length > gutters.length && gutters.some((at) => at > before.right && at < word.left)) ||
      startsCell(before, word, end, runs, evidence);
    const phrases = runs.flatMap((run) => cut(run, isStart));
    return { phrases, first: baseline, last: baseline, size, isFixed: words.every(({ pitch }) => pitch > 0) };
  });
}
