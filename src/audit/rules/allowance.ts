// The charges that a tariff allows without giving their price.
import type { TariffData } from "../../catalog/schema";
import type { Charge } from "../charge";
import type { Charges } from "../charges";
import type { Bill } from "../line";
import { claimOrAccept, type Doubt, questionId } from "../rule";

export type Allowance = TariffData["allowances"][number];

/** One that names no element covers only what the tariff does not price. */
export function allowanceFor(line: Charge, { tariffOf }: Charges): Allowance | undefined {
  const { item, service, verdict } = line;
  if (service.jurisdiction !== "intrastate") return undefined;
  return tariffOf(line)?.data.allowances.find(({ elements, traffic }) => {
    if (traffic && !(service.traffic && traffic.includes(service.traffic))) return false;
    if (!elements) return verdict === "not in tariff";
    return elements.includes(service.element) || (!item.candidates && elements.includes(item.element));
  });
}

export function allowanceDoubt({ name, text, asks, section, isLasting }: Allowance, bill: Bill): Doubt {
  return {
    id: questionId(name, bill, isLasting ? "" : bill.reference),
    text: `${bill.carrier}'s tariff ${text} (§${section}). ${asks}`,
    choices: claimOrAccept("No, claim it", "Yes, accept it"),
    isLasting: isLasting ?? false,
  };
}
