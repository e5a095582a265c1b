// The register's reasons, which go to the carrier, and its questions, which go to the user.
import { ACCEPT, type Choice, CLAIM } from "../../audit/finding";
import { claimOrAccept, type Doubt } from "../../audit/rule";
import { formatDay } from "../../values/calendar";
import { formatNumber } from "../../values/decimal";
import { formatCents } from "../../values/money";
import { listOf } from "../../values/names";
import { formatPercent } from "../../values/percent";
import type { UnnamedCredit } from "./credits";
import type { FeeCheck } from "./late-fees";
import type { ChargeRow } from "./register";
import type { Repeat, RepeatDoubt } from "./repeats";
import type { Statement } from "./statement";

export const OUR_RECORD = "and our record of payments";

export const SHARED: Choice = { value: CLAIM, label: "The open disputes in turn" };

function periodOf({ from = 0, to = 0 }: ChargeRow): string {
  return from === to ? formatDay(from) : `${formatDay(from)} to ${formatDay(to)}`;
}

export function repeatReason(row: ChargeRow, { earlier, doubt }: Repeat): string {
  const quantity = earlier.quantity === undefined ? "" : `a quantity of ${formatNumber(earlier.quantity)} and `;
  const billed = `Invoice ${earlier.invoice} billed this charge for ${periodOf(earlier)}, with ${quantity}an amount of ${formatCents(earlier.amount)}.`;
  return doubt === "overlap" ? `${billed} The days that it shares with ${periodOf(row)} are billed twice.` : billed;
}

const DOUBTS: Record<RepeatDoubt, readonly [question: string, accept: string]> = {
  "no circuit": ["Neither names a circuit. Is it the same circuit?", "No, it is another circuit"],
  "other quantity": ["The quantities differ. Is it the same use again?", "No, it is further use"],
  "other price": ["The rate, miles or factor differs. Is it the whole charge again?", "No, it is only the difference"],
  overlap: ["The two periods overlap. Are those days billed twice?", "No, the use is different"],
  reissued: [
    "One may be a copy or a replacement of the other. Does the carrier ask for both?",
    "No, only one is to be paid",
  ],
  credited: ["A credit of that size may have cancelled the first. Does the first still stand?", "No, it was cancelled"],
};

export function repeatDoubt(row: ChargeRow, earlier: ChargeRow, doubt: RepeatDoubt): Pick<Doubt, "text" | "choices"> {
  const [question, accept] = DOUBTS[doubt];
  return {
    text: `Invoice ${row.invoice} bills ${row.description || row.element} for ${periodOf(row)}, and invoice ${earlier.invoice} billed it for ${periodOf(earlier)}. ${question}`,
    choices: claimOrAccept("Yes, it is billed twice", accept),
  };
}

export function creditDoubt({ id, row, on, candidates }: UnnamedCredit): Doubt {
  const choices = candidates.map(({ invoice: { invoice }, open }) => ({
    value: invoice,
    label: `${invoice}, with ${formatCents(open)} open`,
  }));
  const text = `Invoice ${on.invoice} credits ${formatCents(row.amount)} and names no invoice. Which dispute is it for?`;
  const shared = candidates.length > 1 ? [SHARED] : [];
  return { id, text, isLasting: false, choices: [...choices, ...shared, { value: ACCEPT, label: "None of them" }] };
}

const INVOICES_NAMED = 3;

export function feeReason({ invoices, rate, most, withheld }: FeeCheck, { payments }: Statement): string {
  const facts = invoices.slice(-INVOICES_NAMED).map((invoice) => {
    const made = payments
      .of(invoice)
      .map(({ amount, day, isDated }) => `${formatCents(amount)}${isDated && day ? ` on ${formatDay(day)}` : ""}`);
    const paid = made.length > 0 ? `, and we paid ${listOf(made, "and")}` : "";
    return `Invoice ${invoice.invoice} came to ${formatCents(invoice.bill?.billed ?? 0)}${paid}.`;
  });
  if (withheld > 0)
    facts.push(`We disputed and withheld ${formatCents(withheld)}, which bears a fee only if the dispute is lost.`);
  const allowed =
    most > 0 ? `At ${formatPercent(rate)} a month, the fee is at most ${formatCents(most)}.` : "No late fee is owed.";
  return [...facts, allowed].join(" ");
}
