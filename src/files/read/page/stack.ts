import { isFigure, type Phrase, type PhraseRow } from "./word";

export function hasFigures({ phrases }: PhraseRow): boolean {
  return phrases.some(({ text }, index) => (index > 0 || phrases.length === 1) && isFigure(text));
}

export function overlap(one: Phrase, other: Phrase): boolean {
  return one.left < other.right && other.left < one.right;
}

/** Two lines as one row, in which each phrase carries on the one above it. */
export function stacked(upper: PhraseRow, lower: PhraseRow): PhraseRow {
  const phrases = [...upper.phrases];
  for (const phrase of lower.phrases) {
    const index = phrases.findIndex((each) => overlap(each, phrase));
    const above = phrases[index];
    if (!above) phrases.push(phrase);
    else {
      phrases[index] = {
        text: above.text + (/\p{L}-$/u.test(above.text) ? "" : " ") + phrase.text,
        left: Math.min(above.left, phrase.left),
        right: Math.max(above.right, phrase.right),
        firstDrawn: Math.min(above.firstDrawn, phrase.firstDrawn),
        lastDrawn: Math.max(above.lastDrawn, phrase.lastDrawn),
      };
    }
  }
  return { ...upper, phrases: phrases.sort((one, other) => one.left - other.left), last: lower.last };
}
