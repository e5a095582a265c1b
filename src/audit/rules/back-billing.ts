// Service that ended before the tariff's limit on late billing.
import { formatDay } from "../../values/calendar";
import type { Charges } from "../charges";
import type { Rule } from "../rule";
import { objection } from "./objection";

export const backBilling: Rule<Charges> = function* ({ charges, tariffOf }) {
  for (const line of charges) {
    const { bill, service } = line;
    if (!bill.backBilling || service.to >= bill.backBilling.limit || service.jurisdiction === "interstate") continue;
    const { limit, source } = bill.backBilling;
    const tariff = tariffOf(line);
    const term = tariff?.data.terms["back-billing months"];
    const reason = `The service ended on ${formatDay(service.to)}, and this invoice may bill none before ${formatDay(limit)}.`;
    yield objection("back-billing", line, 0, { reason, source, caveats: term && tariff.cite(term).caveats });
  }
};
