// Some minutes may cost no more than interstate ones, whose rate the same invoice may show.
import type { Decimal } from "../../values/decimal";
import { formatCents } from "../../values/money";
import { formatRate } from "../amount";
import { type Charge, elementsOf, isUsage } from "../charge";
import type { Charges } from "../charges";
import type { Bill } from "../line";
import { entryOf } from "../lists";
import { claimOrAccept, type Doubt, questionId, type Rule } from "../rule";
import { bindingRule } from "./federal-source";
import { type Basis, objection } from "./objection";

interface Shown {
  rate: Decimal;
  miles: number | undefined;
}

const CAVEATS = ["The interstate rate is the invoice's own. Nothing on file confirms it."];

/** Distance and zone may change a rate, so only lines that agree in them are compared. */
function keyOf(line: Charge): string {
  const { traffic, from, to, zone } = line.service;
  return [elementsOf(line).join(), traffic, from, to, zone, line.office].join("|");
}

function terminatingDoubt({ bill }: Charge): Doubt {
  return {
    id: questionId("terminating-rate", bill),
    text: `${bill.carrier} bills terminating minutes at more in the state than between states. Federal rules brought the two level, unless a contract says otherwise. Do you have such a contract?`,
    choices: claimOrAccept("No, claim the difference", "Yes, accept the rate"),
    isLasting: true,
  };
}

/** Why the line owes the interstate rate, if it does. */
function basisOf(line: Charge, { book, tariffOf }: Charges): Omit<Basis, "caveats"> | undefined {
  const { service, pricing, bill, item } = line;
  if (pricing?.status !== "unverified" || service.jurisdiction === "interstate" || item.isLocal) return undefined;
  if (service.jurisdiction === "voip")
    return { reason: "VoIP minutes pay the interstate rate.", source: "47 CFR 51.913" };
  if (pricing.rateStatus === "federal")
    return { reason: "The tariff takes this rate from the federal tariff.", source: pricing.source };
  if (service.traffic !== "terminating" || tariffOf(line)) return undefined;
  const source = bindingRule(book.catalog, bill.carrier, "47 CFR 51.909");
  return {
    reason: "Terminating minutes in the state may cost no more than interstate ones.",
    source,
    doubt: terminatingDoubt(line),
  };
}

export const interstateRate: Rule<Charges> = function* (context) {
  const { charges, costAt } = context;
  /** Null where the invoice shows more than one rate. */
  const shown = new Map<Bill, Map<string, Shown | null>>();
  // A line at a rate of 0 bills nothing, and shows its rate all the same.
  for (const line of context.check.lines) {
    const { service, billedRate: rate, bill, miles } = line;
    if (service?.jurisdiction !== "interstate" || !rate || !bill || line.billed === null) continue;
    yield undefined;
    const isReversed = line.billed < 0 || (line.billed > 0 && !context.netOf(line).billed);
    if (!isUsage(service.element) || !line.quantity || isReversed) continue;
    const rates = entryOf(shown, bill, () => new Map<string, Shown | null>());
    const key = keyOf(line as Charge);
    const other = rates.get(key);
    rates.set(key, other === undefined || other?.rate.eq(rate) ? { rate, miles } : null);
  }
  if (shown.size === 0) return;
  for (const line of charges) {
    const basis = shown.has(line.bill) ? basisOf(line, context) : undefined;
    if (!basis) continue;
    const interstate = shown.get(line.bill)?.get(keyOf(line));
    const isSameBand = !interstate?.miles || !line.miles || interstate.miles === line.miles;
    const due =
      interstate && isSameBand && !line.billedRate?.lte(interstate.rate) ? costAt(line, interstate.rate) : undefined;
    if (!interstate || due === undefined || line.billed <= due + (line.billedRate ? 0 : 1)) {
      yield undefined;
      continue;
    }
    const reason = `${basis.reason} The invoice bills interstate minutes of this kind at ${formatRate(interstate.rate)}, at which the line comes to ${formatCents(due)}.`;
    yield objection("interstate rate", line, due, { ...basis, reason, caveats: CAVEATS, lacks: "rate source" });
  }
};
