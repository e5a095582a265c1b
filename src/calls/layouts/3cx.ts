// From 3CX's page on its CDR service, whose list of fields is the default order.
import { type Vendor, WORD } from "./vendor";

const EXTENSION = /^Ext\./;

export const THREE_CX: Vendor = {
  name: "3CX",
  marks: ["historyid", "from-no", "to-no"],
  order: "historyid - duration time-start time-answered time-end reason from-no to-no - - dial-no",
  shape: { 3: /^(?:\d+:\d\d:\d\d.*|0\.\d+|0|)$/, 4: "stamp", 6: "stamp", 7: WORD },
  columns: { id: "historyid", talk: "duration", called: "dial-no", sentCalled: "to-no" },
  types: [
    { when: { "from-no": EXTENSION, "to-no": EXTENSION }, isNoCall: true },
    { when: { "from-no": EXTENSION }, direction: "originating" },
    { when: { "to-no": EXTENSION }, direction: "terminating" },
  ],
  isUtc: true,
  unconfirmed: ["its stamps are UTC", "its duration is talk time", "the extension's side shows the direction"],
};
