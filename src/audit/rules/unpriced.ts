// A charge with no price in the tariff is claimed, unless the tariff allows it all the same.
import { inTradeCase } from "../../values/names";
import { isMonthly } from "../../catalog/elements";
import type { Cents } from "../../values/money";
import { type Charge, isAmbiguous } from "../charge";
import type { Charges } from "../charges";
import { claimOrAccept, type Doubt, questionId, type Rule } from "../rule";
import { allowanceDoubt, allowanceFor } from "./allowance";
import { objection } from "./objection";

const CAVEATS = ["If a contract prices this charge, add that price to your own rates."];

function caseByCase({ bill, service }: Charge): Doubt {
  const isLasting = isMonthly(service.element);
  return {
    id: questionId("no-price", bill, service.element, isLasting ? "" : bill.reference),
    text: `${bill.carrier}'s tariff allows a charge for ${inTradeCase(service.element)}, at a price that depends on the case. Does your order or contract give this price?`,
    choices: claimOrAccept("No, claim it", "Yes, accept it"),
    isLasting,
  };
}

/** The part of the line that a filed price does explain. */
function explained(line: Charge, { costAt }: Charges): Cents {
  const pricings = isAmbiguous(line) ? (line.meanings ?? []).map(({ pricingAt }) => pricingAt(0)) : [];
  const rates = [line.rate, ...pricings.map((pricing) => ("rate" in pricing ? pricing.rate : undefined))];
  const costs = rates.map((rate) => (rate ? (costAt(line, rate.value) ?? 0) : 0));
  return Math.max(0, ...costs.filter((cost) => cost <= line.billed));
}

export const unpriced: Rule<Charges> = function* (context) {
  for (const line of context.charges) {
    const { verdict, pricing, service, bill } = line;
    if (service.jurisdiction !== "intrastate" || (verdict !== "not in tariff" && verdict !== "unverified")) continue;
    const status = pricing?.status === "unverified" ? pricing.rateStatus : undefined;
    const allowance = allowanceFor(line, context);
    if (!allowance && verdict === "not in tariff") {
      const reason = line.verdictReason ?? line.reason;
      yield objection("tariff", line, 0, { reason, source: line.source, lacks: "rate source", caveats: CAVEATS });
    } else if (allowance || status === "individual case" || status === "formula" || line.rate?.orMore) {
      const label = `${bill.carrier} ${bill.state}`;
      const due = explained(line, context);
      const lack =
        due > 0
          ? `The ${label} tariff's prices explain only part of this charge`
          : `The ${label} tariff gives no price for ${inTradeCase(service.element)}`;
      const yet = allowance?.isPassedOn
        ? "we have not seen another carrier's bill for it"
        : "we know of no other basis for the amount";
      yield objection("unpriced", line, due, {
        reason: `${lack}, and ${yet}.`,
        source: allowance ? `${label} §${allowance.section}` : line.source,
        lacks: allowance?.isPassedOn ? "other carrier's bill" : "rate source",
        doubt: allowance ? allowanceDoubt(allowance, bill) : caseByCase(line),
      });
    }
  }
};
