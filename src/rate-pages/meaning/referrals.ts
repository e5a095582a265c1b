// Sentences that take some traffic or element out of the tariff's own prices.
import { wordsOf } from "../../bills/fields/descriptions";
import { type Element, isPerMinute } from "../../catalog/elements";
import { FEDERAL, type Traffic } from "../../catalog/vocabulary";

import { type Candidate, quoted } from "../draft";
import { candidateAt, CASE_BY_CASE, type Filing, referredNote, trafficOf } from "./candidates";
import type { PrintedSentence } from "./printed";

const REFERS =
  /(?:F\.? ?C\.? ?C\b|\bfederal\b|\binterstate\b|\bNECA\b)[^;]{0,50}\b(?:tariff|rates?)\b|\btariff F\.?C\.?C/i;
const EXCLUDES =
  /\bbill.and.keep\b|\b(?:rates?|charges?)\b.{0,40}\b(?:do(?:es)?|will|shall) not apply to\b|\bno (?:\w+ ){0,3}charges?\b/i;
const ONLY =
  /\b(?:rates?|charges?)\b.{0,50}\bappl(?:y|ies|icable) (?:only |solely )?to (?:\w+ )?(originating|terminating|non-?8yy|non-?toll)(?!.*\b(?:originating|terminating)\b.*\b(?:and|or)\b)/i;
/** Rules that divide minutes between jurisdictions name the federal tariff too. */
const OTHER_MATTER =
  /\b(?:voip|pvu|piu|ip|percent\w*|jurisdiction\w*|factors?|reports?|unidentified|wats|local traffic|reciprocal)\b|%/i;
const SHORT = 200;

function trafficIn(sentence: string): Traffic[] {
  // What a sentence says of the rates below it is their heading.
  if (/\b(?:following|below)\b|:$/i.test(sentence) && !REFERS.test(sentence)) return [];
  const only = ONLY.exec(sentence)?.[1]?.toLowerCase();
  if (only && !REFERS.test(sentence) && !/\b(?:and|or|both)\b.{0,20}\b(?:originating|terminating)/i.test(sentence))
    return only === "originating"
      ? /non-?(?:8yy|toll)/i.test(sentence)
        ? ["8yy", "terminating"]
        : ["terminating"]
      : only === "terminating"
        ? ["originating", "8yy"]
        : ["8yy"];
  const isTollFree = /\b(?:8yy|8xx|toll.free)\b/i.test(sentence.replace(/non[- ]?(?:8yy|8xx|toll.free)/gi, ""));
  return [
    ...(isTollFree ? (["8yy"] as const) : []),
    ...(/\bterminating\b/i.test(sentence) ? (["terminating"] as const) : []),
  ];
}

function elementsIn({ catalog }: Filing, sentence: string): Element[] {
  const words = wordsOf(sentence);
  const named = words.flatMap((_, at) =>
    [2, 3].flatMap((size) => catalog.elements.find(words.slice(at, at + size).join(" ")) ?? []),
  );
  // "End office" and "transport" stand for several elements.
  if (/\b(?:transport|end office)\b/i.test(sentence)) return [];
  return named.length === 0 && /\bquer(?:y|ies)\b|data ?base/i.test(sentence) ? ["8yy query"] : [...new Set(named)];
}

/** Rows without a rate. They say where the rate is, and keep a figure for other traffic from standing in for it. */
export function referralsIn(filing: Filing, printed: PrintedSentence, priced: readonly Candidate[]): Candidate[] {
  const { text, footnote, followsHeading, headings } = printed;
  const isStatement = (sentence: string): boolean =>
    !OTHER_MATTER.test(sentence) &&
    [filing.state === FEDERAL ? EXCLUDES : REFERS, EXCLUDES, ONLY, CASE_BY_CASE].some((words) => words.test(sentence));
  if (!isStatement(text.length > SHORT ? text.replace(new RegExp(OTHER_MATTER, "gi"), "") : text)) return [];
  return text
    .replace(/([a-z]{3}\.) (?=[A-Z])/g, "$1\n")
    .split("\n")
    .filter(isStatement)
    .flatMap((sentence) => {
      const base = candidateAt(filing, printed, []);
      const isPrice =
        followsHeading &&
        footnote === undefined &&
        text.length <= SHORT &&
        (REFERS.test(sentence) || CASE_BY_CASE.test(sentence));
      const own = isPrice || !CASE_BY_CASE.test(sentence) ? trafficIn(sentence) : [];
      const stated = own.length > 0 ? own : isPrice ? trafficOf([...headings].reverse()).stated : [];
      const under = base.elements.length === 1 && followsHeading && footnote === undefined ? base.elements : [];
      if (base.isAside || (stated.length === 0 && !(isPrice && under.length > 0))) return [];
      const note = CASE_BY_CASE.test(sentence)
        ? "The tariff prices it on an individual case basis. Enter your contract's price."
        : REFERS.test(sentence)
          ? referredNote(sentence)
          : `The tariff says ${quoted(sentence)}.`;
      const elsewhere = CASE_BY_CASE.test(sentence) ? "contract" : REFERS.test(sentence) ? "federal" : undefined;
      const known = [...new Set(priced.flatMap(({ elements }) => elements.filter(isPerMinute)))];
      const named = elementsIn(filing, sentence);
      const elements = named.length > 0 ? named : under.length > 0 ? under : known;
      // It speaks only where the tariff prints nothing for that traffic.
      return elements.flatMap((element) => {
        const rows = priced.filter((row) => row.elements[0] === element && !row.isAside);
        const open = stated.filter((traffic) => !rows.some((row) => row.stated.includes(traffic)));
        if (stated.length > 0 ? open.length === 0 || (rows.length === 0 && !isPrice) : rows.length > 0) return [];
        return [
          {
            ...base,
            elements: [element],
            stated: open,
            implied: stated.length > 0 ? [] : base.implied,
            innerPlaces: [],
            outerPlaces: [],
            elsewhere,
            doubts: [note],
            remarks: [],
          },
        ];
      });
    });
}
