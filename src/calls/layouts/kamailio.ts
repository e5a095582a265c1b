// From the acc module's guide and tables, in the repositories of Kamailio and OpenSIPS.
import type { Vendor } from "./vendor";

const LOCAL = "its stamps are local time";

export const KAMAILIO: Vendor[] = [
  {
    name: "Kamailio or OpenSIPS acc",
    marks: ["method", "callid", "sip_code", "time"],
    columns: {
      event: "method",
      call: "callid",
      status: "sip_code",
      answer: "time",
      talk: "duration",
      ring: "setuptime",
    },
    unconfirmed: [LOCAL],
  },
  {
    name: "Kamailio acc_cdrs",
    marks: ["start_time", "end_time", "duration", "src_user"],
    columns: { answer: "start_time", talk: "duration" },
    unconfirmed: [LOCAL, "cdr_start_on_confirmed is 1, without which the durations include ringing"],
  },
];
