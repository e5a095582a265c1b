// From the README of Flowroute's Python SDK and its support article on CDR exports.
import type { Vendor } from "./vendor";

export const FLOWROUTE: Vendor = {
  name: "Flowroute",
  marks: ["callerid", "billed_duration"],
  columns: { answer: "start_time", talk: "duration" },
  types: [{ when: { result: /^(?!completed)[a-z]/i }, isUnanswered: true }],
  isUtc: true,
};
