// Who sent a bill, and for which state.
import type { RateBook } from "../../catalog/find-rate";
import { isBlank } from "../../values/cell";
import { memoize } from "../../values/memoize";
import { type State, stateName, STATES } from "../../values/states";
import type { Settings } from "../options";
import { PROSE } from "./text";

/** A name that may be the sender's. The higher the rank, the surer that is. */
export interface Sender {
  name: string;
  rank: number;
}

export const LETTERHEAD = 2;
const SENDER =
  /\b(?:remit(?:tance)?(?: payments?)? to|payable to|pay to|(?:billed|issued|provided) by|billing (?:company|carrier|entity)|vendor|supplier|provider|biller|c?lec|from)(?: name)?([\s:]+)([^\t]+)/i;
const CARRIER = /\b(?:carrier|company)(?: name)?[\s:]*[:\t]\s*([^\t]+)/i;
export const CUSTOMER =
  /\b(?:(?:bill(?:ed)?|sold|ship|mail|invoice) to|customer(?! (?:serv|care|supp))|attn|attention|account name|prepared for|ixc)\b|(?:^|\t)to\W*[:\t]/i;
const COMPANY =
  /^\W*(\p{L}[\p{L}\d&.,' -]{1,60}?[ ,]+(?:(?:inc|l\.?l\.?c|l\.?p|ltd|corp(?:oration)?|co(?!,? \d)|company|co-?op(?:erative)?|tel(?:ephone|ecom|co)?|(?:tele)?communications?|networks?)\b\.?[ ,]*)+)(?:$|[-–|(:]|invoice|(?:carrier |switched )?access)/iu;
const LONGEST_NAME = 4;
const CLLI = /\b[A-Z]{6}(?=[A-Z]{0,4}\d)[A-Z\d]{2}(?:[A-Z\d]{3})?\b/;

/** The first run of a few words that `find` knows. */
function among<Name>(text: string, find: (words: string) => Name | undefined): Name | undefined {
  const words = text.match(/[\p{L}.]+/gu) ?? [];
  for (const at of words.keys()) {
    for (let size = LONGEST_NAME; size > 0; size--) {
      const name = find(words.slice(at, at + size).join(" "));
      if (name) return name;
    }
  }
  return undefined;
}

export function isCompany(text: string): boolean {
  return COMPANY.test(text) && !PROSE.test(text);
}

/** The names in a row that may be the sender's. `isCustomer` tells the cells that stand under "Bill to". */
export function sendersIn(text: string, book: RateBook, isCustomer: (at: number) => boolean): Sender[] {
  const onFile = (words: string): string | undefined =>
    book.ownRates?.names(words) ? words : book.catalog.carriers.find(words);
  const nameIn = (words: string): string | undefined =>
    among(words, onFile) ?? (isCompany(words) ? COMPANY.exec(words)?.[1]?.replace(/[ ,]+$/, "") : undefined);
  const [sender, carrier] = [SENDER.exec(text), CARRIER.exec(text)?.[1]];
  const isPlain = (words = ""): boolean => /^\p{L}[^\d:]+$/u.test(words) && !CUSTOMER.test(words);
  const [said = "", gap = "", words = ""] = sender ?? [];
  const labelled = nameIn(words) ?? (gap !== " " && isPlain(words) && /^(?:bill|vend|supp|prov)/i.test(said) && words);
  // Money may go to an agent, and on an access bill the "carrier" is often the customer.
  if (labelled) return [{ name: labelled, rank: /^(?:remit|pay)/i.test(said) ? LETTERHEAD : LETTERHEAD + 1 }];
  const cells = text.split("\t");
  return cells.flatMap((cell, at) => {
    const isAfter = CUSTOMER.test(`${cells[at - 1] ?? ""}\t`) && cells[at - 1]?.split(/:\s*\S/).length === 1;
    const own = cell.split(CUSTOMER)[0] ?? "";
    if (isAfter || isCustomer(at) || (/\bacna\b/i.test(cell + (cells[at + 1] ?? "")) && !among(own, onFile))) return [];
    const isLabelled = carrier !== undefined && cell.endsWith(carrier);
    const name = isLabelled ? (nameIn(carrier) ?? (isPlain(carrier) && carrier)) : nameIn(own);
    if (!name || /long distance/i.test(name)) return [];
    return { name, rank: (isLabelled ? !onFile(name) : PROSE.test(own)) ? LETTERHEAD - 1 : LETTERHEAD };
  });
}

export function officeIn(text: string): string | undefined {
  return CLLI.exec(text)?.[0];
}

/** The fifth and sixth characters of an office's CLLI code. */
export const stateOfOffice = memoize((office: string): State | undefined => {
  const code = officeIn(office.toUpperCase())?.slice(4, 6);
  return STATES.names.find((state) => state === code);
});

/** A state that is labelled as one, or that a heading gives for the service. An address gives none. */
export function stateIn(text: string): State | undefined {
  const labelled =
    /\b(?:state(?: of |(?: code)?\s*[-:\t]\s*)|intrastate\W+(?=[A-Z]{2}\W*$))([\p{L}. ]+)/iu.exec(text)?.[1] ?? "";
  const named = (words: string): State | undefined => {
    const state = STATES.find(words);
    return state && stateName(state).toLowerCase() === words.toLowerCase().replace(/\.$/, "") ? state : undefined;
  };
  const isService = /intrastate|access|usage|charges/i.test(text) && !/\d{5}/.test(text);
  const [first = ""] = labelled.split(" ");
  return (
    STATES.find(labelled) ??
    among(labelled, named) ??
    (/^[A-Z]{2}$/.test(first) ? STATES.find(first) : undefined) ??
    (isService ? among(text, named) : named(text))
  );
}

/** Where a bill gives no state: the only one on file for the carrier that it names, unless the user chose both. */
export function usualState(
  named: string | undefined,
  { book: { catalog }, carrier, state }: Settings,
): State | undefined {
  const [only, other] = catalog.tariffs.filter((tariff) => tariff.carrier === named);
  const isChosen = state && (isBlank(carrier) || catalog.carriers.find(carrier) === named);
  return only && !other && !isChosen ? only.state : state;
}
