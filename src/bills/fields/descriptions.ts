// Invoices hang the traffic, jurisdiction and zone on an element's name: "Intrastate Orig Local Switching".
import type { Catalog } from "../../catalog/catalog";
import type { Element } from "../../catalog/elements";
import { type Jurisdiction, JURISDICTIONS, TRAFFIC, type Traffic } from "../../catalog/vocabulary";
import type { Cell } from "../../values/cell";
import { memoize } from "../../values/memoize";
import { nameKey } from "../../values/names";
import { type Settings, SKIP } from "../options";

export interface Qualifiers {
  traffic?: Traffic | undefined;
  jurisdiction?: Jurisdiction | undefined;
  zone?: string | undefined;
}

export type Description = Qualifiers & { element: Element };

const MOST_WORDS = 14;
const LONGEST_PHRASE = 3;
/** Words that say nothing about the rate. */
const FILLER =
  /^(?:mous?|mins?|minutes?|usage|traffic|calls|switched access|access|charges?|zone|int(?:er|ra)lata|mrc|nrc|monthly|(?:non ?)?recurring)$/;
/** Alone in a column these name the traffic or the jurisdiction. Inside a description they may be anything. */
const TOO_LOOSE = /^(?:\w|termination|state|federal)$/;

export function wordsOf(cell: Cell): string[] {
  return (
    String(cell)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Both together, or undefined if they disagree. Toll-free calls are originating calls too. */
export function combine<Known extends Qualifiers>(known: Known, more: Qualifiers): Known | undefined {
  const kinds = new Set([known.traffic, more.traffic].filter((kind) => kind !== undefined));
  const places = new Set([known.jurisdiction, more.jurisdiction].filter((place) => place !== undefined));
  if (kinds.has("8yy")) kinds.delete("originating");
  if (places.has("voip")) places.delete("intrastate");
  if (kinds.size > 1 || places.size > 1) return undefined;
  return { ...known, traffic: [...kinds][0], jurisdiction: [...places][0], zone: known.zone ?? more.zone };
}

function qualifierIn(catalog: Catalog, phrase: string): Qualifiers | undefined {
  if (TOO_LOOSE.test(phrase)) return undefined;
  if (FILLER.test(phrase)) return {};
  const [traffic, jurisdiction] = [TRAFFIC.find(phrase), JURISDICTIONS.find(phrase)];
  if (traffic ?? jurisdiction) return { traffic, jurisdiction };
  return catalog.tariffs.some(({ zones }) => zones.find(phrase)) ? { zone: phrase } : undefined;
}

/** Takes qualifiers off either end of the words until `core` knows what is left. */
function peel<Core extends Qualifiers>(
  catalog: Catalog,
  words: readonly string[],
  core: (text: string) => Core | undefined,
): Core | undefined {
  const tried = new Set<string>();
  const queue = [{ rest: words, found: {} as Qualifiers }];
  for (const { rest, found } of queue) {
    const text = rest.join(" ");
    if (tried.size === tried.add(text).size) continue;
    const known = core(text);
    if (known) return combine(known, found);
    for (let size = Math.min(LONGEST_PHRASE, rest.length); size > 0; size--) {
      for (const start of [0, rest.length - size]) {
        const qualifier = qualifierIn(catalog, rest.slice(start, start + size).join(" "));
        const both = qualifier && combine(found, qualifier);
        if (both) queue.push({ rest: start === 0 ? rest.slice(size) : rest.slice(0, start), found: both });
      }
    }
  }
  return undefined;
}

/** A cell of the traffic or jurisdiction column that holds both: "Intrastate Originating". */
export function readQualifiers(catalog: Catalog, cell: Cell): Qualifiers | undefined {
  const words = wordsOf(cell);
  return words.length > MOST_WORDS ? undefined : peel<Qualifiers>(catalog, words, (rest) => (rest ? undefined : {}));
}

function describedBy(catalog: Catalog, text: string): Description | undefined {
  const find = (name: string): Description | undefined => {
    const element = catalog.elements.find(name);
    return element && { element };
  };
  const words = wordsOf(text.replaceAll("&", " and "));
  return find(text) ?? (words.length > MOST_WORDS ? undefined : peel(catalog, words, find));
}

/** A code beside its name: "LS - Local Switching". */
function describedTwice(catalog: Catalog, text: string): Description | undefined {
  const [, left, right] = /^([^(:]+?)(?: [-–] |[(:])(.+)$/.exec(text) ?? [];
  const first = left === undefined ? undefined : describedBy(catalog, left);
  const second = first && right !== undefined ? describedBy(catalog, right) : undefined;
  return first && first.element === second?.element ? combine(first, second) : undefined;
}

export type Describe = (cell: Cell) => Description | typeof SKIP | undefined;

/** Reads descriptions, with the user's own meanings first. */
export function describer({ book: { catalog }, elements }: Settings): Describe {
  return memoize((cell: Cell) => {
    if (cell === null || cell === 0) return undefined;
    const text = String(cell);
    const meant = elements.size > 0 ? elements.get(nameKey(text)) : undefined;
    if (meant === undefined) return describedBy(catalog, text) ?? describedTwice(catalog, text);
    if (meant === SKIP) return SKIP;
    // The user names the element; the words may still tell the traffic and the jurisdiction.
    const words = wordsOf(text.replace(/\bnon[- ]?(?:8yy|8xx|800|toll[- ]?free)/i, "originating"));
    const told = words.reduce<Qualifiers | undefined>(
      (found, word) => found && combine(found, qualifierIn(catalog, word) ?? {}),
      {},
    );
    return { ...told, element: meant };
  });
}
