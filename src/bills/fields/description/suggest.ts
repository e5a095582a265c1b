// The likeliest elements for a description that is not known. They are offered to the user, and never applied.
import { distance } from "fastest-levenshtein";
import { type Element, ELEMENTS, isPerMinute } from "../../../catalog/elements";
import type { RateBook } from "../../../catalog/find-rate";
import type { Decimal } from "../../../values/decimal";
import { memoize } from "../../../values/memoize";
import { MEANINGS } from "./meanings";
import { phrasesIn } from "./parts";
import { WORDS } from "./words";

const MOST_SUGGESTED = 3;
const SHORTEST_MISSPELT = 4;
const SPELLINGS = [...WORDS].filter(([word, parts]) => word.length >= SHORTEST_MISSPELT && parts.length > 0);
const startingWith = memoize((letter: string) => SPELLINGS.filter(([word]) => word.startsWith(letter)));

/** The parts of the word that this one misspells or cuts short. */
const respelt = memoize((word: string): readonly string[] => {
  if (word.length < SHORTEST_MISSPELT || /\d/.test(word)) return [];
  const isNear = (known: string): boolean =>
    known.startsWith(word) || distance(word, known) <= (word.length > 6 || word.length === known.length ? 2 : 1);
  return startingWith(word.charAt(0)).find(([known]) => isNear(known))?.[1] ?? [];
});

/** Each element's score: the parts that it needs and finds, less those that it lacks or has no place for. */
const scoresOf = memoize((joined: string): ReadonlyMap<Element, number> => {
  const parts = joined.split(" ");
  const scores = new Map<Element, number>();
  for (const { element, needs, takes } of MEANINGS) {
    const met = needs.filter((choices) => choices.some((part) => parts.includes(part))).length;
    const score = met > 0 ? 2 * met - (needs.length - met) - parts.filter((part) => !takes(part)).length : 0;
    if (score > (scores.get(element) ?? 0)) scores.set(element, score);
  }
  return scores;
});

/** What the line says beside its description. */
export interface Clues {
  rate?: Decimal | undefined;
  carrier?: string | undefined;
}

function pricedAt({ catalog, ownRates }: RateBook, rate: Decimal, carrier: string | undefined): Element[] {
  const isMeant = (name: string): boolean => !carrier || name === (catalog.carriers.find(carrier) ?? carrier);
  const rows = [
    ...catalog.tariffs.flatMap((tariff) => (isMeant(tariff.carrier) ? tariff.rates : [])),
    ...(ownRates?.rows.filter((row) => isMeant(row.carrier)) ?? []),
  ];
  return rows.filter((row) => row.rate.status === "priced" && row.rate.value.eq(rate)).map(({ element }) => element);
}

/** The best first. Words alone are cheap enough for every line; ask with a rate only for what is shown. */
export function suggestElements(book: RateBook, text: string, { rate, carrier }: Clues = {}): Element[] {
  const parts = phrasesIn(text).phrases.flatMap((phrase) => phrase.parts ?? respelt(phrase.text));
  const plain = parts.map((part) => (part === "term" ? "terminating" : part));
  let scores = [...scoresOf([...new Set(plain)].sort().join(" "))];
  if (rate?.gt(0)) {
    // No usage costs a dollar a minute, and no circuit or order a fraction of a cent.
    const isLump = (element: Element): boolean =>
      !isPerMinute(element) && ELEMENTS[element].unit !== "per query or event";
    const fitting = new Map(scores.filter(([element]) => (isLump(element) ? rate.gte(0.01) : rate.lt(1))));
    for (const element of new Set(pricedAt(book, rate, carrier))) fitting.set(element, (fitting.get(element) ?? 0) + 5);
    scores = [...fitting];
  }
  scores.sort(([, a], [, b]) => b - a);
  const best = scores[0]?.[1] ?? 0;
  return scores.flatMap(([element, score], rank) => (rank < MOST_SUGGESTED && score >= best - 1 ? [element] : []));
}
