// From Sansay's support page on the first 20 fields, and Freeside's importer.
import type { Vendor } from "./vendor";

export const SANSAY: Vendor = {
  name: "Sansay",
  shape: { 2: /^V\d+\.\d+/, 7: "stamp" },
  columns: { id: 5, start: 7, answer: 8, end: 9, zone: 10, calling: 16, called: 18, talk: 54 },
  types: [
    { when: { 3: /^(?!R$)[A-Z]$/ }, isNoCall: true },
    // An earlier try of a call that has a final route too.
    { when: { 52: /^I$/ }, isNoCall: true },
  ],
  unconfirmed: ["an unanswered call has NA for its answer"],
};
