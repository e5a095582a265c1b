// Category 11 of the carriers' Exchange Message Interface, from emi11.h in lochnerr/odbclib and Freeside's importer.
// Modules follow position 210, and are not read.
import type { Vendor } from "./vendor";

const STAMP = "20{7-8}-{9-10}-{11-12} {55-56}:{57-58}:{59-60}";
const [TOLL_FREE, NO_ANSWER] = [/^110105/, /^2/];

export const EMI: Vendor = {
  name: "EMI category 11",
  cut: {
    width: 210,
    // The last cell is the whole record, which is what tells a repeat.
    cells: ["{1-6}", STAMP, ..."{15-24} {30-39} {40} {61-67} {99} {150-156} {157-166} {172-181} {1-210}".split(" ")],
  },
  shape: { 1: /^11\d{4}$/, 2: "stamp", 8: /^\d{7}$/ },
  columns: { start: 2, calling: 3, called: 4, direction: 5, seizure: 6, talk: 8, jip: 9, lrn: 10 },
  types: [
    // Headers and trailers, and the query that goes with a toll-free call.
    { when: { 1: /^(?:20\d{4}|110125)/ }, isNoCall: true },
    { when: { 1: /^(?!11)\d/ }, isUnknown: true },
    { when: { 1: TOLL_FREE, 7: NO_ANSWER }, isTollFree: true, isUnanswered: true },
    { when: { 1: TOLL_FREE }, isTollFree: true },
    { when: { 7: NO_ANSWER }, isUnanswered: true },
  ],
  directions: { 1: "originating", 2: "terminating" },
  unit: "emi",
  unconfirmed: [
    "its stamps are local time",
    "positions 61 to 67 are the seizure time",
    "position 40 is 1 for originating and 2 for terminating",
  ],
};
