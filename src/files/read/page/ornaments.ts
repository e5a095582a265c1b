import type { Word } from "./word";

/** Dotted leaders, and the upright strokes of a table that is drawn in characters. */
const ORNAMENT = /([.·]{4,}|[.…]*…[.…]+|[|│┃║]+)/;
const LONE_DOT = /^[.·…]$/;

function partsOf(word: Word): Word[] {
  const width = (word.right - word.left) / word.text.length;
  const parts: Word[] = [];
  let at = 0;
  word.text.split(ORNAMENT).forEach((text, index) => {
    // In "Rate.....0007", the last dot is the decimal point.
    const start = word.text[at - 1] === "." && /^0\d+$/.test(text) ? at - 1 : at;
    at += text.length;
    if (index % 2 === 1 || text === "") return;
    const [left, right] = [word.left + start * width, word.left + at * width];
    parts.push({ ...word, text: word.text.slice(start, at), left, right });
  });
  return parts;
}

/** A line's words without the marks that only lead the eye. The room that those took is left as a gap. */
export function withoutOrnaments(words: Word[]): Word[] {
  if (!words.some(({ text }) => ORNAMENT.test(text) || LONE_DOT.test(text))) return words;
  const isDot = (index: number): boolean => LONE_DOT.test(words[index]?.text ?? "");
  return words.flatMap((word, index) => {
    if (isDot(index) && (isDot(index - 1) || isDot(index + 1))) return [];
    return ORNAMENT.test(word.text) ? partsOf(word) : word;
  });
}
