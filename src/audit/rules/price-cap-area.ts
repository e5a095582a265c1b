// Terminating charges fell to nothing earlier, and further, in price-cap areas. No bill says whether it is from one.
import { readFederalCap } from "../../catalog/federal-caps";
import { inForce } from "../../catalog/rate";
import { formatDay } from "../../values/calendar";
import { memoize } from "../../values/memoize";
import { elementsOf } from "../charge";
import type { Charges } from "../charges";
import type { Bill } from "../line";
import { claimOrAccept, type Doubt, questionId, type Rule } from "../rule";
import { kindOf } from "./federal-source";
import { isByContract, objection } from "./objection";

const doubtAbout = memoize((bill: Bill): Doubt => ({
  id: questionId("price-cap-area", bill),
  text:
    `${bill.carrier} bills for terminating minutes. These are free where the incumbent is a price-cap carrier, as the large ` +
    `ones are, and the same company owns the tandem and the end office. Is that so for ${bill.carrier} in ${bill.state}?`,
  choices: claimOrAccept("Yes, claim these charges", "No, accept them"),
  isLasting: true,
  isAskedLast: true,
}));

export const priceCapArea: Rule<Charges> = function* ({ book: { catalog }, charges }) {
  const caps = catalog.data.priceCapAreaCaps.map((cap) => readFederalCap(cap, ""));
  for (const line of charges) {
    const { service, bill, item } = line;
    if (service.traffic !== "terminating" || item.isLocal || isByContract(line)) continue;
    const elements = elementsOf(line);
    const cap = caps.find(
      (each) =>
        inForce(each, service.from) && inForce(each, service.to) && elements.some((one) => each.elements.includes(one)),
    );
    const kind = cap && kindOf(catalog, bill.carrier);
    if (!cap || kind === "rate of return") continue;
    const reason = `In a price-cap area this terminating charge has been $0.00 since ${formatDay(cap.from)}, for a carrier that owns the switches.`;
    const source =
      kind === "price cap"
        ? cap.citation.text
        : `${cap.citation.text}; for a competitive carrier, through 51.911 and 61.26`;
    yield objection("federal cap", line, 0, { reason, source, doubt: doubtAbout(bill) });
  }
};
