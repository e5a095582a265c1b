import { type Day, dayOf } from "./calendar";

/** By the user's own clock, which no worksheet function reads. It is written as a fixed date, never as TODAY(). */
export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}
