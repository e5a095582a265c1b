// Its billable time is rounded up.
import type { Vendor } from "./vendor";

export const TELNYX: Vendor = {
  name: "Telnyx",
  marks: ["Call duration", "Billable time"],
  columns: { talk: "Call duration" },
};
