// Finds the header of a printed table, on one line or two, and where its columns stand.
import { INVOICE_COLUMNS } from "../columns";
import { isFigure } from "../fields/text";
import { slotsOf } from "../layouts/wide";
import { isWords, namesIn, saysSomething } from "../outline";
import type { Reader } from "../part";
import { type Column, columnOver, gapBetween, joinSpans, type Span, textsOf, wordsIn } from "./columns";

export interface PrintedHeader {
  columns: Column[];
  /** Its lines, each with a cell for every column. */
  rows: string[][];
}

const [LONGEST_NAME, MOST_WORDS] = [4, 10];
/** In points. */
const NEAR = 4;

const isName = (text: string): boolean => INVOICE_COLUMNS.fieldOf(text) !== undefined;
const middleOf = ({ left, right }: Span): number => (left + right) / 2;

/** The words as a run of names, each as long as can be. */
function namesAmong(words: readonly Span[]): Span[] | undefined {
  if (words.length === 0) return [];
  for (let size = Math.min(words.length, LONGEST_NAME); size > 0; size--) {
    const name = joinSpans(words.slice(0, size));
    const rest = isName(name.text) ? namesAmong(words.slice(size)) : undefined;
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/** Names that stand a single space apart arrive as one cell. */
function namesApart(cells: readonly Span[]): Span[] {
  return cells.flatMap((cell) => {
    const words = cell.text.includes(" ") && !/\d/.test(cell.text) ? wordsIn(cell) : [];
    const names = (words.length <= MOST_WORDS && namesAmong(words)) || [];
    const fields = new Set(names.map(({ text }) => INVOICE_COLUMNS.fieldOf(text)));
    return names.length > 1 && fields.size === names.length && !fields.has("element") ? names : [cell];
  });
}

/** So do the second lines of two names. Each word goes under the nearer first line. */
function apartUnder(upper: readonly Span[], lower: readonly Span[]): Span[] {
  return lower.flatMap((cell) => {
    const over = isName(cell.text) ? [] : upper.filter((other) => gapBetween(cell, other) < 0);
    if (over.length < 2) return [cell];
    const nearest = (word: Span): Span => over.reduce((a, b) => (gapBetween(word, b) < gapBetween(word, a) ? b : a));
    const groups = over.map((other) => wordsIn(cell).filter((word) => nearest(word) === other));
    return groups.filter((words) => words.length > 0).map(joinSpans);
  });
}

/** The descriptions often have no name over them. They get a column all the same. */
function withDescriptions(header: PrintedHeader, below: readonly (readonly Span[])[]): PrintedHeader {
  const { columns, rows } = header;
  const isNamed = columns.some(({ text }) => INVOICE_COLUMNS.fieldOf(text) === "element");
  if (isNamed || columns.filter(({ holdsFigures }) => holdsFigures).length < 2) return header;
  const [span] = below
    .filter((cells) => cells.filter(({ text }) => isFigure(text)).length >= 2)
    .flat()
    .filter((cell) => !isFigure(cell.text) && /\p{L}{2}/u.test(cell.text))
    .filter((cell) => columns.every((column) => column.holdsFigures === true || gapBetween(cell, column) > 0))
    .filter((cell) => columns.every((column) => Math.abs(cell.left - column.left) > NEAR))
    .filter((cell) => cell.left < (columns[0]?.left ?? 0) || columns.every((column) => gapBetween(cell, column) > 0));
  if (!span) return header;
  const at = columns.filter(({ left }) => left < span.left).length;
  const withNew = <T>(all: readonly T[], added: T): T[] => [...all.slice(0, at), added, ...all.slice(at)];
  const right = Math.min(span.right, columns[at]?.left ?? Infinity);
  return {
    columns: withNew(columns, { text: "", left: span.left, right, holdsFigures: false }),
    rows: rows.map((row) => withNew(row, "")),
  };
}

function worthOf(texts: readonly string[], reader: Reader): number {
  const header = INVOICE_COLUMNS.read(texts, 0);
  return (
    namesIn(texts) + (header ? slotsOf(header, reader).filter((slot) => slot.header.columns.quantity).length * 2 : 0)
  );
}

/** Each cell of the shorter line goes to the nearest column of the longer, or has a column of its own. */
function twoLines(upper: readonly Span[], lower: readonly Span[]): PrintedHeader {
  // Names that repeat stand under labels, and are the columns however many labels there are.
  const isGrouped = new Set(textsOf(lower)).size < lower.length;
  const [long, short] = upper.length > lower.length && !isGrouped ? [upper, lower] : [lower, upper];
  const isApart = (cell: Span): boolean =>
    isName(cell.text) || (isGrouped && gapBetween(cell, joinSpans(lower)) > NEAR);
  const alone = short.filter((cell) => isApart(cell) && long.every((other) => gapBetween(cell, other) > 0));
  const spans = [...long, ...alone].sort((a, b) => a.left - b.left);
  const [longRow, shortRow] = [spans.map((span) => (long.includes(span) ? span.text : "")), spans.map(() => "")];
  for (const cell of short) {
    const distance = (span: Span): number =>
      Math.min(
        Math.abs(middleOf(span) - middleOf(cell)),
        Math.abs(span.left - cell.left),
        Math.abs(span.right - cell.right),
      );
    const at = spans.indexOf(spans.reduce((a, b) => (distance(b) < distance(a) ? b : a)));
    shortRow[at] = `${shortRow[at] ?? ""} ${cell.text}`.trim();
  }
  const rows = long === upper ? [longRow, shortRow] : [shortRow, longRow];
  const columns = spans.map((span, at) => {
    const both = `${rows[0]?.[at] ?? ""} ${rows[1]?.[at] ?? ""}`;
    return columnOver({ ...span, text: isName(both) ? both : span.text });
  });
  return { columns, rows };
}

/** The header that starts at the first of these lines. `fits` tells figures that go on with the table before. */
export function headerAt(
  lines: readonly (readonly Span[])[],
  reader: Reader,
  fits: (cells: readonly Span[]) => boolean,
): PrintedHeader | undefined {
  const [first = [], second = []] = lines
    .slice(0, 2)
    .map((cells) => (isWords(textsOf(cells)) ? namesApart(cells) : []));
  if (first.length === 0 || first.length + second.length < 2) return undefined;
  const worth = worthOf(textsOf(first), reader);
  const lowerWorth = second.length > 1 ? worthOf(textsOf(second), reader) : 0;
  if (
    Math.max(first.length, second.length) >= 3 &&
    second.length > 0 &&
    second.every(({ text }) => /\p{L}|[$%]/u.test(text))
  ) {
    const both = twoLines(first, apartUnder(first, second));
    const joined = (both.rows[0] ?? []).map((upper, at) => {
      const lower = both.rows[1]?.[at] ?? "";
      return [`${upper} ${lower}`, lower, upper].find(isName) ?? "";
    });
    const isGrouped = first.length > 1 && lowerWorth >= 4 && new Set(textsOf(second)).size < second.length;
    const isWrapped =
      Math.min(first.length, second.length) > 1 &&
      joined.filter((name, at) => name.trim() !== both.rows[0]?.[at] && name.trim() !== both.rows[1]?.[at] && name)
        .length > 0;
    if (isGrouped || isWrapped || namesIn(joined) > Math.max(worth, lowerWorth, 2))
      return withDescriptions(both, lines.slice(2));
  }
  const below = lines.slice(1).find((cells) => cells.filter(({ text }) => isFigure(text)).length >= 2) ?? [];
  const figures = below.filter(({ text }) => isFigure(text));
  const isOver =
    figures.length >= 2 && figures.every((cell) => first.some((name) => gapBetween(cell, name) < 6)) && lowerWorth < 3;
  const isHeader =
    (worth >= 2 && worth * 2 > first.length) ||
    (first.length >= 3 && isOver && !(saysSomething(textsOf(first), reader) && fits(below)));
  return isHeader
    ? withDescriptions({ columns: first.map(columnOver), rows: [textsOf(first)] }, lines.slice(1))
    : undefined;
}
