// A stated total above its lines. A page may have been lost or misread, so it is asked about.
import { formatCents } from "../../values/money";
import type { Charges } from "../charges";
import { claimOrAccept, questionId, type Rule } from "../rule";
import { THE_INVOICE } from "./objection";

export const total: Rule<Charges> = function* ({ check }) {
  const short = check.proofs.filter(({ missing }) => missing > 0);
  if (short.length === 0) return;
  const bills = new Map(check.bills.map((bill) => [`${bill.number}|${bill.account}|${bill.carrier}`, bill]));
  const totals = check.lines.filter(({ kind }) => kind === "total");
  for (const { invoice, stated = 0, read, missing, gaps } of short) {
    const only = check.bills.length === 1 ? check.bills[0] : undefined;
    const bill = bills.get(`${invoice.number}|${invoice.account}|${invoice.carrier}`) ?? only;
    if (!bill) continue;
    const sums = `states a total of ${formatCents(stated)}, and its lines add up to ${formatCents(read)}`;
    yield {
      kind: "objection",
      ground: "total",
      bill,
      lines: totals
        .filter((line) => gaps.some(({ origin, row }) => origin === line.origin && row === line.row))
        .slice(0, 1),
      excess: missing,
      reason: `The invoice ${sums}.`,
      source: THE_INVOICE,
      doubt: {
        id: questionId("total", bill, bill.reference),
        text: `The invoice ${sums}. Compare the lines that were read with the bill. Are they all there?`,
        choices: claimOrAccept("Yes, claim the difference", "No, some are missing"),
        isLasting: false,
      },
    };
  }
};
