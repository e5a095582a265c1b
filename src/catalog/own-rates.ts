import { memoize } from "../values/memoize";
import { nameKey, Vocabulary } from "../values/names";
import type { Element } from "./elements";
import type { Rate, Scope } from "./rate";
import { carrierKey, type Territory } from "./vocabulary";

/** "Zone 2", "2" and "zone #2" are one zone, as are "Alder" and "Alder Service Area". */
export const zoneKey = memoize((name: string) =>
  nameKey(name).replace(/^(?:rate)?zone(?=.)|^(.+?)(?:service|serving)?(?:areas?|zone|territory)$/, "$1"),
);

/** A filled row of the user's table. */
export interface OwnRate extends Scope {
  /** Its number in the range that was given, whose first row is 1. */
  row: number;
  carrier: string;
  state: Territory;
  element: Element;
  /** Priced, or referred to the rows whose state is FCC. */
  rate: Rate;
}

/** A row that is valid as it stands, and may be a slip for one of a carrier on file. */
export interface NearMiss {
  row: number;
  /** The carrier on file that it would then price. */
  carrier: string;
  text: string;
}

/** The user's rates, read once and indexed. */
export class OwnRates {
  private readonly byCarrier = new Map<string, Map<Element, OwnRate[]>>();
  private readonly zones = new Set<string>();
  private carriers: Vocabulary<string> | undefined;
  private readonly elementsOf = memoize((carrier: string) => this.byCarrier.get(carrierKey(carrier)));

  constructor(
    readonly rows: readonly OwnRate[],
    /** The numbers of the rows that still wait for a rate. */
    readonly unfilled: readonly number[],
    readonly nearMisses: readonly NearMiss[] = [],
  ) {
    for (const row of rows) {
      const elements = this.byCarrier.get(carrierKey(row.carrier)) ?? new Map<Element, OwnRate[]>();
      const others = elements.get(row.element) ?? [];
      others.push(row);
      if (row.zone !== undefined) this.zones.add(nameKey(row.zone));
      this.byCarrier.set(carrierKey(row.carrier), elements.set(row.element, others));
    }
  }

  names(carrier: string): boolean {
    return this.elementsOf(carrier) !== undefined;
  }

  /** The carrier in these rows whose name this may be a slip for. */
  meantBy(carrier: string): string | undefined {
    if (this.names(carrier)) return undefined;
    const spellings = (): string[] => [
      ...new Map(this.rows.map((row) => [carrierKey(row.carrier), row.carrier])).values(),
    ];
    this.carriers ??= new Vocabulary(Object.fromEntries(spellings().map((name) => [name, []])), carrierKey);
    return this.carriers.nearest(carrier);
  }

  hasZone(name: string): boolean {
    return this.zones.size > 0 && this.zones.has(nameKey(name));
  }

  ratesOf(carrier: string, element: Element): readonly OwnRate[] {
    return this.elementsOf(carrier)?.get(element) ?? [];
  }

  /** A caveat on that carrier's rates, where a row that may be meant for it is not applied. */
  doubtAbout(carrier: string): string | undefined {
    const miss = this.nearMisses.find((each) => each.carrier === carrier);
    return miss && `Your own rates, row ${miss.row}: ${miss.text}`;
  }

  /** Whether any row prices that carrier in that state. */
  covers(carrier: string, state: Territory): boolean {
    return [...(this.elementsOf(carrier)?.values() ?? [])].some((rows) => rows.some((row) => row.state === state));
  }
}
