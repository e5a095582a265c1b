// Invoices hang the traffic, jurisdiction, band and unit on an element's name, in the trade's abbreviations.
import type { Catalog } from "../../catalog/catalog";
import type { Element } from "../../catalog/elements";
import type { RateBook } from "../../catalog/find-rate";
import { JURISDICTIONS, TRAFFIC } from "../../catalog/vocabulary";
import type { Cell } from "../../values/cell";
import { memoize } from "../../values/memoize";
import { nameKey } from "../../values/names";
import { type Settings, SKIP } from "../options";
import { type Group, leadOf } from "./description/meanings";
import { type Parts, readParts } from "./description/parts";
import type { Qualifiers } from "./description/qualifiers";

export type { Group } from "./description/meanings";
export { type Parts, readParts } from "./description/parts";
export { type Band, combine, type Qualifiers, takeBand } from "./description/qualifiers";
export { suggestElements } from "./description/suggest";
export { readWords, wordsOf } from "./description/words";

export interface Description extends Qualifiers {
  /** The likeliest meaning. For a name that only a group has, the group's chief element. */
  element: Element;
  /** Where the words have several meanings, all of them, `element` first. The tariff and the line's rate choose. */
  candidates?: readonly Element[] | undefined;
  /** The words may also name this group of elements, billed at the sum of their rates. */
  group?: Group | undefined;
  /** The words name the group and no single element: "Switched Access, composite". */
  isGroupOnly?: true | undefined;
}

const QUALIFYING = new Set(
  "originating terminating 8yy interstate intrastate voip reciprocal minute month once switchedaccess".split(" "),
);

function qualifiersIn({ traffic, jurisdiction, zone, band, isLocal }: Parts): Qualifiers {
  return { traffic, jurisdiction, zone, band, isLocal };
}

/** A cell that names no element, and only qualifies one: "Intrastate Originating Minutes", "Local". */
export function readQualifiers(catalog: Catalog, cell: Cell): Qualifiers | undefined {
  const [traffic, jurisdiction] = [TRAFFIC.find(cell), JURISDICTIONS.find(cell)];
  if (traffic ?? jurisdiction) return { traffic, jurisdiction };
  const parts = readParts({ catalog }, String(cell).replace(/\blocal\b/i, "reciprocal"));
  return parts?.unknown.length === 0 && parts.words.every((word) => QUALIFYING.has(word))
    ? qualifiersIn(parts)
    : undefined;
}

/** The element that a text names, with all else that it says. `isCharge`: its row has a quantity and a rate. */
export function readDescription(book: RateBook, text: string, isCharge = false): Description | undefined {
  const parts = readParts(book, text);
  if (!parts) return undefined;
  const { elements, group, words } = parts;
  // With nothing more to it, a group's name is a heading or a summary: "End Office", "Switched Access Charges".
  const isBilled =
    isCharge || parts.traffic !== undefined || words.some((word) => /^(?:minute|composite|and)$/.test(word));
  const element = elements[0] ?? (group && isBilled ? leadOf(group) : undefined);
  if (!element) return undefined;
  const isLocal = element === "carrier common line" && words.includes("local") ? true : parts.isLocal;
  const candidates = elements.length > 1 ? elements : undefined;
  return { ...qualifiersIn(parts), isLocal, element, candidates, group, isGroupOnly: elements[0] ? undefined : true };
}

export type Describe = (cell: Cell) => Description | typeof SKIP | undefined;

/** Reads descriptions, with the user's own meanings first. */
export function describer({ book, elements }: Settings): Describe {
  return memoize((cell: Cell) => {
    if (cell === null || cell === 0) return undefined;
    const text = String(cell);
    const meant = elements.size > 0 ? elements.get(nameKey(text)) : undefined;
    if (meant === undefined) return readDescription(book, text);
    if (meant === SKIP) return SKIP;
    // The user names the element; the words may still tell the rest.
    const parts = readParts(book, text);
    return { ...(parts && qualifiersIn(parts)), element: meant };
  });
}
