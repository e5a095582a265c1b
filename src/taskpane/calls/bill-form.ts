// What call records cannot tell about their bill, as the user types it.
import { type ExpectedBill, expectedBills, type BillBasis } from "../../audit/usage/expected-bill";
import { type MonthUsage, roundShare, usageByMonth } from "../../calls/factors";
import type { CallTotals } from "../../calls/totals";
import type { RateBook } from "../../catalog/find-rate";
import type { Route } from "../../catalog/vocabulary";
import { isEmpty } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { type Attempt, attempt, orThrow, RatebookError } from "../../values/errors";
import { readMiles } from "../../values/numbers";
import { formatPercent, readPercent } from "../../values/percent";

export interface ServiceForm {
  /** Until the user chooses, the likeliest. */
  carrier?: string;
  route: Route;
  miles: string;
  zone: string;
  /** In percent. */
  piu: string;
  pvu: string;
  fbu: string;
}

/** A field that is labelled in percent: there, 0.5 is half a point. */
export function readPoints(text: string, label: string): Attempt<Decimal | undefined> {
  const signed = `${text.replace(/%\s*$/, "")}%`;
  return isEmpty(text) ? undefined : attempt(() => readPercent(signed, label, "points"));
}

export function problemOf(value: unknown): string | undefined {
  return value instanceof RatebookError ? value.message : undefined;
}

export function showShare(share: Decimal | null | undefined): string {
  return share ? formatPercent(roundShare(share)) : "none";
}

export interface Months {
  service: BillBasis | undefined;
  /** With their bills, given a service. */
  months: (MonthUsage & Partial<ExpectedBill>)[];
}

export function monthsOf(book: RateBook, totals: CallTotals, carrier: string | undefined, form: ServiceForm): Months {
  const factors = attempt(() => ({
    piu: orThrow(readPoints(form.piu, "PIU")),
    pvu: orThrow(readPoints(form.pvu, "PVU")),
    fbu: orThrow(readPoints(form.fbu, "FBU")),
  }));
  if (carrier === undefined || factors instanceof RatebookError) {
    return { service: undefined, months: usageByMonth(totals.usage, totals.measure) };
  }
  const miles = attempt(() => readMiles(form.miles, "Miles"));
  const service = { carrier, route: form.route, miles, zone: form.zone || undefined, ...factors };
  return { service, months: expectedBills(book, totals, service) };
}
