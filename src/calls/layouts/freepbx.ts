// Asterisk's cdr table. The first 16 columns are those of FreePBX's export; the rest are from public dumps of the table.
import { NOT_ANSWERED } from "./asterisk";
import { COUNT, type Vendor, WORD } from "./vendor";

export const FREEPBX: Vendor = {
  name: "FreePBX or Asterisk table",
  marks: ["dcontext", "billsec", "disposition"],
  order:
    "calldate clid src dst - - - - - duration billsec disposition - - uniqueid - did - - - outbound_cnum - - linkedid",
  shape: { 1: "stamp", 10: COUNT, 11: COUNT, 12: WORD },
  columns: { start: "calldate", sentCalled: "did" },
  types: [{ when: { disposition: NOT_ANSWERED }, isUnanswered: true }],
};
