import type { PricedRate } from "../../catalog/rate";
import type { Cents } from "../../values/money";
import type { Charge } from "../charge";
import type { Ground } from "../grounds";
import type { Objection } from "../rule";

export type Basis = Pick<Objection, "reason" | "source" | "lacks" | "caveats" | "doubt">;

export const THE_INVOICE = "The invoice";

/** The lines may cost no more than `due`. */
export function objection(ground: Ground, lines: Charge | readonly Charge[], due: Cents, basis: Basis): Objection {
  const all = "bill" in lines ? [lines] : lines;
  return { kind: "objection", ground, bill: (all[0] as Charge).bill, lines: all, due, ...basis };
}

/** A rate's source as the carrier can look it up. */
export function sourceOf({ origin, citation }: PricedRate): Pick<Basis, "source" | "caveats"> {
  if (origin === "tariff") return { source: citation.text, caveats: citation.caveats };
  if (citation.ownSource) return { source: citation.ownSource, caveats: [] };
  const caveat = `${citation.text}: fill in its Source, so that the notice can cite it.`;
  return { source: "Our record of the rate that applies", caveats: [caveat] };
}

/** A contract may depart from the federal rules (47 CFR 51.905). */
export function isByContract({ rate }: Charge): boolean {
  return rate?.citation.ownSource !== undefined;
}
