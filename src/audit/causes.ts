// Names the likely cause of a variance, by trying the usual mistakes until one gives the billed amount.
import type { LineFactors, Service } from "../bills/entry";
import { bandLabel, inBand, inForce } from "../catalog/rate";
import { formatDay } from "../values/calendar";
import { type Decimal, ONE, ZERO } from "../values/decimal";
import { attempt } from "../values/errors";
import { memoize } from "../values/memoize";
import { type Cents, formatCents } from "../values/money";
import { capitalised, listOf, nameKey } from "../values/names";
import { amountOf, formatMonths, formatRate, formatTerms, type Terms } from "./amount";
import type { Cause } from "./line";
import type { Priced } from "./pricing";

export interface Diagnosis {
  cause: Cause;
  reason: string;
}

/** A line whose billed amount is not the expected one. */
export interface Variance {
  service: Service;
  pricing: Priced;
  factors: LineFactors;
  terms: Terms;
  miles: number | undefined;
  billed: Cents;
  billedRate: Decimal | undefined;
  expected: Cents;
}

const digitsOf = memoize((rate: Decimal) => rate.toExponential().replace(/e.*/, ""));

function gives(terms: Terms, billed: Cents): boolean {
  return attempt(() => amountOf(terms)) === billed;
}

function rateDiagnosis({ service, pricing, miles }: Variance, billedRate: Decimal): Diagnosis {
  const { value, origin } = pricing.rate;
  const due = `${origin === "own" ? "the rate that applies" : "the tariff's"} is ${formatRate(value)}`;
  const found = (cause: Cause, what: string): Diagnosis => ({
    cause,
    reason: `${capitalised(cause)}: billed at ${formatRate(billedRate)}${what}; ${due}.`,
  });
  const other = pricing.others.find(({ rate }) => rate.value.eq(billedRate));
  if (!other) {
    const isSlip = digitsOf(billedRate) === digitsOf(value);
    return found("wrong rate", isSlip ? ", with the decimal point misplaced" : "");
  }
  if (other.to !== undefined && other.to < service.from) {
    return found("superseded rate", `, which ended on ${formatDay(other.to)}`);
  }
  if (!inForce(other, service.from)) return found("wrong rate", `, which starts on ${formatDay(other.from ?? 0)}`);
  if (other.traffic && service.traffic && !other.traffic.includes(service.traffic)) {
    return found("other traffic", `, the rate for ${listOf(other.traffic, "and")} traffic`);
  }
  if (miles !== undefined && !inBand(other, miles)) {
    return found("other band", `, the rate for the band ${bandLabel(other)} miles`);
  }
  return other.zone !== undefined && nameKey(other.zone) !== nameKey(service.zone ?? "")
    ? found("other zone", `, the rate for the ${other.zone} zone`)
    : found("wrong rate", `, the rate in ${other.rate.citation.text}`);
}

/** The shares that a carrier gets by leaving a factor out. The first is the right one. */
const sharesWithout = memoize(({ piu = ZERO, pvu = ZERO, share }: LineFactors): [string[], Decimal][] => {
  const isIntrastate = share.eq(ONE.minus(piu).times(ONE.minus(pvu)));
  const present = [...(piu.isZero() ? [] : ["PIU"]), ...(pvu.isZero() ? [] : ["PVU"])];
  const shares: [string[], Decimal][] = [[[], share]];
  if (present.length > 0) shares.push([present, ONE]);
  if (present.length > 1) shares.push([["PIU"], isIntrastate ? ONE.minus(pvu) : pvu], [["PVU"], ONE.minus(piu)]);
  return shares;
});

function factorDiagnosis({ factors, terms, billed }: Variance): Diagnosis | undefined {
  const found = (names: readonly string[]): Diagnosis => ({
    cause: "factor not applied",
    reason: `Factor not applied: the amount leaves out the ${listOf(names, "and")}. Due: ${formatTerms(terms)}.`,
  });
  for (const [names, share] of sharesWithout(factors)) {
    if (names.length > 0 && gives({ ...terms, share }, billed)) return found(names);
    if (terms.bip && gives({ ...terms, share, bip: undefined }, billed)) return found([...names, "BIP"]);
  }
  return terms.miles && gives({ ...terms, miles: undefined }, billed) ? found(["miles"]) : undefined;
}

function prorationDiagnosis({ terms, billed, expected }: Variance): Diagnosis | undefined {
  const { proration } = terms;
  if (!proration) return undefined;
  const whole = amountOf({ ...terms, proration: undefined });
  const minimum = proration.isUnderMinimum && billed > expected && billed <= whole;
  if (billed !== whole && !minimum) return undefined;
  const excuse = minimum ? " The one-month minimum could explain it, if the service lasted less than a month." : "";
  const what = billed === whole ? "one whole month is billed" : "more days are billed";
  return { cause: "not prorated", reason: `Not prorated: ${what} for ${formatMonths(proration)}.${excuse}` };
}

/** Where the line prints no rate, or not the one that it used: a filed rate or a slipped decimal that gives its amount. */
function unstatedRateDiagnosis(line: Variance): Diagnosis | undefined {
  const { pricing, terms, billed, expected } = line;
  if (billed === 0) return undefined;
  const power = Math.round(Math.log10(billed / expected));
  const slipped = Number.isFinite(power) && power !== 0 ? [terms.rate.times(`1e${power}`)] : [];
  const rate = [...pricing.others.map((other) => other.rate.value), ...slipped].find((value) =>
    gives({ ...terms, rate: value }, billed),
  );
  return rate && rateDiagnosis(line, rate);
}

function arithmeticDiagnosis({ terms, billed, expected, billedRate }: Variance): Diagnosis {
  // Joining gives one flat string, in half the memory of a template's chain of pieces.
  const found = (cause: Cause, opening: string): Diagnosis => ({
    cause,
    reason: [opening, formatTerms(terms), "is", `${formatCents(expected)}.`].join(" "),
  });
  if (terms.quantity.isZero()) return { cause: "arithmetic", reason: "Arithmetic: the quantity is 0 or blank." };
  if (billed === -expected) return found("arithmetic", "Arithmetic: the sign is reversed.");
  // With no rate printed, only a small gap is likelier to be a slip than another rate.
  return billedRate || billed === 0 || Math.abs(billed - expected) <= Math.max(1, Math.abs(expected) / 100)
    ? found("arithmetic", "Arithmetic:")
    : found("wrong rate", "Wrong rate or arithmetic: the line shows no rate, and");
}

export function diagnose(line: Variance): Diagnosis {
  const { billedRate, terms, billed } = line;
  if (!billedRate || billedRate.eq(terms.rate)) {
    return (
      prorationDiagnosis(line) ?? factorDiagnosis(line) ?? unstatedRateDiagnosis(line) ?? arithmeticDiagnosis(line)
    );
  }
  const diagnosis = rateDiagnosis(line, billedRate);
  const asBilled = { ...line, terms: { ...terms, rate: billedRate } };
  if (gives(asBilled.terms, billed)) return diagnosis;
  const more = prorationDiagnosis(asBilled)?.reason ?? "The amount does not follow from that rate either.";
  return factorDiagnosis(line) ?? { ...diagnosis, reason: `${diagnosis.reason} ${more}` };
}
