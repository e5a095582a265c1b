// What the user should know, though nothing can be claimed on it.
import type { Tariff } from "../catalog/tariff";
import { addMonths, formatDay, partsOf } from "../values/calendar";
import { formatNumber } from "../values/decimal";
import { memoize } from "../values/memoize";
import { type Charge, minutesOf } from "./charge";
import type { Charges } from "./charges";
import type { Finding, Warning } from "./finding";
import type { Bill } from "./line";
import { entryOf } from "./lists";
import { type Rule, warning } from "./rule";

const MONTHS_FRESH = 12;
/** 47 CFR 61.3(bbb). */
const STIMULATION_RATIO = 6;

const staleAfter = memoize((tariff: Tariff) => addMonths(tariff.newestPage, MONTHS_FRESH));

export const oldCopy: Rule<Charges> = function* ({ charges, tariffOf }) {
  const warned = new Set<Bill>();
  for (const line of charges) {
    const { bill, service, rate, verdict } = line;
    const isUsed = (rate?.origin === "tariff" || verdict === "not in tariff") && !warned.has(bill);
    const tariff = isUsed ? tariffOf(line) : undefined;
    if (!tariff || service.to <= staleAfter(tariff)) continue;
    warned.add(bill);
    const text =
      `The newest page in our copy of the ${tariff.label} tariff is dated ${formatDay(tariff.newestPage)}, more than a ` +
      "year before this service. The carrier may have filed other rates since. If so, add them to your own rates.";
    yield warning("old copy", text, bill);
  }
};

interface Directions {
  office: string;
  terminating: number;
  originating: number;
}

/** Every element of a route bills the same calls, so the one with the most minutes stands for all. */
function minutesOn(route: readonly Charge[]): number {
  const byElement = new Map<string, number>();
  for (const line of route) {
    const { element } = line.service;
    if (!line.duplicateOf) byElement.set(element, (byElement.get(element) ?? 0) + (minutesOf(line) ?? 0));
  }
  return Math.max(0, ...byElement.values());
}

export const stimulation: Rule<Charges> = function* ({ routes }) {
  const offices = new Map<Bill, Map<string, Directions>>();
  for (const direction of ["terminating", "originating"] as const) {
    for (const route of routes) {
      const [{ bill, office, service }] = route as [Charge];
      const isTerminating = service.traffic === "terminating";
      if (!service.traffic || (direction === "terminating" ? !isTerminating : isTerminating || !offices.has(bill)))
        continue;
      const { year, month } = partsOf(service.to);
      const places = entryOf(offices, bill, () => new Map<string, Directions>());
      const sums = entryOf(places, `${year} ${month} ${office}`, () => ({ office, terminating: 0, originating: 0 }));
      sums[direction] += minutesOn(route);
      yield undefined;
    }
  }
  for (const [bill, places] of offices) {
    const lopsided = [...places.values()].filter(
      ({ terminating, originating }) => originating > 0 && terminating >= STIMULATION_RATIO * originating,
    );
    const [first] = lopsided;
    if (!first) continue;
    const more = lopsided.length > 1 ? `, and the like in ${formatNumber(lopsided.length - 1)} more cases` : "";
    const [ending, starting] = [first.terminating, first.originating].map((sum) => formatNumber(Math.round(sum)));
    const text =
      `The invoice bills ${ending} terminating minutes against ${starting} originating${first.office && ` at ${first.office}`}${more}. ` +
      "Six to one in a month is the FCC's test for access stimulation (47 CFR 61.3(bbb)). " +
      "You see only your own share of the carrier's traffic, so nothing is claimed on it.";
    yield warning("access stimulation", text, bill);
  }
};

/** For each invoice with a claim on a charge under a federal tariff. */
export function refundWarnings(findings: readonly Finding[]): Warning[] {
  const isFederal = ({ lines }: Finding): boolean =>
    lines.some(
      ({ service, pricing }) =>
        (service !== undefined && service.jurisdiction !== "intrastate") ||
        (pricing?.status === "unverified" && pricing.rateStatus === "federal"),
    );
  const bills = new Set(findings.filter((finding) => !finding.isLeftOut && isFederal(finding)).map(({ bill }) => bill));
  const text =
    'Part of this claim is on charges under a federal tariff. If that tariff was "deemed lawful", an excess under it may ' +
    "not be refundable. A claim for interstate overcharges lapses after two years (47 USC 415).";
  return [...bills].map((bill) => ({ kind: "federal refund", text, bill }));
}
