import { type Line, median, type Word } from "./word";

// Shares of the type's size.
const SAME_BASELINE = 0.45;
const TOUCHING = 0.13;
const OVERLAPPING = 0.15;
const WIDEST_LETTER_SPACING = 0.32;

/** How many characters at the start of a piece strike the end of the word again, as imitation bold does. */
function overprinted(word: Word, piece: Word): number {
  if (piece.right < word.right + piece.size * OVERLAPPING && word.text.includes(piece.text)) return piece.text.length;
  const likely = ((word.right - piece.left) / (piece.right - piece.left)) * piece.text.length;
  let best = 0;
  for (let count = 1; count <= Math.min(piece.text.length, word.text.length, likely * 2 + 1); count++) {
    const isNearer = best === 0 || Math.abs(count - likely) < Math.abs(best - likely);
    if (isNearer && word.text.endsWith(piece.text.slice(0, count))) best = count;
  }
  return best;
}

/** What a piece adds to the word before it, or undefined if it is a word of its own. */
function addition(word: Word, piece: Word): string | undefined {
  const gap = (piece.left - word.right) / Math.min(word.size, piece.size);
  if (gap < -OVERLAPPING) {
    if (/^_+$/.test(piece.text)) return "";
    const repeated = overprinted(word, piece);
    if (repeated > 0) return piece.text.slice(repeated);
    // Kerning draws glyphs together, and a cell that overflows runs under the next.
    return gap < (piece.text.length > 1 ? -1.5 : -3) * OVERLAPPING ? undefined : piece.text;
  }
  // A footnote's number must not become one more digit of a rate.
  const isRaised = piece.size < word.size * 0.85 && piece.baseline < word.baseline - word.size * 0.15;
  if (isRaised && gap < 0.5 && /^\d+(?:,\d+)*$/.test(piece.text)) return ` (${piece.text})`;
  if (piece.isSpaced || (word.text.endsWith(":") && gap > TOUCHING / 2)) return undefined;
  return gap < (word.pitch > 0 ? 2 : 1) * TOUCHING ? piece.text : undefined;
}

/** Letter-spaced text comes a letter or two at a time, with small gaps that are no spaces. This closes them. */
function closeLetterSpacing(pieces: readonly Word[]): void {
  let chain: { before: Word; piece: Word; gap: number }[] = [];
  const close = (): void => {
    const texts = [chain[0]?.before.text ?? "", ...chain.map(({ piece }) => piece.text)];
    const letters = texts.filter((text) => /^\p{L}$/u.test(text)).length;
    const spacing = letters >= 2 && letters >= texts.length / 2 ? median(chain.map(({ gap }) => gap)) : 0;
    for (const { before, piece, gap } of chain) if (spacing > 0.08 && gap < spacing + 0.08) before.right = piece.left;
    chain = [];
  };
  pieces.forEach((piece, index) => {
    const before = pieces[index - 1];
    const gap = before && !piece.isSpaced ? (piece.left - before.right) / piece.size : Infinity;
    if (before && gap > -OVERLAPPING && gap < WIDEST_LETTER_SPACING) chain.push({ before, piece, gap });
    else if (chain.length > 0) close();
  });
  close();
}

function wordsOf(pieces: Word[]): Word[] {
  const words: Word[] = [];
  let word: Word | undefined;
  closeLetterSpacing(pieces.sort((one, other) => one.left - other.left));
  for (const piece of pieces) {
    const added = word && addition(word, piece);
    if (word && added !== undefined) {
      word.text += added;
      if (added !== "") word.right = Math.max(word.right, piece.right);
    } else words.push((word = piece));
  }
  return words;
}

/** Gathers pieces of text, drawn in any order and as small as a glyph, into lines of words. It uses the pieces up. */
export function linesOf(pieces: Word[]): Line[] {
  const lines: Line[] = [];
  let line: Line | undefined;
  for (const piece of pieces.sort((one, other) => one.baseline - other.baseline)) {
    const size = line ? Math.min(Math.max(line.size, piece.size), 1.5 * Math.min(line.size, piece.size)) : 0;
    if (line && piece.baseline - line.baseline <= size * SAME_BASELINE) {
      line.words.push(piece);
      if (piece.size > line.size) [line.size, line.baseline] = [piece.size, piece.baseline];
    } else lines.push((line = { words: [piece], baseline: piece.baseline, size: piece.size }));
  }
  for (const each of lines) each.words = wordsOf(each.words);
  return lines;
}
