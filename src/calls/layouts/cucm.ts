// From Cisco's CDR field descriptions, with the column names that public importers use.
import type { Vendor } from "./vendor";

export const CUCM: Vendor = {
  name: "Cisco CUCM",
  marks: ["callingPartyNumber", "dateTimeConnect"],
  columns: { talk: "duration", call: "globalCallID_callId" },
  types: [{ when: { cdrRecordType: /^[02]$/ }, isNoCall: true }],
  isUtc: true,
  unconfirmed: ["the outpulsed numbers are those sent to the network", "a connect time of 0 means no answer"],
};
