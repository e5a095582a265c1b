// Tells the prices in a line from its labels, and a line of a table from a sentence.
import { readWords } from "../../bills/fields/descriptions";
import { type Line, type Span, textOf } from "./lines";

/** What stands where a rate would: a figure, or words or a mark in its place. */
export interface Price extends Span {
  /** As decimal text. */
  figure: string | undefined;
  /** Those of its footnotes. */
  marks: string[];
  /** The words that follow it, such as "per minute". */
  tail: string;
  /** It has a cell to itself. */
  standsAlone: boolean;
}

/** Labels with the prices beside them. A line whose layout was lost may hold several. */
export interface PriceRow {
  labels: Span[];
  prices: Price[];
}

const MARK = String.raw`\(?(?:see )?note ?\d\d?\)?|[*†‡#]+|\(\d\)|\[\d\d?\]|[¹²³⁴]`;
export const MARKS = new RegExp(MARK, "gi");
const FIGURE = String.raw`\$[\d.,]*\d(?:[A-Za-z]+\d\w*| \d{2,}\b(?![/-]))?|\d*\.\d{2,}(?![\d.%/-]| ?mbps)`;
const WORDED = String.raw`I\.?C\.?B\b\.?|\(?individual case(?: basis)?\)?\.?|no charge\b|none$|N/[AC]\b`;
const PRICE = new RegExp(
  String.raw`(?:(${FIGURE})|${WORDED})(?: ?(?!(?:see )?note)(?:${MARK}))*(?: ?¢| cents?)?|(?:(?:${MARK}) ?)+`,
  "gi",
);
/** A mark that is this near a figure, in points, is its footnote. */
const BESIDE = 15;
const PRICE_CELL =
  /^(?:none|free|waived|included\b.*|not (?:applicable|offered|available)|na|tbd|varies|[-–—]{1,2}|0|bill (?:and|&) keep|(?:see|refer to|same as|mirrors?|as (?:in|per|set))\b.*|(?:per |the )?(?:f\.?c\.?c|federal|neca)\b.*tariff.*|per (?:f\.?c\.?c|interstate|contract).*|f\.?c\.?c\.? (?:no|#).*)$/i;
const VERB =
  /\b(?:is|are|was|will|would|shall|may|must|can|be|has|have|does|do|appl(?:y|ies)|means|includes|provides|reserves|concurs|mirrors?|equals?|exceeds?|assumes?|pays?|which|whenever|if)\b/;

/** A mark as its footnote has it: "(See Note 1)", "[1]" and "¹" are all "1". */
export function markOf(text: string): string {
  return /\d+/.exec(text.normalize("NFKC"))?.[0] ?? text;
}

export function isSentence(text: string): boolean {
  if (VERB.test(text) || /^(?:If|When|For example|Assume|Suppose)\b/.test(text)) return true;
  const words = text.split(" ");
  if (words.length < 8) return false;
  const plain = text === text.toUpperCase() ? text : words.filter((word) => /^[a-z]/.test(word)).join(" ");
  return words.length > 24 || readWords(plain).filter(({ parts }) => !parts).length >= (plain === text ? 8 : 4);
}

/** Undefined for a figure that a scan has garbled. A comma after a lone zero is a decimal point. */
function decimalOf(printed: string): string | undefined {
  const digits = printed.replace("$", "").replace(/^0,(?=\d{4})/, "0.");
  return /^(?:0|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d*)?(?:\.\d+)?$/.test(digits)
    ? digits.replaceAll(",", "").replace(/^\./, "0.")
    : undefined;
}

function partOf({ text, left, right }: Span, start: number, end: number): Span {
  const width = (right - left) / text.length;
  return { text: text.slice(start, end).trim(), left: left + start * width, right: left + end * width };
}

function priceOf(span: Span, figure: string | undefined, standsAlone: boolean): Price {
  const marks = [...span.text.matchAll(MARKS)].map(([mark]) => markOf(mark));
  return { ...span, figure, marks, tail: "", standsAlone };
}

/** A cell in the column of prices that holds no plain figure. */
export function wordedPrice(cell: Span): Price {
  return priceOf(cell, undefined, true);
}

/** A span's labels and prices, from left to right. */
function piecesOf(span: Span, isFirst: boolean): (Span | Price)[] {
  if (!isFirst && PRICE_CELL.test(span.text)) return [priceOf(span, span.text === "0" ? "0" : undefined, true)];
  const pieces: (Span | Price)[] = [];
  let end = 0;
  for (const { 0: text, 1: printed, index } of span.text.matchAll(PRICE)) {
    // The tail of a section's number or of a word is no figure.
    if (printed && !printed.startsWith("$") && /[\w.$/§-]/.test(span.text.charAt(index - 1))) continue;
    const before = span.text.slice(end, index).trim();
    const [isWhole, isLast] = [text.length === span.text.length, index + text.length === span.text.length];
    // A mark belongs to the words before it, and a number without a dollar sign may be a section's.
    const isMark = !printed && text.replace(MARKS, "").trim() === "";
    const follows = before === "" && pieces.length > 0;
    if (isMark && !(isWhole || follows || (isLast && before.endsWith(":")))) continue;
    if (printed && !printed.startsWith("$") && !/\.\d{3}/.test(printed) && (before !== "" || (isFirst && !follows)))
      continue;
    if (!printed && !isMark && !isWhole && !follows && !(isLast && /[a-z:–-]$/.test(before))) continue;
    if (before) pieces.push(partOf(span, end, index));
    end = index + text.length;
    const figure = printed && !/¢|cent/i.test(text) ? decimalOf(printed) : undefined;
    pieces.push(priceOf(partOf(span, index, end), figure, index === 0 && !isFirst));
  }
  const rest = partOf(span, end, span.text.length);
  return rest.text ? [...pieces, rest] : pieces;
}

/** Undefined for a sentence, whose dollar amounts are no rates. */
export function priceRowsOf(line: Pick<Line, "spans">): PriceRow[] | undefined {
  const pieces = line.spans.flatMap((span, at) => piecesOf(span, at === 0));
  const isPrice = (piece: Span | undefined): piece is Price => piece !== undefined && "figure" in piece;
  const labels = pieces.filter((piece) => !isPrice(piece));
  const isInTable = pieces.some(
    (piece, at) =>
      isPrice(piece) &&
      piece.standsAlone &&
      !isSentence(textOf({ spans: pieces.slice(at + 1).filter((each) => !isPrice(each)) })),
  );
  if (
    !isInTable &&
    (isSentence(textOf({ spans: labels })) ||
      (/\$[\d.,]*\d[.,;](?: \p{L}|$)/u.test(textOf(line)) && !/[:-] \$/.test(textOf(line))))
  )
    return undefined;

  const first = pieces.findIndex(isPrice);
  if (first < 0) return [{ labels, prices: [] }];
  const later = pieces.slice(first).filter((piece) => !isPrice(piece));
  // "$30.00 per month $100.00 nonrecurring" has its words after each price, "Orig $0.01 Term $0.02" before.
  const hasTails = !isPrice(pieces.at(-1)) && later.slice(0, -1).every(({ text }) => /^[^A-Z]/.test(text));
  const rows: PriceRow[] = [{ labels: [], prices: [] }];
  for (const [at, piece] of pieces.entries()) {
    const row = rows.at(-1) as PriceRow;
    const last = row.prices.at(-1);
    if (
      isPrice(piece) &&
      last?.figure &&
      !/\p{L}/u.test(piece.text) &&
      !piece.figure &&
      piece.marks.length > 0 &&
      piece.left - last.right < BESIDE
    )
      last.marks.push(...piece.marks);
    else if (isPrice(piece)) row.prices.push(piece);
    else if (!last) row.labels.push(piece);
    else if (pieces.slice(at).some(isPrice)) {
      if (hasTails) last.tail += ` ${piece.text}`;
      else rows.push({ labels: [piece], prices: [] });
    } else if (piece.left - last.right < 12 || /^[^A-Z\d]/.test(piece.text)) last.tail += ` ${piece.text}`;
    else row.labels.push(piece);
  }
  return rows;
}
