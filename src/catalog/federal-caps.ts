import { type Day, formatDay } from "../values/calendar";
import { missing } from "../values/cell";
import { readDay } from "../values/dates";
import { Decimal } from "../values/decimal";
import { type Attempt, orThrow } from "../values/errors";
import type { Element } from "./elements";
import { type Citation, inForce, type Scope } from "./rate";
import type { FederalCapData } from "./schema";
import type { Traffic } from "./vocabulary";

/** A nationwide ceiling. It never changes a tariff's rate: it raises a flag. */
export interface FederalCap extends Scope {
  elements: readonly Element[];
  from: Day;
  ceiling: Decimal;
  /** The element whose ceiling covers these too. */
  sharedWith: Element | undefined;
  citation: Citation;
}

export function readFederalCap(
  { elements, traffic, ceiling, sharedWith, from, to, source }: FederalCapData,
  caveat: string,
): FederalCap {
  const start = readDay(from, "from");
  return {
    elements,
    traffic,
    from: start,
    to: to === undefined ? undefined : readDay(to, "to"),
    sharedWith,
    ceiling: new Decimal(ceiling),
    citation: { text: `${source}, from ${formatDay(start)}`, caveats: [caveat] },
  };
}

/** The ceiling on that day, if there is one. Throws if it depends on a traffic type that is not given. */
export function findFederalCap(
  caps: readonly FederalCap[],
  day: Day,
  element: Element,
  traffic?: Attempt<Traffic>,
): FederalCap | undefined {
  return caps.find((cap) => {
    if (!cap.elements.includes(element) || !inForce(cap, day)) return false;
    if (!cap.traffic) return true;
    if (traffic === undefined)
      throw missing("traffic", `the cap on ${element} depends on it. Use originating, 8yy or terminating`);
    return cap.traffic.includes(orThrow(traffic));
  });
}
