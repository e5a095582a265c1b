// A few units at dollars each are no minutes, whatever the wording says. The line may be a circuit or a lump sum.
import { isPerMinute } from "../../catalog/elements";
import type { Charges } from "../charges";
import type { CheckedLine } from "../line";
import { claimOrAccept, questionId, type Rule } from "../rule";

const MOST_UNITS = 100;
const LEAST_CENTS_EACH = 100;

function looksFlat({ service, quantity, billed }: CheckedLine): boolean {
  if (!service || !quantity || quantity > MOST_UNITS || !isPerMinute(service.element)) return false;
  return (billed ?? 0) >= Math.abs(quantity) * LEAST_CENTS_EACH;
}

/** Turns what a rule would claim on such a line into a question. Its own arithmetic holds either way. */
export function unlessFlat(rule: Rule<Charges>): Rule<Charges> {
  return function* (context) {
    for (const remark of rule(context)) {
      if (
        remark?.kind !== "objection" ||
        remark.doubt ||
        remark.ground === "arithmetic" ||
        !remark.lines.some(looksFlat)
      ) {
        yield remark;
        continue;
      }
      const doubt = {
        id: questionId("flat-charge", remark.bill, remark.bill.reference),
        text: "A line reads as a charge by the minute, but bills a few units at a dollar or more each. It may be a circuit or a lump sum. Is its quantity really minutes?",
        choices: claimOrAccept("Yes, claim the difference", "No, accept it"),
        isLasting: false,
      };
      yield { ...remark, doubt };
    }
  };
}
