// What db_flatstore writes for the acc module. The order is from modules/acc/acc.c in the OpenSIPS repository.
import { COUNT, type Vendor } from "./vendor";

const shape = { 1: /^(?:INVITE|BYE)$/, 5: /^\d{3}$/, 7: "stamp" } as const;
/** Each site adds its own columns after the seventh. */
const columns = { event: 1, call: 4, status: 5, answer: 7, calling: "#1", called: "#2" };
const unconfirmed = ["the first two columns of telephone numbers are the calling and the called one"];

export const OPENSIPS: Vendor[] = [
  { name: "OpenSIPS flat file", shape, columns, unconfirmed },
  // Such a row ends with the setup time, the time of creation, and the duration in seconds and in milliseconds.
  {
    name: "OpenSIPS flat file with durations",
    shape: { ...shape, [-4]: /^\d{1,4}$/, [-3]: /^1\d{9}$/, [-2]: /^\d{1,6}$/, [-1]: COUNT },
    columns: { ...columns, ring: -4, talk: -2 },
    unconfirmed,
  },
];
