// Tells totals, taxes, payments and the like by their labels. Every word must fit: a loose match would hide a charge.
import type { Cell } from "../../values/cell";
import { memoize } from "../../values/memoize";
import { STATE_SPELLINGS } from "../../values/states";
import type { AccountKind } from "../entry";
import { wordsOf } from "./descriptions";

/** Whether a total says that it covers the whole invoice, or a part of it, or says neither. */
export type Reach = "invoice" | "part" | "unsaid";

export type Label =
  | { kind: AccountKind; isSum: boolean }
  /** `scope` holds the words that say what is added up, such as an element or an end office. */
  | { kind: "total"; scope: readonly string[]; reach: Reach };

const LONGEST_LABEL = 120;
const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

const ANYWHERE = wordSet(
  "and of on for the this as at to no re ref from total invoice inv bill amount jan feb mar apr may jun jul aug sep sept oct nov dec january february march " +
    `april june july august september october november december ${wordsOf(Object.entries(STATE_SPELLINGS).flat(2).join(" ")).join(" ")}`,
);

/** Where `allows` is missing, the words that are needed say enough. */
const KINDS: readonly { kind: AccountKind; needs: RegExp; allows?: ReadonlySet<string> }[] = [
  {
    kind: "late fee",
    needs:
      /\b(?:late (?:pay\w* |pmt )?(?:fee|charge|chg|penalt|interest)|finance charge|collection (?:fee|charge|cost)|lpc\b|interest (?:on|charge)|interest$)/,
  },
  {
    kind: "balance",
    needs: /\b(?:previous|prev|prior|opening|beginning|outstanding|unpaid|past due|forward|fwd|last)\b/,
    allows: wordSet(
      "previous prev prior opening beginning outstanding unpaid past due forward fwd last balance bal brought carried statement month s",
    ),
  },
  {
    kind: "payment",
    needs: /\b(?:payments?|pymt|pmt|paid|remittance)\b/,
    allows: wordSet(
      "payment payments pymt pmt paid remittance received rcvd applied posted thank thanks you your check cheque chk ach eft wire transfer lockbox card credit credits by via last previous prior less electronic online account number since through thru",
    ),
  },
  {
    kind: "adjustment",
    needs: /\b(?:adjustments?|adj|credits?|refund)\b/,
    allows: wordSet(
      "adjustment adjustments adj credit credits debit refund applied billing dispute disputed claim settlement memo prior previous period balance misc miscellaneous other account reversal",
    ),
  },
  {
    kind: "tax",
    needs: /\b(?:tax|taxes|vat|f?usf|universal service)\b/,
    allows: wordSet(
      "tax taxes vat usf fusf universal service fund federal fed state local county city municipal district sales use excise gross receipts utility utilities users privilege franchise business occupation b o telecom telecommunications communications 911 e911 government governmental regulatory fee fees surcharge surcharges other",
    ),
  },
];

const TOTAL =
  /^(?:(?:grand|sub|invoice|page|section|running|net) ?)?(?:totals?|tot|ttl)\b|\b(?:sub)?totals?(?: (?:for|this) .*)?$|^(?:(?:total|net|new|ending|closing|current) )?(?:balance|(?:amount|balance) (?:now )?(?:due|payable))(?: by.*)?$|^(?:current|new) charges$|^(?:please )?pay this amount$|^please pay$|^invoice amount$|^(?:amount|charges) this (?:bill|invoice)$|^sum\b/;
const RUNNING = /^(?!bal|prev|prior).*\b(?:carried|brought) (?:forward|fwd|over)\b|\bcontinued\b/;
const TOTAL_WORDS = wordSet(
  "total totals tot ttl subtotal subtotals sub grand invoice bill page section running net new ending closing current balance amount now due charges charge " +
    "billed please pay this sum all usd for of the and by before after including excluding incl excl tax taxes payable",
);
const PARTIAL = /\b(?:sub ?totals?|page|section|running)\b/;
const WHOLE = /\b(?:grand|invoice|bill|due|pay|payable|current|new)\b/;

export const readLabel = memoize((cell: Cell): Label | undefined => {
  if (typeof cell !== "string" || cell.length > LONGEST_LABEL) return undefined;
  // A reference, such as EX24-0001, counts as a number.
  const words = wordsOf(cell.replace(/\b[a-z]+-(?=\d)/gi, ""));
  const text = words.filter((word) => !/^\d+$/.test(word)).join(" ");
  const fits = (allows: ReadonlySet<string>): boolean =>
    words.every((word) => allows.has(word) || ANYWHERE.has(word) || /\d/.test(word));
  if (RUNNING.test(text)) return { kind: "total", scope: [], reach: "part" };
  const isSum = TOTAL.test(text);
  const entry = KINDS.find(({ needs, allows }) => needs.test(text) && (allows ? fits(allows) : !/\bincl/.test(text)));
  if (entry) return { kind: entry.kind, isSum };
  if (!isSum) return undefined;
  const scope = wordsOf(cell.replace(/\b(?:by|(?:invoice|bill) (?:no\W*|#)?\S*\d).*/i, "")).filter(
    (word) => !TOTAL_WORDS.has(word),
  );
  return {
    kind: "total",
    scope,
    reach: scope.length > 0 || PARTIAL.test(text) ? "part" : WHOLE.test(text) ? "invoice" : "unsaid",
  };
});

const SCOPE_WORDS = wordSet(
  "usage switched access monthly recurring non nonrecurring one time other credits adjustments payments fees surcharges minutes mou queries charges " +
    "originating terminating orig term 8yy interstate intrastate voip end office state carrier account ban period month mrc nrc occ local transport zone",
);

/** Whether a word beside "total" is one that a total would have, and a product's name would not. */
export function isScopeWord(word: string): boolean {
  return SCOPE_WORDS.has(word) || ANYWHERE.has(word) || /\d/.test(word);
}
