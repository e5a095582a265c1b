// Which element a price is for, from its label, its column and the headings over it.
import { readParts } from "../../bills/fields/descriptions";
import type { Catalog } from "../../catalog/catalog";
import { type Element, isMonthly } from "../../catalog/elements";
import type { Conditions } from "./conditions";

export interface Naming {
  /** One if it is clear, several if the words have several meanings, and none if they were not understood. */
  elements: readonly Element[];
  /** Proper names between the price and its element's name, and beyond it. Either may be zones. */
  innerPlaces: string[];
  outerPlaces: string[];
}

/** A tariff uses its own name for these, so the trade's other name for the same thing is no second meaning. */
const TRADE_NAMES: Partial<Record<Element, readonly Element[]>> = {
  "entrance facility ds1": ["ds1 local channel"],
  "ds1 local channel": ["entrance facility ds1"],
  "installation ds1": ["ds1 local channel installation"],
  "ds1 local channel installation": ["installation ds1"],
  "direct-trunked transport": ["ds1 interoffice fixed"],
  "ds1 interoffice mileage": ["direct-trunked transport"],
};
const UNIT_WORDS = { minute: "per minute", event: "per call", month: "monthly", once: "nonrecurring" } as const;
const OTHER_CAPACITY = /\b(?:ds-?[03]|oc-?\d+|44\.736|45 mbps|voice grade|ethernet)\b/i;

function meaningOf(catalog: Catalog, names: readonly string[], extra: string): readonly Element[] {
  const text = names.filter(Boolean).join(" ");
  const parts = text ? readParts({ catalog }, `${text} ${extra}`) : undefined;
  // A port's installation is not the entrance facility's.
  if (!parts?.elements[0] || (parts.words.includes("port") && parts.elements[0] === "installation ds1")) return [];
  const others = TRADE_NAMES[parts.elements[0]] ?? [];
  return parts.elements.filter((element) => !others.includes(element));
}

function named(catalog: Catalog, own: readonly Conditions[], headings: readonly Conditions[], extra: string): Naming {
  const naming: Naming = {
    elements: [],
    innerPlaces: own.flatMap(({ place, isStrange }) => (isStrange && place) || []),
    outerPlaces: [],
  };
  if (own.some(({ isStrange, place }) => isStrange && !place)) return naming;
  let names = own.flatMap(({ name, isStrange }) => (isStrange ? [] : [name]));
  naming.elements = meaningOf(catalog, names, extra);
  for (const { text, name, isStrange, place } of [...headings].reverse()) {
    const count = naming.elements.length;
    if (isStrange && place) (count > 0 ? naming.outerPlaces : naming.innerPlaces).push(place);
    else if (isStrange && count === 0) return naming;
    const wider = isStrange || !name ? [] : meaningOf(catalog, [name, ...names], extra);
    if (count > 0 && wider.length === 0 && OTHER_CAPACITY.test(text)) return { ...naming, elements: [] };
    if (isStrange || (count > 0 && (wider.length === 0 || wider.length > count))) continue;
    [names, naming.elements] = [[name, ...names], wider];
  }
  return naming;
}

/** `own` holds the price's column and labels, and `headings` what stands over them, the outermost first. */
export function nameElement(catalog: Catalog, own: readonly Conditions[], headings: readonly Conditions[]): Naming {
  const all = [...headings, ...own].reverse();
  const unit = all.find((each) => each.unit);
  const traffic = all.find(({ isTollFree }) => isTollFree !== undefined)?.isTollFree ? "8yy" : "";
  const naming = named(catalog, own, headings, `${unit?.unit ? UNIT_WORDS[unit.unit] : ""} ${traffic}`);
  if (naming.elements.length > 0 || !unit || own.includes(unit)) return naming;
  // A heading's unit need not hold for every row under it. But a one-time price is never a monthly one.
  const without = named(catalog, own, headings, traffic);
  return unit.unit === "once" && without.elements.some(isMonthly) ? naming : without;
}
