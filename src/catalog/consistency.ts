// What a data file must satisfy beyond its shape. ISO dates compare as text.
import { ELEMENT_NAMES, isPerMinute } from "./elements";
import type { FederalCapData, RateData, TariffData } from "./schema";
import type { TermName } from "./term-names";
import { TRAFFIC } from "./vocabulary";

type Period = Pick<RateData, "from" | "to">;

const END_OF_TIME = "9999-12-31";

function inForce({ from, to = END_OF_TIME }: Period, date: string): boolean {
  return from <= date && date <= to;
}

function dayAfter(date: string): string {
  return new Date(Date.parse(date) + 86_400_000).toISOString().slice(0, 10);
}

/** Rates that apply on one day to one traffic type and zone must cover every distance exactly once. */
function coverageProblem(rates: readonly RateData[]): string | undefined {
  const bands = rates.map(({ miles }) => ({ over: miles?.over ?? -1, to: miles?.to ?? Infinity }));
  let covered = -1;
  for (const { over, to } of bands.sort((a, b) => a.over - b.over)) {
    if (to <= over) return "an empty mileage band";
    if (over < covered) return "overlapping periods or bands";
    if (over > covered) return "a gap between mileage bands";
    covered = to;
  }
  return covered === Infinity ? undefined : "a gap after the last mileage band";
}

function* rateProblems(tariff: TariffData): Generator<string> {
  const zones = Object.keys(tariff.zones);
  for (const { element, zone, from, to = END_OF_TIME } of tariff.rates) {
    if (zone !== undefined && !zones.includes(zone)) yield `${element}: the zone ${zone} is not declared`;
    if (to < from) yield `${element}: ends on ${to}, before it starts`;
    if (from < tariff.from) yield `${element}: starts before the tariff does`;
  }
  for (const element of ELEMENT_NAMES) {
    const rates = tariff.rates.filter((rate) => rate.element === element);
    const changes = new Set(rates.flatMap(({ from, to }) => (to === undefined ? [from] : [from, dayAfter(to)])));
    for (const date of changes) {
      for (const traffic of TRAFFIC.names) {
        const current = rates.filter((rate) => inForce(rate, date) && (rate.traffic?.includes(traffic) ?? true));
        for (const zone of current.length === 0 ? [] : zones.length === 0 ? [undefined] : zones) {
          const inZone = current.filter((rate) => (rate.zone ?? zone) === zone);
          const problem = inZone.length === 0 ? `no rate for the zone ${zone ?? ""}` : coverageProblem(inZone);
          if (problem) yield `${element} on ${date}: ${problem}`;
        }
      }
    }
  }
}

function* readingProblems({ rates, routes, terms, rules, readings }: TariffData): Generator<string> {
  const cited = [...rates, ...Object.values(routes), ...Object.values(terms), ...Object.values(rules)];
  const used = new Set(cited.flatMap(({ caveats }) => caveats ?? []));
  for (const key of used) if (!(key in readings)) yield `the caveat "${key}" has no reading`;
  for (const key of Object.keys(readings)) if (!used.has(key)) yield `the reading "${key}" is attached to nothing`;
}

function* ruleProblems({ routes, rules, terms }: TariffData): Generator<string> {
  for (const [name, route] of Object.entries(routes)) {
    if ("elements" in route && !route.elements.every(isPerMinute))
      yield `the route ${name} has an element that is not per minute`;
  }
  const needed: TermName[] = [];
  if (rules.dueDate && rules.dueDate.kind !== "day before the next invoice") needed.push("due days");
  if (rules.disputeInterest && "refundEarns" in rules.disputeInterest) needed.push(rules.disputeInterest.refundEarns);
  if (rules.cancellation && "kind" in rules.cancellation && rules.cancellation.kind === "nonrecurring plus surcharge") {
    needed.push("cancellation grace business days", "cancellation surcharge");
  }
  for (const name of needed) if (!(name in terms)) yield `a rule needs the term "${name}"`;
}

function* claimProblems({ rates, meanings, allowances, notice, rules }: TariffData): Generator<string> {
  for (const { groups, billedAs, elements, section } of meanings) {
    if (!groups && !billedAs) yield `the meaning in §${section} has no wording`;
    const unfiled = elements.find(
      (element) => !rates.some((rate) => rate.element === element && rate.price !== "not offered"),
    );
    if (unfiled) yield `the meaning in §${section} has ${unfiled}, which has no rate`;
  }
  if (new Set(allowances.map(({ name }) => name)).size < allowances.length) yield "two allowances have one name";
  const { disputeInterest } = rules;
  if (disputeInterest && "mayWithhold" in disputeInterest && disputeInterest.mayWithhold !== notice.payment.mayWithhold)
    yield "the notice and the rule on interest disagree about withholding";
}

export function tariffProblems(tariff: TariffData): string[] {
  const problems = new Set([
    ...rateProblems(tariff),
    ...readingProblems(tariff),
    ...ruleProblems(tariff),
    ...claimProblems(tariff),
  ]);
  return [...problems].map((problem) => `${tariff.carrier} ${tariff.state}: ${problem}`);
}

export function overlappingCaps(caps: readonly FederalCapData[]): boolean {
  const share = (a: readonly string[] | undefined, b: readonly string[] | undefined): boolean =>
    !a || !b || a.some((name) => b.includes(name));
  return caps.some((a) =>
    caps.some((b) => a !== b && inForce(a, b.from) && share(a.elements, b.elements) && share(a.traffic, b.traffic)),
  );
}
