// From cdr/cdr_csv.c and the CDR specification, in Asterisk's repositories.
import { COUNT, type Vendor, WORD } from "./vendor";

/** A queue writes a row for each agent that it rings, and those that were not answered may carry seconds. */
export const NOT_ANSWERED = /^\s*(?:no ?answer|busy|failed|congestion)/i;

/** Start, answer, end, duration, billsec and the disposition follow each other. */
function startingAt(name: string, start: number): Vendor {
  const [answer, end, seizure, talk, status] = [start + 1, start + 2, start + 3, start + 4, start + 5];
  return {
    name,
    shape: { [start]: "stamp", [end]: "stamp", [seizure]: COUNT, [talk]: COUNT, [status]: WORD },
    columns: { calling: 2, called: 3, start, answer, end, seizure, talk, status, id: 17 },
    types: [{ when: { [status]: NOT_ANSWERED }, isUnanswered: true }],
    idLike: /\d\.\d+$/,
  };
}

export const ASTERISK = [startingAt("Asterisk cdr_csv", 10), startingAt("Asterisk cdr_custom", 9)];
