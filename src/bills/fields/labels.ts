// Tells totals, taxes, payments and balances by their labels. Every word must fit: a loose match would hide a charge.
import type { Cell } from "../../values/cell";
import { memoize } from "../../values/memoize";
import { STATE_SPELLINGS } from "../../values/states";
import type { AccountKind } from "../entry";
import { wordsOf } from "./descriptions";

export type Label =
  | { kind: AccountKind }
  /** `scope` holds the words that say what is added up, such as an element or an end office. */
  | { kind: "total"; scope: readonly string[]; isPartial: boolean };

const LONGEST_LABEL = 120;
const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

const ANYWHERE = wordSet(
  "and of on for the this as at to no ref jan feb mar apr may jun jul aug sep sept oct nov dec january february march " +
    `april june july august september october november december ${wordsOf(Object.entries(STATE_SPELLINGS).flat(2).join(" ")).join(" ")}`,
);

const KINDS: readonly { kind: AccountKind; needs: RegExp; allows: ReadonlySet<string> }[] = [
  {
    kind: "balance",
    needs: /\b(?:previous|prior|opening|beginning|outstanding|unpaid|past due|forward|fwd|last)\b/,
    allows: wordSet(
      "previous prior opening beginning outstanding unpaid past due forward fwd last balance bal brought carried amount from bill invoice statement",
    ),
  },
  {
    kind: "payment",
    needs: /\b(?:payments?|pymt|pmt|paid)\b/,
    allows: wordSet(
      "payment payments pymt pmt paid amount received rcvd applied posted thank thanks you check cheque ach eft wire transfer lockbox card credit credits by via last previous prior less electronic online account number invoice inv",
    ),
  },
  {
    kind: "tax",
    needs: /\b(?:tax|taxes|vat|f?usf|universal service)\b/,
    allows: wordSet(
      "tax taxes vat usf fusf universal service fund federal fed state local county city municipal district sales use excise gross receipts utility users privilege franchise business occupation b o telecom telecommunications communications 911 e911 government governmental regulatory fee fees surcharge surcharges other",
    ),
  },
];

const TOTAL =
  /^(?:(?:grand|sub|invoice|page|section|running|net) ?)?totals?\b|\b(?:sub)?totals?$|^(?:(?:total|net|new|ending|closing|current) )?(?:balance|(?:amount|balance) (?:now )?due)$|^(?:current|new) charges$|^(?:please )?pay this amount$|^invoice amount$|^sum$/;
const TOTAL_WORDS = wordSet(
  "total totals subtotal subtotals sub grand invoice bill page section running net new ending closing current balance amount now due charges charge " +
    "billed please pay this sum all usd for of the and before after including excluding incl excl tax taxes payable",
);
const PARTIAL = /\b(?:sub ?totals?|page|section)\b/;

export const readLabel = memoize((cell: Cell): Label | undefined => {
  if (typeof cell !== "string" || cell.length > LONGEST_LABEL) return undefined;
  const words = wordsOf(cell);
  const text = words.filter((word) => !/^\d+$/.test(word)).join(" ");
  const fits = (allows: ReadonlySet<string>): boolean =>
    words.every((word) => allows.has(word) || ANYWHERE.has(word) || /^[a-z]{0,3}\d+$/.test(word));
  const entry = KINDS.find(({ needs, allows }) => needs.test(text) && fits(allows));
  if (entry) return { kind: entry.kind };
  if (!TOTAL.test(text)) return undefined;
  const scope = words.filter((word) => !TOTAL_WORDS.has(word));
  return { kind: "total", scope, isPartial: scope.length > 0 || PARTIAL.test(text) };
});

const SCOPE_WORDS = wordSet(
  "usage switched access monthly recurring non nonrecurring one time other credits adjustments payments fees surcharges minutes mou queries " +
    "originating terminating orig term 8yy interstate intrastate voip end office state carrier account ban period month mrc nrc occ",
);

/** Whether a word beside "total" is one that a total would have, and a product's name would not. */
export function isScopeWord(word: string): boolean {
  return SCOPE_WORDS.has(word) || ANYWHERE.has(word) || /\d/.test(word);
}
