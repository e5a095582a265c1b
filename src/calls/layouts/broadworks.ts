// From Freeside's importer.
import type { Vendor } from "./vendor";

export const BROADWORKS: Vendor = {
  name: "BroadWorks",
  shape: { 3: /^Normal$/, 10: /^\d{14}/ },
  continues: /(?:^|[^\\])(?:\\\\)*\\$/,
  columns: { id: 1, direction: 6, calling: 7, called: 9, start: 10, answer: 13, end: 14 },
  types: [
    { when: { 1: /^version=/ }, isNoCall: true },
    { when: { 3: /^(?!Normal$)[a-z]/i }, isNoCall: true },
    { when: { 12: /^No/ }, isUnanswered: true },
  ],
  isUtc: true,
  unconfirmed: ["its stamps are UTC"],
};
