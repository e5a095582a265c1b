import type { Provisions } from "../catalog/provisions";
import type { Jurisdiction, Traffic } from "../catalog/vocabulary";
import { Decimal, formatNumber, ONE, ZERO } from "../values/decimal";
import { attempt, noFigure, RatebookError } from "../values/errors";
import { formatPercent } from "../values/percent";
import type { Trace } from "../values/trace";

/** Fractions. Each is absent where the customer has reported none. */
export interface Factors {
  piu?: Decimal | undefined;
  pvu?: Decimal | undefined;
  /** The share of minutes that carry no information on where they began. */
  unidentified?: Decimal | undefined;
}

export type Split = Readonly<Record<Jurisdiction, Decimal>>;

/** The reported PIU, or else the tariff's default. */
export function piuInForce(tariff: Provisions | undefined, reported: Decimal | undefined): Decimal {
  const piu = reported ?? tariff?.term("default PIU", "Give your reported PIU.");
  if (!piu) throw noFigure("No tariff is on file to give a default PIU. Give your reported PIU.");
  return piu;
}

/** The share that is intrastate whatever the PIU, because too many minutes were unidentified. */
function deemedIntrastate(
  tariff: Provisions | undefined,
  traffic: Traffic,
  unidentified: Decimal | undefined,
  trace?: Trace,
): Decimal {
  if (!unidentified) return ZERO;
  const floor = traffic === "terminating" ? tariff?.optionalTerm("unidentified floor") : undefined;
  if (!floor) {
    trace?.caveat("The unidentified share changes nothing for this traffic under this tariff.");
    return ZERO;
  }
  const excess = Decimal.max(0, unidentified.minus(floor));
  trace?.step("Deemed intrastate", `${formatPercent(unidentified)} unidentified, less the floor`, excess.toNumber());
  return excess;
}

/** What the reader must know about how the PVU was, or was not, applied. */
export function pvuCaveat(tariff: Provisions | undefined, pvu: Decimal | undefined): string | undefined {
  if (!pvu) {
    const fallback = tariff ? attempt(() => tariff.term("default PVU")) : undefined;
    const stated =
      fallback instanceof RatebookError
        ? fallback.message
        : fallback && `The tariff's default is ${formatPercent(fallback)}.`;
    return `No PVU was given, so no minutes count as VoIP. ${stated ?? ""}`.trim();
  }
  const rule = tariff?.optionalRule("pvu");
  if (!rule) return "No PVU rule is on file for this tariff. Yours is applied under 47 CFR 51.913.";
  return rule.wholePercent && pvu.decimalPlaces() > 2
    ? "The tariff wants a whole percent for the PVU. Yours is applied as given."
    : undefined;
}

/** Divides minutes between the jurisdictions, unrounded, so that the parts add up to the whole. */
export function splitMinutes(
  tariff: Provisions | undefined,
  minutes: Decimal,
  traffic: Traffic,
  factors: Factors,
  trace?: Trace,
): Split {
  const piu = piuInForce(tariff, factors.piu);
  const deemed = deemedIntrastate(tariff, traffic, factors.unidentified, trace);
  const interstate = minutes.times(ONE.minus(deemed)).times(piu);
  const inState = minutes.minus(interstate);
  const voip = inState.times(factors.pvu ?? ZERO);
  const intrastate = inState.minus(voip);
  if (trace) {
    const rest = deemed.isZero() ? "" : ` × (1 − ${formatPercent(deemed)})`;
    trace.step(
      "Interstate minutes",
      `${formatNumber(minutes)}${rest} × PIU ${formatPercent(piu)}`,
      interstate.toNumber(),
    );
    trace.step("VoIP minutes", `${formatNumber(inState)} × PVU ${formatPercent(factors.pvu ?? ZERO)}`, voip.toNumber());
    trace.step("Intrastate minutes", `${formatNumber(inState)} − ${formatNumber(voip)}`, intrastate.toNumber());
    const caveat = pvuCaveat(tariff, factors.pvu);
    if (caveat) trace.caveat(caveat);
  }
  return { interstate, voip, intrastate };
}

/** Divides intraLATA minutes into local and toll by the PLU. */
export function splitLocal(
  tariff: Provisions,
  minutes: Decimal,
  reported: Decimal | undefined,
): { local: Decimal; toll: Decimal } {
  // Only a tariff with a default PLU has the rule at all.
  const fallback = tariff.term("default PLU");
  const plu = reported ?? fallback;
  const local = minutes.times(plu);
  const toll = minutes.minus(local);
  tariff.trace?.step("Local minutes", `${formatNumber(minutes)} × PLU ${formatPercent(plu)}`, local.toNumber());
  tariff.trace?.step("Toll minutes", `${formatNumber(minutes)} − ${formatNumber(local)}`, toll.toNumber());
  return { local, toll };
}

/** A dedicated circuit falls wholly under one tariff. */
export function circuitJurisdiction(tariff: Provisions, interstateShare: Decimal): Jurisdiction {
  return interstateShare.gte(tariff.term("dedicated interstate threshold")) ? "interstate" : "intrastate";
}
