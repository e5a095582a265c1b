// Takes a description apart: "INTRASTATE TANDEM SW TERM ORIG 9-25 MI" is an element, traffic, jurisdiction and band.
import { type Element, isPerMinute } from "../../../catalog/elements";
import type { RateBook } from "../../../catalog/find-rate";
import { memoize } from "../../../values/memoize";
import { type Group, meaningOf } from "./meanings";
import { type Qualifiers, qualifiersOf, takeBand, takeZone } from "./qualifiers";
import { type Phrase, readWords, WORDS } from "./words";

export interface Parts extends Qualifiers {
  /** Every element that the words may mean, the likeliest first. */
  elements: readonly Element[];
  group: Group | undefined;
  /** The trade's words in their plain forms, such as "minute", "mile", "month", "once" and "port". */
  words: readonly string[];
  /** The words that the trade does not have. With any of them, `elements` holds only an exact name's. */
  unknown: readonly string[];
}

const LONGEST = 240;
/** A circuit, order, trunk group or tariff section with its number, or the billing system's code before the words. */
const REFERENCE =
  /\b(?:ckt|circuit|pon|tgn?|trunk group|usoc|clli)\b(?: id| no)?[ .:#]*[\w/.-]*\d[\w/.-]*|(?:\b(?:per )?(?:tariff|sec(?:tion)?)\b[ .]*|§ ?)+\d[\d.]*(?:\.?[a-z]\b|\([a-z]\))?|^(?!(?:ds|oc|sts|ss|ls|e|t)\d|\d+(?:w|yy|xx|nn|rd))(?=\w{0,5}\d)(?=\w{0,5}[a-z])\w{3,6}(?= )|#\s?[\w-]+|\b\d\w*[/.]t1\w*(?:[/.]+\w{8,11}){2}|\b\d\d[/.][a-z]{4}[/.]\d+[/.\w]*/gi;
/** After these, TERM is the termination of a facility. Elsewhere it is terminating traffic. */
const BEFORE_TERMINATION = new Set(["transport", "switched", "channel", "trunk"]);
const NOT_TOLL_FREE = /^no[nt]/;

/** The phrases' parts, with each TERM read as traffic but for the one at `noun`. */
function partsWith(phrases: readonly Phrase[], noun: number): string[] {
  const all = phrases.map(({ parts = [] }, at) =>
    parts[0] === "term" || parts[0] === "termination" ? [at === noun ? "termination" : "terminating"] : parts,
  );
  // "Non-8YY" alone is originating. Beside "terminating" it adds nothing.
  const isTerminating = all.some(([part]) => part === "terminating");
  const kept = all.filter(
    (_, at) => !isTerminating || !NOT_TOLL_FREE.test(phrases[at]?.text ?? "") || all[at]?.[0] !== "originating",
  );
  return [...new Set(kept.flat())].sort();
}

/** Which TERM to read as a termination, in the order in which to try them. -1 is none. */
function nounPlaces(phrases: readonly Phrase[]): number[] {
  const worded = phrases.filter(({ parts }) => parts?.length);
  const terms = worded.filter(({ parts }) => parts?.[0] === "term" || parts?.[0] === "termination");
  const before = (term: Phrase): string => worded[worded.indexOf(term) - 1]?.parts?.at(-1) ?? "";
  const isSpelt = (term: Phrase): boolean => term.parts?.[0] === "termination";
  const likely = terms.find(isSpelt) ?? terms.find((term) => BEFORE_TERMINATION.has(before(term)));
  const [first] = terms;
  if (likely) return [phrases.indexOf(likely), -1];
  if (!first) return [-1];
  // A second direction leaves the first TERM nothing else to be.
  const noun = terms.find((term) => before(term) === "sw") ?? first;
  const isSpare = terms.length > 1 || worded.some(({ parts }) => parts?.[0] === "terminating");
  return isSpare ? [phrases.indexOf(noun), -1] : [-1, phrases.indexOf(noun)];
}

/** Takes out the name of a zone that a tariff or the user's own rates have. */
function takeNamedZone({ catalog, ownRates }: RateBook, phrases: Phrase[]): string | undefined {
  for (const [at, { parts }] of phrases.entries()) {
    if (parts) continue;
    for (let size = Math.min(3, phrases.length - at); size > 0; size--) {
      const name = phrases
        .slice(at, at + size)
        .map(({ text }) => text)
        .join(" ");
      if (name.length < 2 || !(catalog.tariffs.some(({ zones }) => zones.find(name)) || ownRates?.hasZone(name)))
        continue;
      phrases.splice(at, size);
      return name;
    }
  }
  return undefined;
}

export function phrasesIn(text: string): { phrases: Phrase[]; known: Qualifiers } {
  let rest = text
    .slice(0, LONGEST)
    .replace(/([a-z]{3})([A-Z][a-z]{2})/g, "$1 $2")
    .replace(/ [&+] |\+(?=[a-z])/gi, " and ");
  const known: Qualifiers = {};
  if (/\d/.test(rest)) ({ rest, band: known.band } = takeBand(rest.replace(REFERENCE, " ")));
  if (/zone|zn|area|territory|region/i.test(rest))
    ({ rest, zone: known.zone } = takeZone(rest, (word) => WORDS.has(word)));
  return { phrases: readWords(rest), known };
}

/** The element that has this very name in the catalog, with or without the qualifiers. */
function exactName({ catalog }: RateBook, text: string, phrases: readonly Phrase[]): Element | undefined {
  const core = phrases.filter(
    ({ parts }) => !/^(?:originating|term(?:inating)?|int(?:er|ra)state|voip)$/.test(parts?.[0] ?? ""),
  );
  const bare = core.length < phrases.length ? core.map((phrase) => phrase.text).join(" ") : null;
  return catalog.elements.find(text) ?? catalog.elements.find(bare);
}

function partsOf(book: RateBook, text: string): Parts | undefined {
  const { phrases, known } = phrasesIn(text);
  if (phrases.filter(({ parts }) => !parts).length <= 3) known.zone ??= takeNamedZone(book, phrases);
  const unknown = phrases.filter(({ parts }) => !parts).map((phrase) => phrase.text);
  const isClear = unknown.length === 0 && text.length <= LONGEST;
  const readings = nounPlaces(phrases).flatMap((noun) => {
    const words = partsWith(phrases, noun);
    const told = qualifiersOf(words, known);
    const meaning = isClear ? meaningOf(words.join(" ")) : { elements: [], group: undefined };
    return told ? [{ ...told, ...meaning, words, unknown }] : [];
  });
  const reading =
    readings.find(({ elements, group }) => elements.length > 0 || group) ??
    readings.find(({ words }) => !words.includes("termination")) ??
    readings[0];
  const named = reading && exactName(book, text, phrases);
  if (!named || (isPerMinute(named) && reading.words.includes("event"))) return reading;
  // An exact name leads, unless it is exact only for want of its unit: "Trunk Port per month".
  const leads = reading.elements.length === 0 || reading.elements.includes(named);
  return leads ? { ...reading, elements: [...new Set([named, ...reading.elements])] } : reading;
}

const READERS = new WeakMap<object, (text: string) => Parts | undefined>();

/** Undefined where the words contradict each other, as "originating" and "terminating" do. */
export function readParts({ catalog, ownRates }: RateBook, text: string): Parts | undefined {
  let reader = READERS.get(ownRates ?? catalog);
  if (!reader)
    READERS.set(ownRates ?? catalog, (reader = memoize((words: string) => partsOf({ catalog, ownRates }, words))));
  return reader(text);
}
