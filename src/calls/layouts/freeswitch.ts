// From the documentation of mod_cdr_csv.
import { COUNT, type Vendor, WORD } from "./vendor";

export const FREESWITCH: Vendor = {
  name: "FreeSWITCH",
  shape: { 5: "stamp", 7: "stamp", 8: COUNT, 9: COUNT, 10: WORD },
  columns: { calling: 2, called: 3, start: 5, answer: 6, end: 7, seizure: 8, talk: 9, id: 11, leg: 12 },
  unconfirmed: ["its stamps are local time"],
};
