import { type Cell, isBlank } from "../values/cell";
import { type Attempt, noFigure, orThrow, type RatebookError } from "../values/errors";
import { listOf, Vocabulary } from "../values/names";
import { type Element, ELEMENT_NAMES, elementKey, ELEMENTS } from "./elements";
import { type FederalCap, readFederalCap } from "./federal-caps";
import type { CatalogData } from "./schema";
import { Tariff } from "./tariff";
import { carrierKey, type Route, type Territory } from "./vocabulary";

/** The tariffs on file. Rules take it as an argument, so they work on any catalog. */
export class Catalog {
  readonly version: string;
  readonly tariffs: readonly Tariff[];
  readonly carriers: Vocabulary<string>;
  readonly elements: Vocabulary<Element>;
  readonly federalCaps: readonly FederalCap[];
  readonly usualRoutes: Readonly<Record<Route, readonly Element[]>>;

  constructor(readonly data: CatalogData) {
    this.version = data.version;
    this.usualRoutes = data.usualRoutes;
    this.tariffs = data.tariffs.map((tariff) => new Tariff(tariff));
    this.federalCaps = data.federalCaps.map((cap) => readFederalCap(cap, data.federalCapCaveat));

    const carriers: Record<string, string[]> = {};
    const elements = Object.fromEntries(ELEMENT_NAMES.map((name) => [name, [...ELEMENTS[name].aliases]])) as Record<
      Element,
      string[]
    >;
    for (const { carrier, legalName, aliases, rates } of data.tariffs) {
      (carriers[carrier] ??= []).push(legalName, ...aliases);
      for (const { element, wording } of rates) if (wording !== undefined) elements[element].push(wording);
    }
    this.carriers = new Vocabulary(carriers, carrierKey);
    this.elements = new Vocabulary(elements, elementKey);
  }

  /** The catalog's name for a carrier. Any other name comes back as typed, since own rates may know it. */
  readCarrier(cell: Cell, argument: string): string {
    return this.carriers.find(cell) ?? (isBlank(cell) ? this.carriers.read(cell, argument) : String(cell).trim());
  }

  find(carrier: string, state: Territory): Tariff | undefined {
    return this.tariffs.find((tariff) => tariff.state === state && tariff.carrier === carrier);
  }

  /** The tariff, or a refusal that says what is on file. */
  tariff(carrier: string, state: Territory): Tariff {
    const found: Attempt<Tariff> = this.find(carrier, state) ?? this.notOnFile(carrier, state);
    return orThrow(found);
  }

  /** Why a carrier has no tariff in a state. Throws if the carrier itself is not known. */
  notOnFile(carrier: string, state: Territory): RatebookError {
    const known = this.carriers.read(carrier, "carrier");
    const states = this.tariffs.filter((tariff) => tariff.carrier === known).map((tariff) => tariff.state);
    return noFigure(
      `${known} is on file for ${listOf(states.sort(), "and")}, not ${state}. Your own rates can price other states.`,
    );
  }
}
