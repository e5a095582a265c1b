// From Ribbon's CDR field descriptions for the SBC Core.
import type { Vendor } from "./vendor";

const began = { zone: 5, date: 6, start: 7 };

export const RIBBON: Vendor = {
  name: "Ribbon (Sonus)",
  shape: { 1: /^(?:START|STOP|ATTEMPT|INTERMEDIATE)$/, 6: "stamp" },
  columns: { ...began, ring: 10, end: 12, talk: 14, calling: 20, called: 21 },
  types: [
    { when: { 1: /^ATTEMPT$/ }, columns: { ...began, end: 10, calling: 17, called: 18 }, isUnanswered: true },
    { when: { 1: /^(?!STOP$)[a-z]/i }, isNoCall: true },
  ],
  unit: "hundredths",
  unconfirmed: ["its durations are hundredths of a second", "its stamps are in the zone that each record names"],
};
