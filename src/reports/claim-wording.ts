// The sentences that the claim's sheet and its letter share.
import { formatDay } from "../values/calendar";
import { formatCents } from "../values/money";
import { stateName } from "../values/states";
import type { Bill } from "../audit/line";
import type { Claim, ClaimItem } from "../disputes/claim";

/** In the order in which a claim sets them out. */
export const GROUNDS = {
  tariff: {
    title: "Tariff errors",
    request: "These lines exceed what the rates that apply allow. Please credit the difference.",
  },
  "call records": {
    title: "Usage above the call records",
    request: "More use is billed than our call records show. Please credit it, or send the call detail behind it.",
  },
  duplicate: {
    title: "Possible duplicates",
    request: "Each of these lines repeats an earlier one. Please credit it, or show that it is a separate charge.",
  },
  "back-billing": {
    title: "Back-billed charges",
    request: "These lines bill service that is older than the tariff allows. Please withdraw them.",
  },
  "federal cap": {
    title: "Charges above a federal cap",
    request: "Whatever the state tariff says, these rates exceed a nationwide ceiling. Please credit the excess.",
  },
} as const;

export type Ground = keyof typeof GROUNDS;
export const GROUND_NAMES = Object.keys(GROUNDS) as readonly Ground[];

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
