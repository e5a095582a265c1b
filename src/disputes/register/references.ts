// Finds the invoices that a credit, a payment or a late fee names.
import { type Invoice, isOnSameAccount, listIn } from "./history";
import { numberKey, strictNumberKey } from "./register";

const WORD = /[a-z\d]+(?:[-_.][a-z\d]+)*/gi;
const CUE = /^(?:inv|invoices?|bills?|stmt|statements?|re|ref|reference|no|number|disputes?|claims?)$/i;
const JOINT = /^(?:and|for|on|of|to)$/i;
/** A shorter number may be a year or a count of minutes, unless a word before it says otherwise. */
const SURE_DIGITS = 5;

export interface References {
  known: Invoice[];
  /** What reads as an invoice's number, where the register has no such invoice. */
  unknown: string[];
}

export class InvoiceNumbers {
  private readonly byNumber = new Map<string, Invoice[]>();

  constructor(private readonly history: readonly Invoice[]) {
    for (const invoice of history) listIn(this.byNumber, numberKey(invoice.invoice)).push(invoice);
  }

  find(number: string, from: Invoice): Invoice | undefined {
    const alike = this.byNumber.get(numberKey(number)) ?? [];
    const exact = alike.filter(({ invoice }) => strictNumberKey(invoice) === strictNumberKey(number));
    const sharing = exact.length > 0 ? exact : alike;
    return sharing.find((each) => isOnSameAccount(each, from)) ?? (sharing.length === 1 ? sharing[0] : undefined);
  }

  private scan(text: string, from: Invoice, isList: boolean): References {
    const found: References = { known: [], unknown: [] };
    const words = [...text.matchAll(WORD)];
    let isCued = isList;
    for (let at = 0; at < words.length; at++) {
      const { 0: word, index } = words[at] as RegExpExecArray;
      isCued ||= text[index - 1] === "#";
      // "EX 301" and "2024/0301" are one number in several words.
      const longer = [3, 2].find((count) => {
        const last = words[at + count - 1];
        const run = last && text.slice(index, last.index + last[0].length);
        return run && /^(?:[a-z]+ )?[^ ,]+$/i.test(run) && this.find(run, from);
      });
      const number = longer
        ? words
            .slice(at, at + longer)
            .map(([each]) => each)
            .join("")
        : word;
      const isFigure = /^[\d.]+$/.test(number) && !longer;
      const isAmount = isFigure && (text[index - 1] === "$" || /\.\d\d$/.test(number));
      const isDate =
        !longer &&
        (/^\d{4}-\d\d(?:-\d\d)?$/.test(word) || (isFigure && /^\/\d\d?\b/.test(text.slice(index + word.length))));
      const isLikely = !isAmount && (isCued || !isFigure || number.length >= SURE_DIGITS);
      const invoice = isLikely ? this.find(number, from) : undefined;
      if (invoice) found.known.push(invoice);
      else if (isCued && !isAmount && !isDate && /\d\d/.test(word)) found.unknown.push(word);
      at += (longer ?? 1) - 1;
      isCued = isList || CUE.test(word) || (isCued && (JOINT.test(word) || invoice !== undefined));
    }
    return found;
  }

  /** The invoices that a line names, oldest first. Its own counts only where it names no other. */
  in({ description, refersTo = "" }: { description: string; refersTo?: string }, from: Invoice): References {
    const whole = refersTo ? this.find(refersTo, from) : undefined;
    const listed = whole ? { known: [whole], unknown: [] } : this.scan(refersTo, from, true);
    const written = this.scan(description, from, false);
    // A reference that the description does not bear out is the user's correction.
    const isCorrected = listed.known.some((each) => !written.known.includes(each));
    const named = new Set(isCorrected ? listed.known : written.known);
    if (named.size > 1) named.delete(from);
    return {
      known: named.size > 1 ? this.history.filter((each) => named.has(each)) : [...named],
      unknown: isCorrected
        ? listed.unknown
        : written.unknown.length > 0 || named.size > 0
          ? written.unknown
          : listed.unknown,
    };
  }
}
