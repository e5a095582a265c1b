import type { RateBook } from "../../catalog/find-rate";
import { FEDERAL } from "../../catalog/vocabulary";
import type { Day } from "../../values/calendar";
import type { State } from "../../values/states";

export interface Pair {
  carrier: string;
  state: State;
}

/** The tariff and the date that the workbook's formulas follow. */
export interface TariffPick extends Pair {
  date: Day;
}

export type PickField = keyof TariffPick;

export const PICK_NAMES = { carrier: "TariffCarrier", state: "TariffState", date: "TariffDate" } as const;
export const PICK_FIELDS = Object.keys(PICK_NAMES) as readonly PickField[];

export function pairLabel({ carrier, state }: Pair): string {
  return `${carrier} ${state}`;
}

/** The tariffs on file, and the carriers and states that own rates add. */
export function validPairs({ catalog, ownRates }: RateBook): Pair[] {
  const pairs = new Map<string, Pair>();
  for (const { carrier, state } of [...catalog.tariffs, ...(ownRates?.rows ?? [])]) {
    if (state !== FEDERAL) pairs.set(pairLabel({ carrier, state }), { carrier, state });
  }
  return [...pairs.values()].sort((a, b) => pairLabel(a).localeCompare(pairLabel(b), "en"));
}

/** The pair for a newly chosen carrier, in the same state if it has one there. */
export function pairFor(pairs: readonly Pair[], carrier: string, state: State | undefined): Pair | undefined {
  const own = pairs.filter((pair) => pair.carrier === carrier);
  return own.find((pair) => pair.state === state) ?? own[0];
}
