// A dispute's status. Ratebook keeps the first four up to date, and leaves any other word that the user types.
import type { DisputeRow } from "./register";

const FOLLOWED = ["to send", "sent", "part credited", "settled", ""];
const LOST = /^(?:lost|denied|rejected|refused|withdrawn|written off|dropped|cancell?ed)$/i;
const WON = /^(?:settled|closed|resolved|credited|won)$/i;

/** The user has given up what is not credited. */
export function isLost({ status }: DisputeRow): boolean {
  return LOST.test(status);
}

/** Whether the user closed it. A "settled" that the credits bore out when it was written is Ratebook's own. */
export function isClosed(dispute: DisputeRow): boolean {
  const { status, claimed, credited, found, matched } = dispute;
  const isOurs = status === "settled" && (credited >= claimed || (matched ?? 0) >= (found ?? Infinity));
  return isLost(dispute) || (WON.test(status) && !isOurs);
}

export function isSent({ sent, status }: DisputeRow): boolean {
  return sent !== undefined || status.toLowerCase() === "sent";
}

export function statusOf(old: DisputeRow | undefined, claimed: number, credited: number): string {
  if (old && (isClosed(old) || !FOLLOWED.includes(old.status.toLowerCase()))) return old.status;
  if (credited >= claimed) return "settled";
  if (credited > 0) return "part credited";
  return old && isSent(old) ? "sent" : "to send";
}
