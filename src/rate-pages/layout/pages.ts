// What a tariff prints around each page: its name, its effective date, and the running head.
import type { Day } from "../../values/calendar";
import { parseDay } from "../../values/dates";
import { memoize } from "../../values/memoize";
import { DATE, dateAfter } from "./dates";
import { type Line, textOf } from "./lines";
import { isSentence } from "./prices";

export interface PageFacts {
  /** As the tariff names it: "1st Revised Sheet 61". */
  name: string | undefined;
  /** Empty where the page shows none. Several contradict each other. */
  effective: Day[];
  /** The day on which a later page took its place, or true where it is stamped cancelled without one. */
  cancelled: Day | true | undefined;
}

const NAME =
  /\b((?:original|\w+ revised|revised) )?(?:page|sheet|leaf) (?:no\.? ?)?\d+(?:[.-]\w+)*(?=$| {2}|,| of \d| cancel| replac)/gi;
const REPLACING = /(?:cancel|replac|supersed)\w* (?:\w+ )?(?:revised )?$/i;
const EFFECTIVE = String.raw`\beffective(?: date)?(?: for (?:traffic|service|bills)(?: rendered)?)?(?: on(?: and after)?)?`;
const STAMP = new RegExp(String.raw`${EFFECTIVE}(?: ?:|[ ]+${DATE})|\beffective date$`, "i");

/** What a page calls itself, such as "First Revised Page 12", and not the page that it replaces. */
function nameIn(text: string): string | undefined {
  return [...text.matchAll(NAME)].find(({ 1: revision, index }) => {
    const before = text.slice(0, index);
    return !REPLACING.test(before) && (revision !== undefined || /(?:^| {2}|^section \w+,? )$/i.test(before));
  })?.[0];
}

const ISSUED =
  /\b(?:issued?(?: date| by| on)?:|issued (?:by|under)\b|issued? (?:date\b|\w+ \d)|date of issue|advice (?:letter|no)|transmittal no)/i;
const CANCELLED = /^(?:cancell?ed|superseded|withdrawn)(?: effective| on)?:?(?:$| {2}| (?=\w+\.? \d+,|\d+\/))/i;
const FIGURE = /\$ ?[\d.]|\.\d{4}/;
const SECTION = /^(?:section )?\d+(?:\.\d+)*\.? /i;
const EDGE = 8;

const gapped = ({ spans }: Line): string => spans.map(({ text }) => text).join("  ");

/** The date that a page's stamp gives, null for a stamp left blank, or undefined if the line is no stamp. */
function stampAt(lines: readonly Line[], at: number, isPaged: boolean): Day | null | undefined {
  const line = lines[at] as Line;
  const text = textOf(line);
  if (!STAMP.test(text) || FIGURE.test(text)) return undefined;
  const near = (from: number, to: number): string[] =>
    lines.slice(Math.max(0, at + from), at + to).flatMap((each) => (each.page === line.page ? [textOf(each)] : []));
  if (!ISSUED.test(text)) {
    if (isSentence(text) || /^(?:[*†(]|note |\w[.)] )/i.test(text)) return undefined;
    // Over a table, or in a rate's own words, the date is a step of that rate.
    const next = near(1, 6).find(
      (each) => FIGURE.test(each) || SECTION.test(each) || ISSUED.test(each) || nameIn(each) !== undefined,
    );
    const isAtHead =
      (isPaged || at < EDGE) &&
      lines[at - EDGE]?.page !== line.page &&
      !near(-EDGE, 0).some((each) => SECTION.test(each) || FIGURE.test(each));
    const isWithIssue = near(-2, 0).some((each) => ISSUED.test(each) || nameIn(each) !== undefined);
    if (next && FIGURE.test(next) && !isWithIssue && !(isAtHead && /effective(?: date)?:/i.test(text)))
      return undefined;
    if (!isWithIssue && !/effective(?: date)? ?:|(?:^| {2})effective/i.test(gapped(line))) return undefined;
  }
  const word = line.spans.find((span) => /effective/i.test(span.text));
  const under = lines[at + 1]?.spans.find(({ left, right }) => word && left < word.right && right > word.left);
  const accepted = dateAfter("(?:accepted for filing|approved)", near(1, 10).join(" "));
  return dateAfter(EFFECTIVE, text) ?? parseDay(under?.text ?? null) ?? accepted ?? null;
}

/** Lines that stand at the top or the foot of most pages, and are no part of the outline. */
function runningLines(lines: readonly Line[], isMark: (at: number) => boolean): Set<Line> {
  const isAtEdge = ({ page }: Line, at: number): boolean =>
    lines[at - 4]?.page !== page || lines[at + 4]?.page !== page || [-2, -1, 1, 2].some((step) => isMark(at + step));
  const atEdge = lines.filter(isAtEdge);
  const pagesOf = new Map<string, Set<number>>();
  for (const line of atEdge) pagesOf.set(textOf(line), (pagesOf.get(textOf(line)) ?? new Set<number>()).add(line.page));
  const pages = new Set(lines.map(({ page }) => page)).size;
  const isName = (text: string): boolean =>
    /\b(?:company|inc|llc|corp\w*|tariff|president|street|avenue)\b|^\W*\d+\W*$|^(?:\w+ )?access services?$/i.test(
      text,
    ) &&
    !isSentence(text) &&
    !/^(?:[*†(]|note )/i.test(text);
  return new Set(
    atEdge.filter(
      (line) =>
        isName(textOf(line)) && (pagesOf.get(textOf(line))?.size ?? 0) * 2 >= pages && !FIGURE.test(textOf(line)),
    ),
  );
}

/** For text without page breaks: each line's nearest mark, before it where pages start with one, and else after it. */
function nearestMarks<T>(
  lines: readonly Line[],
  marks: ReadonlyMap<number, T>,
  ends: (at: number) => boolean,
): { isHead: boolean; before: (T | undefined)[]; after: (T | undefined)[] } {
  const places = [...marks.keys()];
  const figures = lines.flatMap((line, at) => (FIGURE.test(textOf(line)) ? [at] : []));
  const isHead =
    (places[0] ?? EDGE) < Math.min(EDGE, figures[0] ?? EDGE) && (places.at(-1) ?? 0) < (figures.at(-1) ?? 0);
  const [before, after]: [(T | undefined)[], (T | undefined)[]] = [[], new Array<T | undefined>(lines.length)];
  for (let at = 0; at < lines.length; at++) before[at] = marks.has(at) ? marks.get(at) : before[at - 1];
  for (let at = lines.length - 1; at >= 0; at--)
    after[at] = marks.has(at) ? marks.get(at) : ends(at) ? undefined : after[at + 1];
  return { isHead, before, after };
}

export interface Pages {
  /** The lines that are left without what stands around the pages. */
  body: Line[];
  factsOf: (line: Line) => PageFacts;
  /** The newest effective date of any page. */
  newest: Day | undefined;
  /** "Tariff No. 2". */
  title: string | undefined;
}

/** `stamped` holds the pages that a watermark calls cancelled. */
export function readPages(lines: readonly Line[], stamped: ReadonlySet<number>): Pages {
  const isPaged = lines[0]?.page !== lines.at(-1)?.page;
  const [names, stamps, cancels] = [
    new Map<number, string>(),
    new Map<number, Day | null>(),
    new Map<number, Day | true>(),
  ];
  for (const [at, line] of lines.entries()) {
    const [name, stamp] = [nameIn(gapped(line)), stampAt(lines, at, isPaged)];
    if (name && !isSentence(textOf(line))) names.set(at, name);
    if (stamp !== undefined) stamps.set(at, stamp);
    if (CANCELLED.test(gapped(line)))
      cancels.set(at, dateAfter("", `${textOf(line)} ${textOf(lines[at + 1] ?? line)}`) ?? true);
  }
  const running = runningLines(lines, (at) => names.has(at) || stamps.has(at));
  const isAround = (line: Line, at: number): boolean =>
    names.has(at) ||
    stamps.has(at) ||
    cancels.has(at) ||
    running.has(line) ||
    ((stamps.has(at - 1) || cancels.has(at - 1)) && line.spans.every(({ text }) => parseDay(text))) ||
    ((/^(?:cancel\w*|replac\w*|supersed\w*) .*(?:page|sheet|leaf)/i.test(textOf(line)) || ISSUED.test(textOf(line))) &&
      !FIGURE.test(textOf(line)));

  const indexOf = new Map(lines.map((line, at) => [line, at]));
  const byPage = <T>(marks: ReadonlyMap<number, T>): ((page: number) => T[]) =>
    memoize((page: number) => [...marks].flatMap(([at, mark]) => (lines[at]?.page === page ? [mark] : [])));
  const [namesOn, stampsOn, cancelsOn] = [byPage(names), byPage(stamps), byPage(cancels)];
  const named = nearestMarks(lines, names, () => false);
  // A page that lost its foot must not take the next one's date.
  const startsPage = (at: number): boolean =>
    (named.isHead && names.has(at)) || /^section .*\bcont/i.test(textOf(lines[at] as Line));
  const dated = nearestMarks(lines, stamps, startsPage);
  const factsOf = (line: Line): PageFacts => {
    const at = indexOf.get(line) ?? 0;
    const cancelled =
      isPaged || names.size < 2 ? (cancelsOn(line.page)[0] ?? (stamped.has(line.page) || undefined)) : undefined;
    if (isPaged || (stamps.size < 2 && names.size < 2)) {
      return {
        name: namesOn(line.page)[0],
        effective: [...new Set(stampsOn(line.page).flatMap((day) => day ?? []))],
        cancelled,
      };
    }
    // Where nothing shows whether the dates head the pages or close them, the later of the two is safe.
    const days = (
      dated.isHead ? [dated.before[at], names.size > 0 ? null : dated.after[at]] : [dated.after[at]]
    ).flatMap((day) => day ?? []);
    return {
      name: (named.isHead ? named.before : named.after)[at],
      effective: days.length > 0 ? [Math.max(...days)] : [],
      cancelled,
    };
  };
  const days = [...stamps.values()].flatMap((day) => day ?? []);
  const titles = lines
    .slice(0, EDGE)
    .flatMap(({ spans }) => spans.filter(({ text }) => /^(?:[\w.]+ ){0,4}tariff (?:[\w.]+ )?no\.? ?\d+$/i.test(text)));
  return {
    body: lines.filter((line, at) => !isAround(line, at)),
    factsOf,
    newest: days.length > 0 ? days.reduce((a, b) => Math.max(a, b)) : undefined,
    title: titles[0]?.text,
  };
}
