// From Bandwidth's support article on its call detail records.
import type { Vendor } from "./vendor";

export const BANDWIDTH: Vendor = {
  name: "Bandwidth",
  marks: ["CallStartDateTime", "CallSource", "CallDestination"],
  columns: { answer: "CallStartDateTime", talk: "Duration" },
  isUtc: true,
  isRounded: true,
  unconfirmed: ["a call's start is its answer"],
};
