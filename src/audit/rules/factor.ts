// A printed PIU, PVU or BIP that a line does not apply.
import { formatCents } from "../../values/money";
import { listOf } from "../../values/names";
import { type Charge, isAmbiguous } from "../charge";
import type { Charges } from "../charges";
import { amountWith, type Omission } from "../factor-use";
import { claimOrAccept, type Doubt, questionId, type Rule } from "../rule";
import { isByContract, objection, THE_INVOICE } from "./objection";

function alreadyApplied({ bill }: Charge, { names }: Omission): Doubt {
  const isBip = names.every((name) => name === "BIP");
  const [name, whole] = isBip ? ["BIP", "miles"] : ["PIU or PVU", "quantities"];
  return {
    id: questionId(isBip ? "bip-applied" : "factor-applied", bill),
    text: `${bill.carrier} prints a ${name} that no line applies. Are the ${whole} on its bills the whole, before that factor?`,
    choices: claimOrAccept("Yes, claim the difference", "No, they are the share already"),
    isLasting: true,
  };
}

function unidentified({ bill }: Charge, section: string): Doubt {
  return {
    id: questionId("unidentified", bill, bill.reference),
    text:
      `${bill.carrier} bills more terminating minutes as intrastate than the PIU gives. It may, where many calls do not show ` +
      `where they came from (§${section}). Did nearly all of your calls carry the caller's number?`,
    choices: claimOrAccept("Yes, claim the difference", "No, accept the minutes"),
    isLasting: false,
  };
}

export const factor: Rule<Charges> = function* ({ omissions, tariffOf }) {
  for (const [line, omission] of omissions) {
    const { names, factors, excuse } = omission;
    const rate = line.expected === null || isAmbiguous(line) ? line.billedRate : (line.rate?.value ?? line.billedRate);
    // What is above a federal ceiling is claimed already, so the doubt is on the rest.
    const cap = excuse && !isByContract(line) && line.cap?.ceiling.gt(0) ? line.cap.ceiling : undefined;
    const due = rate && amountWith(line, factors, cap?.lt(rate) ? cap : rate);
    if (due === undefined) continue;
    const reason = `The amount does not apply the ${listOf(names, "and")} that the invoice states. With ${names.length > 1 ? "them" : "it"} the line comes to ${formatCents(due)}.`;
    const section = tariffOf(line)?.data.terms["unidentified floor"]?.section ?? "";
    const isFloor = excuse?.cause === "unidentified";
    const doubt = excuse && (isFloor ? unidentified(line, section) : alreadyApplied(line, omission));
    yield objection("factor", line, due, {
      reason,
      source: THE_INVOICE,
      lacks: isFloor ? "call detail" : undefined,
      doubt,
    });
  }
};
