// Makes a candidate of each printed price, from its own words, its footnotes and its page.
import { suggestElements } from "../../bills/fields/descriptions";
import type { Catalog } from "../../catalog/catalog";
import { FEDERAL, type Territory, type Traffic } from "../../catalog/vocabulary";
import { formatDay } from "../../values/calendar";
import { type Candidate, quoted } from "../draft";
import { takeStep } from "../layout/dates";
import { type Line, textOf } from "../layout/lines";
import type { Pages } from "../layout/pages";
import type { Conditions } from "./conditions";
import { nameElement } from "./element";
import type { Context, PrintedPrice, PrintedSentence } from "./printed";

export interface Filing {
  catalog: Catalog;
  state: Territory;
  /** The file's name. */
  name: string;
  pages: Pages;
  /** Whether the file has pages of its own, or is one run of lines. */
  isPaged: boolean;
  footnotes: readonly PrintedSentence[];
}

export const ELSEWHERE = /\bF\.? ?C\.? ?C\b|\bfederal\b|\binterstate\b|\bNECA\b/i;
export const CASE_BY_CASE = /\bI\.?C\.?B\b|individual.case|case.by.case/i;
const LINES_TO_FOOTNOTE = 120;

function footnoteOf({ footnotes, isPaged }: Filing, line: Line, mark: string): string | undefined {
  const marked = footnotes.filter(({ footnote }) => footnote === mark);
  const near = marked.filter(
    (each) => each.line.page === line.page && (isPaged || Math.abs(each.line.row - line.row) < LINES_TO_FOOTNOTE),
  );
  const isAlwaysSame = /\d/.test(mark) && marked.every(({ text }) => text === marked[0]?.text);
  return (near.find((each) => each.line.row > line.row) ?? near.at(-1) ?? (isAlwaysSame ? marked[0] : undefined))?.text;
}

/** The nearest words decide. Without any, a rate is for all traffic, and an originating rate for toll-free calls too. */
export function trafficOf(nearestFirst: readonly Conditions[]): { stated: Traffic[]; implied: Traffic[] } {
  const direction = nearestFirst.find((each) => each.direction)?.direction;
  const isTollFree = nearestFirst.find((each) => each.isTollFree !== undefined)?.isTollFree;
  const isAbbreviated = nearestFirst.some(({ name }) => /\bterm\b/.test(name));
  if (isTollFree) return { stated: direction === "terminating" ? [] : ["8yy"], implied: [] };
  if (direction === "terminating") return { stated: ["terminating"], implied: [] };
  const stated: Traffic[] =
    direction === "both" ? ["originating", "terminating"] : direction || isTollFree === false ? ["originating"] : [];
  const implied: Traffic[] = direction ? ["8yy"] : isAbbreviated ? [] : ["originating", "8yy", "terminating"];
  return {
    stated,
    implied: implied.filter((each) => !stated.includes(each) && !(each === "8yy" && isTollFree === false)),
  };
}

/** A row with its place, its page's date and what the words over it say, and no figure yet. */
export function candidateAt(
  filing: Filing,
  { line, section, headings }: Context,
  own: readonly Conditions[],
): Candidate {
  const said = [...headings, ...own].reverse();
  const nearest = <Key extends keyof Conditions>(key: Key): Conditions[Key] | undefined =>
    said.find((each) => each[key] !== undefined)?.[key];
  const { name, effective, cancelled } = filing.pages.factsOf(line);
  const [doubts, remarks] = [
    said.flatMap(({ doubt, text }) => (doubt ? [`${doubt.reason} (${quoted(text)}).`] : [])),
    [] as string[],
  ];
  const steps = said.flatMap(({ step }) => step ?? []);
  const ownSteps = own.flatMap(({ step }) => step ?? []);
  const step =
    ownSteps.length === 2 && ownSteps.every(({ to }) => to === undefined)
      ? { from: ownSteps[0]?.from, to: ownSteps[1]?.from }
      : ownSteps.length > 0
        ? (Object.assign({}, ...ownSteps) as (typeof steps)[number])
        : steps[0];
  const from = step?.from ?? effective[0] ?? filing.pages.newest;
  if (step?.from === undefined) {
    if (effective.length > 1)
      doubts.push(`Its page shows more than one effective date (${effective.map(formatDay).join(", ")}).`);
    if (effective.length === 0)
      remarks.push(
        from === undefined
          ? "The file shows no effective date."
          : "Its page shows no effective date, so it starts on the newest date in the file.",
      );
  }
  if (cancelled === true) doubts.push("Its page is stamped as cancelled.");
  const ends = [step?.to, typeof cancelled === "number" ? cancelled - 1 : undefined].flatMap((day) => day ?? []);

  const [jurisdiction, state, traffic] = [nearest("jurisdiction"), nearest("state"), trafficOf(said)];
  const isFederal = filing.state === FEDERAL;
  const asides = [
    jurisdiction &&
      (jurisdiction === "intrastate") === isFederal &&
      (isFederal
        ? "It is an intrastate rate."
        : `It is for ${jurisdiction === "voip" ? "VoIP" : "interstate"} minutes, whose rates belong under the state FCC.`),
    state && !isFederal && state !== filing.state && `It is for ${state}, not ${filing.state}.`,
    said.some((each) => each.isTollFree) &&
      traffic.stated.length + traffic.implied.length === 0 &&
      "It is for terminating toll-free calls.",
  ].filter((reason) => typeof reason === "string");
  if (new Set(own.flatMap(({ direction }) => direction ?? [])).size > 1)
    doubts.push("Its line and its column name different traffic.");
  const place = name ?? (filing.isPaged ? `page ${line.page} of the file` : `line ${line.row + 1} of the file`);
  return {
    ...nameElement(filing.catalog, own, headings),
    ...traffic,
    section,
    zone: isFederal && state ? state : undefined,
    milesOver: nearest("band")?.milesOver,
    milesTo: nearest("band")?.milesTo,
    from,
    to: ends.length > 0 ? Math.min(...ends) : undefined,
    figure: undefined,
    elsewhere: undefined,
    source: `${filing.pages.title ?? filing.name}${section && ` §${section}`}, ${place}`,
    spot: { page: line.page, row: line.row, printed: "", repeat: 0 },
    standing: said.some(({ standing }) => standing === "example") ? "example" : nearest("standing"),
    isAside: asides.length > 0,
    isStray: cancelled === true || said.some(({ doubt }) => doubt?.isOther),
    doubts: [...asides, ...doubts],
    remarks,
  };
}

/** What stands in place of a figure. "No charge" and "included in another rate" are a price of zero. */
function readWords(candidate: Candidate, printed: string, footnotes: readonly string[]): void {
  const words = [printed, ...footnotes].join(" ");
  const shown = (footnotes[0] ?? printed).replace(/ ?<?https?:\S+/g, "");
  candidate.elsewhere = CASE_BY_CASE.test(words) ? "contract" : ELSEWHERE.test(words) ? "federal" : undefined;
  if (/[$¢]|\.\d{2}|cents?\b/.test(printed))
    candidate.doubts.push(`${quoted(printed)} is not a plain figure in dollars.`);
  else if (CASE_BY_CASE.test(words))
    candidate.doubts.push("The tariff prices it on an individual case basis. Enter your contract's price.");
  else if (ELSEWHERE.test(words)) candidate.doubts.push(referredNote(shown));
  else if (/^(?:no charge|n\/c|free)\b|\b(?:is |are |rate )included in\b|^included/i.test(shown)) {
    candidate.figure = "0";
    candidate.remarks.push(`The tariff says ${quoted(shown)}.`);
  } else candidate.doubts.push(`The tariff gives no figure, only ${quoted(shown)}.`);
}

export function referredNote(words: string): string {
  const tariff = /(?:tariff )?F\.?C\.?C\.? (?:tariff )?No\.? ?\d+/i.exec(words)?.[0] ?? "its federal tariff";
  return `The tariff refers to ${tariff} for this rate. Import that one with the state FCC, and give this row FCC as its rate.`;
}

/** A footnote may date a figure, limit it, or only explain it. */
function readFootnote(candidate: Candidate, footnote: string | undefined): void {
  if (footnote === undefined) return void candidate.remarks.push("It has a footnote that was not found.");
  const { rest, step } = takeStep(footnote);
  const isPlain = /^\W*(?:(?:this|these|the|rates?|is|are|becomes?|will|be|on|from|shown|applies|apply)\W*)*$/i.test(
    rest,
  );
  if (step && isPlain) Object.assign(candidate, step);
  else if (step ?? /\$|\b(?:only|except|maximum|not to exceed|per (?:100|hundred)|suspended|waived)\b/i.test(footnote))
    candidate.doubts.push(`A footnote limits it: ${quoted(footnote)}.`);
  else candidate.remarks.push(`A footnote says ${quoted(footnote)}.`);
}

export function candidatesOf(filing: Filing, printed: PrintedPrice): Candidate[] {
  const { line, price, own, headings, doubt } = printed;
  const candidate = candidateAt(filing, printed, own);
  candidate.spot = { ...candidate.spot, printed: price.text, repeat: printed.repeat };
  candidate.figure = price.figure;
  const footnotesOf = (marks: readonly string[]): (string | undefined)[] =>
    marks.map((mark) => footnoteOf(filing, line, mark));
  if (price.figure === undefined)
    readWords(
      candidate,
      price.text,
      footnotesOf(price.marks).flatMap((text) => text ?? []),
    );
  else
    for (const footnote of footnotesOf([...price.marks, ...[...headings, ...own].flatMap(({ marks }) => marks)]))
      readFootnote(candidate, footnote);
  if (/^\$0,/.test(price.text)) candidate.remarks.push(`The comma in ${price.text} is read as a decimal point.`);
  if (doubt) candidate.doubts.push(`${doubt}.`);
  candidate.isStray ||= doubt !== undefined;
  // Check sheets and tables of contents have marks too.
  if (candidate.standing === "example" || (candidate.elements.length === 0 && !/\$|\.\d{3}|ICB/.test(price.text)))
    return [];
  if (candidate.elements.length === 0) {
    if (printed.repeat > 0 && price.figure === undefined) return [];
    const words = [...headings.slice(-1), ...own].map(({ text }) => text).join(" ");
    const [likely] = suggestElements({ catalog: filing.catalog }, words);
    candidate.doubts.unshift(
      `The line ${quoted(textOf(line))} names no element that Ratebook knows.${likely ? ` It may be ${likely}.` : ""}`,
    );
  }
  const zones = [...headings, ...own].reverse().find((each) => each.zones)?.zones ?? [];
  return zones.length === 0
    ? [candidate]
    : zones.map((zone) => ({ ...candidate, zone, doubts: [...candidate.doubts] }));
}
