import type { Day } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import type { Trace } from "../values/trace";
import type { Traffic } from "./vocabulary";

/** Where a figure comes from, and what to keep in mind about it. */
export interface Citation {
  /** "Teliax WV §4.1.5.A, effective 2022-08-02", or the row of the user's own rates. */
  text: string;
  section?: string;
  /** What an own rate names as its source, such as a contract. */
  ownSource?: string | undefined;
  caveats: readonly string[];
}

export interface PricedRate {
  status: "priced";
  value: Decimal;
  origin: "tariff" | "own";
  /** The tariff lets the carrier charge more, on facts that no invoice line shows. */
  orMore: boolean;
  /** The bank's own fee comes on top. */
  plusBankFee?: boolean | undefined;
  citation: Citation;
}

export interface UnpricedRate {
  status: "federal" | "individual case" | "formula" | "not offered" | "not on file";
  /** Why there is no figure, and what to do. */
  reason: string;
  citation?: Citation;
}

/** Zero is a price. Every way of having no price is a status of its own. */
export type Rate = PricedRate | UnpricedRate;

/** When a rate applies. Whatever is undefined means any. */
export interface Scope {
  traffic?: readonly Traffic[] | undefined;
  zone?: string | undefined;
  milesOver?: number | undefined;
  milesTo?: number | undefined;
  from?: Day | undefined;
  to?: Day | undefined;
}

export function inForce({ from, to }: Scope, day: Day): boolean {
  return (from === undefined || from <= day) && (to === undefined || day <= to);
}

export function isBanded({ milesOver, milesTo }: Scope): boolean {
  return milesOver !== undefined || milesTo !== undefined;
}

export function inBand({ milesOver, milesTo }: Scope, miles: number): boolean {
  return (milesOver === undefined || miles > milesOver) && (milesTo === undefined || miles <= milesTo);
}

/** "over 8 to 25", "over 50", "0", or "" for any distance. */
export function bandLabel({ milesOver, milesTo }: Scope): string {
  if (milesOver !== undefined) return milesTo === undefined ? `over ${milesOver}` : `over ${milesOver} to ${milesTo}`;
  if (milesTo === undefined) return "";
  return milesTo === 0 ? "0" : `up to ${milesTo}`;
}

/** The citation with its caveats, as one text. */
export function citationInFull({ text, caveats }: Citation): string {
  return [`${text}.`, ...caveats].join(" ");
}

export function traceCitation(trace: Trace, { text, caveats }: Citation): void {
  trace.source(text);
  for (const caveat of caveats) trace.caveat(caveat);
}
