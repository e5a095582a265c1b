// The rows with an amount that no tariff prices: taxes, payments, credits and the like.
import type { DateOrder } from "../../tables/column-dates";
import type { Cents } from "../../values/money";
import { type AccountKind, type EntryContext, otherEntry, type OtherEntry } from "../entry";
import { datesIn, referenceIn } from "../fields/invoice-facts";
import { type Label, readLabel } from "../fields/labels";
import { dayIn } from "../fields/period";
import type { SectionFacts } from "../fields/section-facts";

const NOTES: Record<AccountKind, string> = {
  tax: "A tax, which the tariff does not price.",
  payment: "A payment.",
  balance: "An earlier balance.",
  adjustment: "An adjustment or a credit.",
  "late fee": "A late fee.",
};
const GIVEN_BACK = /\b(?:credit|refund|adjust|adj\b|rebate|discount|allowance|waive|settle|correction|dispute)/i;

/** A row's label. Money that comes back may be worded freely, since it hides no charge, and so may what a heading explains. */
export function labelOf(text: string, amount: Cents | null, heading: SectionFacts["kind"]): Label | undefined {
  const label = readLabel(text);
  const isBack = (amount ?? 0) < 0 && GIVEN_BACK.test(text);
  if (label && !(isBack && label.kind === "late fee")) return label;
  const kind = isBack ? "adjustment" : heading && heading in NOTES && text ? (heading as AccountKind) : undefined;
  return kind && { kind, isSum: false };
}

/** `words` are all the row's, among which may be a date and an earlier invoice. */
export function accountEntry(
  context: EntryContext,
  kind: AccountKind,
  amount: Cents | null,
  words: string,
  order: DateOrder,
): OtherEntry {
  // A credit may be printed without its sign.
  const isCredit = kind === "adjustment" && /credit|refund/i.test(words) && !/debit|revers|\band\b|s\//i.test(words);
  const entry = otherEntry(context, kind, NOTES[kind], amount && isCredit ? -Math.abs(amount) : amount);
  if (kind !== "tax") entry.refersTo = referenceIn(words);
  entry.date = dayIn(datesIn(words)[0], order);
  return entry;
}
