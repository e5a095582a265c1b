import type { Bill } from "../../audit/line";

/** The same for an invoice on every check. One without a number goes by its date. */
export function keyOfBill({ carrier, state, account, number, date }: Bill): string {
  return [carrier, state, account, number || date].join("|");
}
