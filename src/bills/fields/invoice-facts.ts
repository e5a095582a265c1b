// What a row says of its invoice, in labelled cells or in prose.
import type { DateOrder } from "../../tables/column-dates";
import type { Day } from "../../values/calendar";
import type { Decimal } from "../../values/decimal";
import { attempt, known } from "../../values/errors";
import { readPercent, scaleOf } from "../../values/percent";
import type { InvoiceHeading } from "../entry";
import { DATE, DATES, dayIn } from "./period";

export interface InvoiceFacts {
  number?: string | undefined;
  /** The account's number where the invoice has one of its own, and else the invoice's. */
  billNumber?: string | undefined;
  /** It stands for the number where the bill has no other. */
  reference?: string | undefined;
  account?: string | undefined;
  date?: Day | undefined;
  dueDate?: Day | undefined;
  /** The ends of a period, where each has a label of its own. */
  from?: Day | undefined;
  to?: Day | undefined;
}

const GAP = "[\\s.:#-]*";
const NUMBER = "(?:\\.? ?(?:number|num|nbr|no|id|ref(?:erence)?)\\b| ?#)";
const CODE = "((?=[\\w/.-]*\\d)\\w(?:[\\w/.-]*\\w)?)";
const SPACED_CODE = `((?:[a-z]{1,3} )?(?=[\\w-]*\\d)[\\w-]+(?: (?=[\\w-]*\\d)[\\w-]+)*)`;
/** A number or a date after one of these words is not this invoice's own. */
const ANOTHERS =
  /\b(?:previous|prev|prior|last|original|next|credit|adj|adjustment|refund|dispute|claim|payment|replaces|bank|routing|ach|wire)\b[^\t]{0,30}$/i;
const labelled = (label: string, value: string): RegExp => new RegExp(`(?:${label})${GAP}(?:is )?${value}`, "gi");

function ownValue(text: string, pattern: RegExp): string | undefined {
  return [...text.matchAll(pattern)].find(
    ({ index }) => pattern === DAYS.dueDate || !ANOTHERS.test(text.slice(0, index + 1)),
  )?.[1];
}

const CODES = {
  number: labelled(
    `\\b(?:invoice|inv|statement|stmt|document|doc(?=${NUMBER}))\\b${NUMBER}?`,
    `(?!(?!\\d{8})${DATE}(?![\\w-])|\\d+\\.\\d\\d\\b)${CODE}`,
  ),
  billNumber: labelled(`\\bbill${NUMBER}`, SPACED_CODE),
  reference: labelled(`(?:^|\\t)(?:our )?ref(?:erence)?\\b${NUMBER}?`, CODE),
  account: labelled(`\\b(?:account|acct|ban|customer(?=${NUMBER}))\\b${NUMBER}?(?: \\(ban\\))?`, SPACED_CODE),
};
const DAYS = {
  date: labelled(
    "(?:invoice|inv|bill|billing|statement|stmt|document|doc|issue)\\.? (?:date|dt)|date (?:of (?:invoice|bill|issue)|issued|billed)|\\bdated|issued(?: on)?|(?:billed|rendered) on|(?:^|\\t)date|(?:invoice|statement|bill) (?:no\\.? |#)?\\S*\\d\\S*,? (?:of|on)",
    `(${DATE})`,
  ),
  dueDate: labelled("\\bdue(?: date| on| by)?|pay(?:able)? by", `(${DATE})`),
  from: labelled(
    "(?:usage|period|service|billing) (?:from|start|begin)\\w*(?: date)?|(?:^|\\t)(?:from|start)(?: date)?",
    `(${DATE})`,
  ),
  to: labelled(
    "(?:usage|period|service|billing) (?:to|thru|through|end)\\w*(?: date)?|(?:^|\\t)(?:to|thru|through|end)(?: date)?",
    `(${DATE})`,
  ),
};
export const FACTOR =
  /\b(?:(piu|percent(?:age)?(?: of)? interstate(?: us\w+)?)|(pvu|percent voip(?: us\w+)?)|(bip|billing percentage))(?: \(\w+\)| factor| of)?[\s:=%]*(\d*\.?\d+ ?%?)/gi;

export function invoiceFactsIn(text: string, order: DateOrder): InvoiceFacts {
  const facts: InvoiceFacts = {};
  if (!/\d/.test(text)) return facts;
  for (const key of ["number", "billNumber", "reference", "account"] as const) {
    const code = ownValue(text, CODES[key]);
    if (code) facts[key] = code;
  }
  for (const key of ["date", "dueDate", "from", "to"] as const) {
    const day = dayIn(ownValue(text, DAYS[key]), order);
    if (day) facts[key] = day;
  }
  return facts;
}

export function factorsIn(text: string): InvoiceHeading["factors"] | undefined {
  const found = [...text.matchAll(FACTOR)];
  const scale = scaleOf(found.map(([, , , , value = ""]) => value));
  const pairs = found.map(([, piu, pvu, , value = ""]): [string, Decimal | undefined] => [
    piu ? "piu" : pvu ? "pvu" : "bip",
    known(attempt(() => readPercent(value, "", scale))),
  ]);
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

const REFERENCE = new RegExp(`\\b(?:invoice|inv|bill|re)\\b${NUMBER}?${GAP}(?!${DATE})${CODE}`, "i");

/** The earlier invoice that a credit, a payment or a late fee names. */
export function referenceIn(text: string): string {
  return REFERENCE.exec(text)?.[1] ?? /\b[A-Z]+\d*-\d[\w-]*/.exec(text.replace(DATES, ""))?.[0] ?? "";
}

export function datesIn(text: string): string[] {
  return text.match(DATES) ?? [];
}
