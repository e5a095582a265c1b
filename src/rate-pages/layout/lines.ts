// A tariff as lines of placed text, whether it came as a PDF, typed text, a scan's text or a sheet.
import type { FileRead, Sheet } from "../../files/read";
import { textEncoding } from "../../files/read/format";
import { tabsPad } from "../../files/read/tabs";
import { textBlocks } from "../../files/read/text";

/** A run of text with a gap on either side. Its edges are in points from the left of the page. */
export interface Span {
  text: string;
  left: number;
  right: number;
}

export interface Line {
  /** The page of the file, from 1. */
  page: number;
  /** The row of that page, from 0. */
  row: number;
  spans: Span[];
  /** Its spans stand in numbered columns, as between tabs, and have no true position. */
  isGrid: boolean;
}

const CHARACTER = 6;
const GRID_COLUMN = 120;
const LEADER = /(?:[.·] ?){3,}(?!\d)|[…_]{2,}|-{4,}/g;
const CHANGE_MARK = /\((?:[CDIMNRSTZ]\d?(?:[,/] ?)?)+\)|[|│]/g;
const MARK_ALONE = /^(?:[CDIMNRSTZ]|[-=_: ]{3,})$/;

/** Text taken from a scan often comes as Markdown. */
function withoutMarkup(text: string, hasHeadings: boolean): string {
  return text
    .replace(/<\/?(?:u|b|i|em|strong|sub|span)>|<br ?\/?>/g, (tag) => (tag.startsWith("<br") ? " " : ""))
    .replace(/<sup>(\d)<\/sup>/g, " [$1]")
    .replace(/<\/?sup>/g, "")
    .replace(/(^|[^\\*])\*\*(?=\S)([^*]+)\*\*/g, "$1$2")
    .replace(/^\*(?=\w)([^*]+)\*\s*$/, "$1")
    .replace(/^#{1,6} /, (marks) => (hasHeadings ? "" : marks))
    .replace(/\\([$*_#.])/g, "$1");
}

/** Without leaders and change marks. Each span that is left keeps its place. */
function cleaned(spans: readonly Span[], isGrid: boolean): Span[] {
  const blank = (found: string): string => " ".repeat(Math.max(2, found.length));
  const kept = spans.flatMap(({ text, left, right }, at) => {
    // "(C)" in front of a line's words is the third item of a list.
    const isItem = (offset: number): boolean =>
      at === 0 && text.slice(0, offset).trim() === "" && /\p{L}{3}/u.test(text + (spans[1]?.text ?? ""));
    const plain = text
      .replace(/\s/g, " ")
      .replace(CHANGE_MARK, (found, offset: number) => (found.length === 3 && isItem(offset) ? found : blank(found)))
      .replace(/(\.\d{2,} )[CDINRT](?= |$)/g, "$1 ")
      .replace(LEADER, blank)
      .replace(/\$( +)(?=[\d.])/g, "$1$$");
    const width = (right - left) / Math.max(1, plain.length);
    return [...plain.matchAll(/\S+(?: \S+)*/g)].map(({ 0: run, index }) => {
      const start = left + (isGrid && index < 2 ? 0 : index * width);
      return { text: run, left: start, right: start + run.length * width };
    });
  });
  const joined = kept.flatMap((span, at) => {
    const before = kept[at - 1];
    if (span.text === "$" || (MARK_ALONE.test(span.text) && /\.\d+$/.test(before?.text ?? "") && at > 1)) return [];
    return before?.text === "$" ? [{ ...span, text: `$${span.text}` }] : [span];
  });
  const [last, first] = [joined.at(-1), joined[0]];
  if (last && MARK_ALONE.test(last.text)) joined.pop();
  if (first && /^[-–•·]$/.test(first.text) && joined.length > 1) joined.shift();
  else if (first) first.text = first.text.replace(/^(?:[-–•·] )+/, "");
  return joined.filter(({ text }) => !/^[-=_:]{3,}$/.test(text));
}

function gridSpans(cells: readonly string[]): Span[] {
  return cells.map((text, at) => ({ text: text.trim(), left: at * GRID_COLUMN, right: (at + 0.5) * GRID_COLUMN }));
}

function lineOf(page: number, row: number, spans: readonly Span[], isGrid: boolean): Line[] {
  const kept = cleaned(
    spans.filter(({ text }) => text.trim() !== ""),
    isGrid,
  );
  return kept.length > 0 ? [{ page, row, spans: kept, isGrid }] : [];
}

/** Each page is its lines, as they were typed. */
function linesOfText(pages: readonly (readonly string[])[]): Line[] {
  // Elsewhere # marks a footnote.
  const hasHeadings = pages.some((rows) => rows.some((row) => /^#{2,6} |^# (?:section |\d)/i.test(row)));
  return pages.flatMap((rows, at) =>
    rows.flatMap((typed, row) => {
      const text = withoutMarkup(typed, hasHeadings);
      const cells = /^\s*\|.*\|.*\|/.test(text) ? text.trim().slice(1).split("|") : text.split("\t");
      const whole = { text, left: 0, right: text.length * CHARACTER };
      return lineOf(at + 1, row, cells.length > 1 ? gridSpans(cells) : [whole], cells.length > 1);
    }),
  );
}

/** A number on a sheet has lost its dollar sign. Small whole ones may be zones or miles. */
function cellText(cell: Sheet["rows"][number][number]): string {
  if (typeof cell !== "number") return String(cell ?? "");
  return cell.toLocaleString("en-US", {
    useGrouping: false,
    maximumFractionDigits: 12,
    minimumFractionDigits: Number.isInteger(cell) ? 0 : 2,
  });
}

function linesOfSheets(sheets: readonly Sheet[]): Line[] {
  return sheets.flatMap(({ rows, layout, page }, at) =>
    rows.flatMap((cells, row) =>
      lineOf(page ?? at + 1, row, layout?.rows[row]?.cells ?? gridSpans(cells.map(cellText)), layout === undefined),
    ),
  );
}

/** Text is taken as it was typed, since its empty fields and its markup tell where a figure stands. */
export async function linesOf({ format, source, sheets }: FileRead): Promise<Line[]> {
  const isTable = format === "delimited" && sheets[0]?.delimiter !== "\t" && /\.csv$/i.test(source.name);
  if (format === "pdf" || format === "xlsx" || isTable) return linesOfSheets(sheets.filter(({ hidden }) => !hidden));
  const blocks: string[] = [];
  for await (const { text } of textBlocks(source, await textEncoding(source))) blocks.push(text);
  const pages = blocks
    .join("\n")
    .split("\f")
    .map((page) => page.split("\n"));
  if (format === "printed" && tabsPad(pages.flat())) return linesOfSheets(sheets);
  return linesOfText(pages[0]?.join("").trim() === "" ? pages.slice(1) : pages);
}

export function textOf({ spans }: Pick<Line, "spans">): string {
  return spans.map(({ text }) => text).join(" ");
}
