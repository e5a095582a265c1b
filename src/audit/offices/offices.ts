// The user's offices, and the airline miles between them.
import { mileage, type Point } from "../../rating/mileage";
import { nameKey } from "../../values/names";

export interface Office {
  /** Its CLLI code, or whatever else the bills call it. */
  name: string;
  /** Absent while the row is not filled in. */
  point: Point | undefined;
  /** The point was worked out from a latitude and longitude, and is not the filed one. */
  isConverted: boolean;
  /** The tandem or wire center to which its transport is measured. Empty where there is none. */
  measuredTo: string;
}

type Placed = Office & { point: Point };

export interface Route {
  ends: readonly [Placed, Placed];
  miles: number;
}

/** A CLLI code's first eight characters name the building, and every switch in it has the building's V&H. */
const BUILDING_LENGTH = 8;
const CLLI = /^[a-z]{6}[a-z\d]{2}(?:[a-z\d]{3})?$/;

const isPlaced = (office: Office | undefined): office is Placed => office?.point !== undefined;

export class Offices {
  private readonly byName: ReadonlyMap<string, Office>;

  constructor(readonly all: readonly Office[]) {
    this.byName = new Map(all.map((office) => [nameKey(office.name), office]));
  }

  find(name: string): Office | undefined {
    const key = nameKey(name);
    return this.byName.get(key) ?? (CLLI.test(key) ? this.byName.get(key.slice(0, BUILDING_LENGTH)) : undefined);
  }

  /** Between the two offices that a line names, or from the one to where it is measured. */
  routeOf(texts: readonly string[]): Route | undefined {
    const names = texts.flatMap((text) => (this.find(text) ? text : text.split(/[^A-Za-z\d]+/)));
    const [from, other, third] = new Set(names.flatMap((name) => this.find(name) ?? []));
    const to = other ?? (from && this.find(from.measuredTo));
    if (third || !isPlaced(from) || !isPlaced(to)) return undefined;
    return { ends: [from, to], miles: mileage(from.point, to.point, "airline") };
  }
}
