// From the Call resource in Twilio's Go library.
import type { Vendor } from "./vendor";

export const TWILIO: Vendor = {
  name: "Twilio",
  marks: ["Sid", "AccountSid"],
  columns: { answer: "StartTime", talk: "Duration" },
  types: [{ when: { Status: /^(?!completed)[a-z]/i }, isUnanswered: true }],
  isUtc: true,
  unconfirmed: ["a CSV export has the fields of its API"],
};
