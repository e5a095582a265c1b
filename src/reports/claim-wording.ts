// The sentences that the claim's sheet and its letter share.
import { formatDay } from "../values/calendar";
import { formatCents } from "../values/money";
import { stateName } from "../values/states";
import type { Bill } from "../audit/line";
import type { Claim, ClaimItem } from "../disputes/claim";

const MOST_ROWS_NAMED = 12;

export function subjectOf({ state, total }: Claim): string {
  return `Dispute of switched access charges in ${stateName(state)}${total > 0 ? `: ${formatCents(total)}` : ""}`;
}

export function basisOf({ tariff, catalogVersion }: Claim): string {
  const against = tariff ? `the ${tariff} as it stands in` : "our own record of the rates, with";
  return `Checked against ${against} Ratebook catalog ${catalogVersion}. No amount is counted under two headings.`;
}

export function rowsOf({ rows }: ClaimItem): string {
  return (
    rows.slice(0, MOST_ROWS_NAMED).join(", ") +
    (rows.length > MOST_ROWS_NAMED ? ` and ${rows.length - MOST_ROWS_NAMED} more` : "")
  );
}

/** The invoice's number, or else its date. */
export function invoiceOf({ number, date }: Bill): string {
  return number || (date === undefined ? "" : formatDay(date));
}

export function deadlineOf({ deadline, disputeWindow }: Bill): string {
  return deadline === undefined ? (disputeWindow ?? "none on file") : formatDay(deadline);
}
