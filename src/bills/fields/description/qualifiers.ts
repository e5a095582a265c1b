// What a description says beside its element: traffic, jurisdiction, zone and mileage band.
import type { Scope } from "../../../catalog/rate";
import type { Jurisdiction, Traffic } from "../../../catalog/vocabulary";

export type Band = Pick<Scope, "milesOver" | "milesTo">;

export interface Qualifiers {
  traffic?: Traffic | undefined;
  jurisdiction?: Jurisdiction | undefined;
  zone?: string | undefined;
  band?: Band | undefined;
  /** Local or reciprocal-compensation traffic, which is not switched access. */
  isLocal?: true | undefined;
}

/** Both together, or undefined if they disagree. Toll-free calls are originating calls too. */
export function combine<Known extends Qualifiers>(known: Known, more: Qualifiers): Known | undefined {
  const kinds = new Set([known.traffic, more.traffic].filter((kind) => kind !== undefined));
  const places = new Set([known.jurisdiction, more.jurisdiction].filter((place) => place !== undefined));
  if (kinds.has("8yy")) kinds.delete("originating");
  if (places.has("voip")) places.delete("intrastate");
  if (kinds.size > 1 || places.size > 1) return undefined;
  const { zone = more.zone, band = more.band, isLocal = more.isLocal } = known;
  return { ...known, traffic: [...kinds][0], jurisdiction: [...places][0], zone, band, isLocal };
}

const TOLD: Readonly<Record<string, Qualifiers>> = {
  originating: { traffic: "originating" },
  "8yy": { traffic: "8yy" },
  terminating: { traffic: "terminating" },
  interstate: { jurisdiction: "interstate" },
  intrastate: { jurisdiction: "intrastate" },
  voip: { jurisdiction: "voip" },
  reciprocal: { isLocal: true },
};

/** What the parts tell of the traffic, or undefined if they disagree. */
export function qualifiersOf(parts: readonly string[], known: Qualifiers): Qualifiers | undefined {
  return parts.reduce<Qualifiers | undefined>((found, part) => {
    const told = TOLD[part];
    return found && told ? combine(found, told) : found;
  }, known);
}

const BAND =
  /(?:\b(?:mileage )?band:? )?(?:(over|above|more than|greater than|>) ?|(up to|under|less than) |\b)(\d{1,3})(?: ?(?:mi(?:les?)? )?(?:to|thru|through|[-–]) ?(\d{1,3})|( ?\+| (?:miles )?(?:and|or) (?:over|more|above|greater)))?(?!\d)( ?mi(?:les?)?\b)?/gi;

/** Takes a band out of the text: "over 8 to 25", "9-25 miles", "over 50". Bare numbers count only if `isBare`. */
export function takeBand(text: string, isBare = false): { rest: string; band?: Band } {
  for (const found of text.matchAll(BAND)) {
    const [whole, over, upTo, first, last, more, miles] = found;
    if (!isBare && !(over ?? upTo ?? miles) && !/band|mi/i.test(whole)) continue;
    const rest = `${text.slice(0, found.index)} ${text.slice(found.index + whole.length)}`;
    const start = Number(first);
    if (upTo) return { rest, band: { milesTo: /up/i.test(upTo) ? start : start - 1 } };
    // A single distance is no band, but zero is.
    if (!(over ?? last ?? more)) return start === 0 ? { rest, band: { milesTo: 0 } } : { rest };
    const milesOver = over ? start : start === 0 ? undefined : start - 1;
    return { rest, band: { milesOver, milesTo: last ? Number(last) : undefined } };
  }
  return { rest: text };
}

const ZONE = /\b(?:rate |density )?(?:zone|zn|area)[ :#-]*(\d{1,2}|[a-e]|i{1,3}|iv)\b/i;
const AREA = /\b(?:zone[ :]+([\w&]+)|([\w&]+) (?:rate |service |serving )?(?:zone|areas?|territory|region))\b/gi;

/** Takes a zone out of the text: "Zone 2", "North Zone", "Frontier areas". `isWord` keeps the trade's words in. */
export function takeZone(text: string, isWord: (word: string) => boolean): { rest: string; zone?: string } {
  const numbered = ZONE.exec(text);
  if (numbered) return { rest: text.replace(ZONE, " "), zone: `Zone ${(numbered[1] ?? "").toUpperCase()}` };
  for (const [whole, after, before] of text.matchAll(AREA)) {
    const zone = after ?? before ?? "";
    if (/^all$/i.test(zone)) return { rest: text.replace(whole, " ") };
    if (!isWord(zone.toLowerCase())) return { rest: text.replace(whole, " "), zone };
  }
  return { rest: text.replace(/\bzone\b/i, " ") };
}
