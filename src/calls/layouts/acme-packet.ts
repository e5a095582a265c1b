// From Oracle's SBC Accounting Guide, and Freeside's importer.
import type { Vendor } from "./vendor";

const STAMP = /^\d\d:\d\d:\d\d\S* \w+ \w{3} +\d\d? \d{4}$/;

export const ACME_PACKET: Vendor = {
  name: "Acme Packet (Oracle)",
  shape: { 1: /^2$/, 14: STAMP, 16: STAMP },
  // A caller's name has quotes of its own, which are not doubled.
  continues: /^""[^"]+$/,
  columns: { calling: 10, called: 11, talk: 13, start: 14, answer: 15, end: 16 },
  types: [{ when: { 1: /^(?!2$)\d+$/ }, isNoCall: true }],
};
