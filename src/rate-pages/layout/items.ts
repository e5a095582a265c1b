// Sorts lines into paragraphs, headings and rows of prices, each with its number in the outline.
import { readWords } from "../../bills/fields/descriptions";
import { type Line, type Span, textOf } from "./lines";
import { isSentence, markOf, type PriceRow, priceRowsOf, wordedPrice } from "./prices";

/** "4.1.5", "A." or "(2)". Items of one list share a style. */
export interface Numbering {
  style: string;
  number: string;
}

interface Placed {
  line: Line;
  numbering: Numbering | undefined;
  indent: number;
}

export type Paragraph = Placed & { kind: "paragraph"; text: string; footnote: string | undefined };
/** Text without a price: a heading, or the headers of columns. */
export type Title = Placed & { kind: "title"; spans: Span[] };
export type Row = Placed & PriceRow & { kind: "row" };
export type Item = Paragraph | Title | Row;

const SECTION =
  /^(?:(?:section|part) (\d+(?:\.\d+)*|[IVX]+)\b|§? ?([1-9]\d?(?:\.\d\d?)+(?:\.[A-Z]\b)?)(?![\d%]| mbps))[ .:–—-]*/i;
const LISTED = /^(?:\(([a-zA-Z]|\d\d?)\)|([a-zA-Z]|\d\d?|[IVX]{2,4})[.)])(?: |$)/;
const FOOTNOTE = /^(?:\(?note ?\d\d?\)?[ :.–-]+|[*†‡#]+ ?|\(\d\) |\[\d\d?\] ?|[¹²³⁴] ?|\d\/ )(?=\S{2})/i;
const FULL_LINE = 60;

function takeNumbering(line: Line): { numbering?: Numbering; spans: Span[] } {
  const [first, ...others] = line.spans as [Span, ...Span[]];
  const [section, listed] = [SECTION.exec(first.text), LISTED.exec(first.text)];
  const isBare =
    /^\d$/.test(first.text) &&
    others.length === 1 &&
    /^\p{L}{3}.*\p{L}$/u.test(others[0]?.text ?? "") &&
    !/^note/i.test(others[0]?.text ?? "");
  const found = section ?? listed;
  if (!found) return isBare ? { numbering: { style: "1", number: first.text }, spans: others } : { spans: line.spans };
  const text = first.text.slice(found[0].length);
  const spans = text ? [{ ...first, text }, ...others] : others;
  const number = found[1] ?? found[2] ?? "";
  // A number in front of small letters is a reference that a sentence has wrapped onto a new line.
  if (section && (/^[a-z]/.test(textOf({ spans })) || (spans.length === 0 && !found[1]))) return { spans: line.spans };
  const style = section
    ? "section"
    : found[0]
        .trim()
        .replace(/\d+/, "1")
        .replace(/[A-Z]{2,}/, "II")
        .replace(/\b[A-Z]\b/, "A")
        .replace(/[a-z]/, "a");
  return { numbering: { style, number }, spans };
}

/** Whether the line goes on with the paragraph's last sentence. */
function continues(paragraph: Paragraph, above: Line, line: Line, rows: PriceRow[] | undefined): boolean {
  if (line.page !== above.page || line.row !== above.row + 1 || FOOTNOTE.test(textOf(line))) return false;
  if (/[.:]$/.test(paragraph.text) && !/\b(?:No|F\.C\.C|Inc)[.:]$/.test(paragraph.text)) return false;
  if (rows?.some(({ prices }) => prices.some(({ standsAlone }) => standsAlone))) return false;
  return line.spans.length === 1 || !rows
    ? /^[a-z\d$]/.test(textOf(line)) || textOf(above).length >= FULL_LINE || paragraph.footnote !== undefined
    : false;
}

/** A label's last words may wrap below its price: "per mile". */
function joinWrapped(items: readonly Item[]): Item[] {
  return items.filter((item, at) => {
    const [above, below] = [items[at - 1], items[at + 1]];
    if (item.kind !== "title" || above?.kind !== "row" || item.numbering || item.spans.length > 1) return true;
    const label = above.labels.at(-1);
    const isUnder =
      label && item.line.row === above.line.row + 1 && item.indent >= label.left - 1 && item.indent < label.right;
    const headsRows = below?.kind === "row" && !below.numbering && below.indent > item.indent;
    const isUnit = /^Per /.test(textOf(item)) && !(below?.kind === "row" && below.indent >= item.indent);
    if (
      !isUnder ||
      headsRows ||
      !(isUnit || /^[a-z(]/.test(textOf(item)) || /(?:[,–-]|\b(?:per|and|of))$/i.test(label.text))
    )
      return true;
    label.text += ` ${textOf(item)}`;
    return false;
  });
}

/** Between rows of prices, a label with other words in the prices' column is a row too. */
function asRow(item: Item, above: Item | undefined, below: Item | undefined): Item {
  if (item.kind !== "title" || above?.kind !== "row" || item.spans.length !== 2) return item;
  const [label, cell] = item.spans as [Span, Span];
  const isNext = item.line.page === above.line.page && item.line.row === above.line.row + 1;
  const isLast = below?.line.row !== item.line.row + 1 || below.kind !== "row";
  const isInColumn = above.prices.some(({ left, right }) => left < cell.right && right > cell.left);
  const isKnown = readWords(cell.text).every(({ parts }) => parts) && /\p{L}/u.test(cell.text);
  if (!isNext || !isInColumn || isKnown || !(isLast || below.indent <= item.indent)) return item;
  return { ...item, kind: "row", labels: [label], prices: [wordedPrice(cell)] };
}

export function itemsOf(lines: readonly Line[]): Item[] {
  const items: Item[] = [];
  for (const [at, line] of lines.entries()) {
    const { numbering, spans } = takeNumbering(line);
    const placed = { line, numbering, indent: line.spans[0]?.left ?? 0 };
    const [last, above, text] = [items.at(-1), lines[at - 1], textOf({ spans })];
    const rows = priceRowsOf({ spans });
    const mark = FOOTNOTE.exec(textOf(line))?.[0];
    const isFootnote =
      mark !== undefined &&
      (!rows ||
        (!numbering && !rows.some(({ prices }) => prices.some(({ figure }) => figure))) ||
        (text.endsWith(".") && text.length > 20));
    if (last?.kind === "paragraph" && above && !numbering && continues(last, above, line, rows))
      last.text += ` ${text}`;
    else if (isFootnote)
      items.push({
        ...placed,
        kind: "paragraph",
        text: textOf(line).slice(mark.length),
        footnote: markOf(mark.trim()),
      });
    else if (rows?.[0]?.prices.length) {
      items.push(
        ...rows.map((row, rank): Row => ({
          ...placed,
          ...row,
          kind: "row",
          ...(rank > 0 && { numbering: undefined, indent: row.labels[0]?.left ?? 0 }),
        })),
      );
    } else if (rows) items.push({ ...placed, kind: "title", spans });
    else if (spans.length === 2 && line.isGrid && !isSentence(spans[0]?.text ?? "") && text.includes("$")) {
      // A sentence in the column of rates is a price that the user must read.
      const [label, cell] = spans as [Span, Span];
      items.push({
        ...placed,
        kind: "row",
        labels: [label],
        prices: [wordedPrice(cell)],
      });
    } else items.push({ ...placed, kind: "paragraph", text, footnote: undefined });
  }
  return joinWrapped(items.map((item, at) => asRow(item, items[at - 1], items[at + 1])));
}
