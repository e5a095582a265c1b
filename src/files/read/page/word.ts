/** Text with no space in it, where it stands. Distances are points from the page's top left. */
export interface Word {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  /** The width of each character in fixed type, and 0 in proportional type. */
  pitch: number;
  /** A PDF draws exactly one space before it. */
  isSpaced: boolean;
  /** Its place in the order in which a PDF draws its text. */
  drawn: number;
}

/** The words on one baseline, from left to right. */
export interface Line {
  words: Word[];
  baseline: number;
  size: number;
}

/** Words that belong in one cell. */
export interface Phrase {
  text: string;
  left: number;
  right: number;
  firstDrawn: number;
  lastDrawn: number;
}

/** One line, or the several lines of a row whose cells wrap. */
export interface PhraseRow {
  phrases: Phrase[];
  /** The baselines of its first and last lines. */
  first: number;
  last: number;
  size: number;
  isFixed: boolean;
}

const FIGURE = /^[-+−–($]{0,3} ?(?:\d[\d,]*(?:\.\d*)?|\.\d+)[%)*-]{0,2}(?: ?[CD]R)?$/i;
const AMOUNT_MARK = /\.\d|\d,\d{3}|\$/;

export function isFigure(text: string): boolean {
  return FIGURE.test(text);
}

/** A figure that cannot be a day, a year or a part of a name. */
export function isAmount(text: string): boolean {
  return AMOUNT_MARK.test(text) && FIGURE.test(text);
}

/** The lower median, or 0 of nothing. */
export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[(values.length - 1) >> 1] ?? 0;
}
