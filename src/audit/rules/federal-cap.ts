// The nationwide ceilings. They need no tariff, so they reach every carrier and interstate lines.
import type { Item } from "../../bills/entry";
import { type Element, isPerMinute } from "../../catalog/elements";
import type { FederalCap } from "../../catalog/federal-caps";
import { formatDay } from "../../values/calendar";
import { Decimal, formatNumber } from "../../values/decimal";
import { memoize } from "../../values/memoize";
import { type Cents, formatCents } from "../../values/money";
import { inTradeCase, listOf } from "../../values/names";
import { formatRate } from "../amount";
import { type Charge, elementsOf } from "../charge";
import type { Charges } from "../charges";
import { capOn } from "../flags";
import { meaningOf } from "../meanings";
import { claimOrAccept, type Doubt, type Objection, questionId, type Rule } from "../rule";
import { bindingRule, kindOf } from "./federal-source";
import { type Basis, isByContract, objection } from "./objection";

type Caps = (item: Item, element: Element) => FederalCap | undefined;

/** The ceilings that held on every day of a line, and for some days before its end. */
function capsSince({ book }: Charges, days: number): Caps {
  const ofItem = memoize((item: Item) => {
    const span = { ...item, from: Math.min(item.from, item.to - days) };
    return memoize((element: Element) => capOn(book.catalog, span, element));
  });
  return (item, element) => ofItem(item)(element);
}

class Ceilings {
  constructor(
    private readonly context: Charges,
    private readonly caps: Caps,
    private readonly doubtOf: (line: Charge) => Doubt | undefined = () => undefined,
  ) {}

  /** The ceiling that the element shares with others on the same minutes. */
  private jointCap(item: Item, element: Element): FederalCap | undefined {
    const chief = this.caps(item, element)?.sharedWith ?? element;
    const isShared = this.context.book.catalog.federalCaps.some(({ sharedWith }) => sharedWith === chief);
    return isShared ? this.caps(item, chief) : undefined;
  }

  private isJoint(line: Charge): boolean {
    const elements = elementsOf(line);
    return (
      elements.some((element) => this.jointCap(line.item, element)) &&
      elements.every((element) => this.caps(line.item, element))
    );
  }

  private basis(line: Charge, { citation }: FederalCap, reason: string): Basis {
    const source = bindingRule(this.context.book.catalog, line.bill.carrier, citation.text);
    return { reason, source, caveats: citation.caveats, doubt: this.doubtOf(line) };
  }

  /** A group pays its ceilings, and the tariff's price for each part that has none. */
  private mostFor(line: Charge, elements: readonly Element[]): Cents | undefined {
    const { item, service } = line;
    const { book, costAt } = this.context;
    const ceilings = new Set(elements.flatMap((each) => this.jointCap(item, each) ?? this.caps(item, each) ?? []));
    const rates = [...ceilings].map(({ ceiling }) => ceiling);
    const free = elements.filter((element) => !this.caps(item, element));
    if (free.length === 0) return costAt(line, Decimal.sum(...rates), false);
    const meaning = meaningOf(book, item, service, free);
    const pricing = meaning.pricingAt(line.miles ?? 0);
    if (!("rate" in pricing)) return undefined;
    const rate = meaning.isPerMile ? pricing.rate.value.times(line.miles ?? 0) : pricing.rate.value;
    return costAt(line, Decimal.sum(rate, ...rates), false);
  }

  ofLine(line: Charge): Objection | undefined {
    const { item, billed, billedRate, meanings } = line;
    const capped = elementsOf(line).filter((element) => this.caps(item, element));
    const cap = capped[0] && this.caps(item, capped[0]);
    if (!cap || isByContract(line) || this.isJoint(line)) return undefined;
    if (billedRate?.lte(cap.ceiling)) return undefined;
    const dues = (meanings?.map(({ elements }) => elements) ?? [capped]).map((each) => this.mostFor(line, each));
    const due = Math.max(...dues.map((each) => each ?? billed));
    // A line without a rate may be rounded otherwise.
    if (billed <= due + (billedRate || due === 0 ? 0 : 1)) return undefined;
    const at = billedRate ? `Billed at ${formatRate(billedRate)}. ` : "";
    const traffic = isPerMinute(line.service.element)
      ? `${line.service.traffic === "8yy" ? "toll-free" : "terminating"} `
      : "";
    const reason = `${at}The federal ceiling on ${inTradeCase(traffic + listOf(capped, "and"))} is ${formatRate(cap.ceiling)}, so the line comes to ${formatCents(due)} at most.`;
    return objection("federal cap", line, due, this.basis(line, cap, reason));
  }

  /** Toll-free tandem switching and transport have one ceiling between them. */
  ofRoute(route: readonly Charge[]): Objection | undefined {
    const lines = route.filter((line) => !line.duplicateOf && this.isJoint(line));
    const [first] = lines;
    const cap = first && elementsOf(first).flatMap((element) => this.jointCap(first.item, element) ?? [])[0];
    if (!cap || lines.some(isByContract)) return undefined;
    const byElement = new Map<Element, Cents>();
    const unmeasured: Cents[] = [];
    for (const line of lines) {
      const { quantityHolds, miles, service } = line;
      const cost = this.context.costAt(
        line,
        quantityHolds === "miles" && miles ? cap.ceiling.div(miles) : cap.ceiling,
        false,
      );
      if (cost === undefined) return undefined;
      if (quantityHolds === "miles" && !miles) unmeasured.push(cost);
      else byElement.set(service.element, (byElement.get(service.element) ?? 0) + cost);
    }
    const due = byElement.size > 0 ? Math.max(...byElement.values()) : unmeasured.reduce((a, b) => a + b);
    const billed = lines.reduce((sum, line) => sum + line.billed, 0);
    // Each line is rounded on its own.
    if (billed - due < lines.length) return undefined;
    const these = lines.length > 1 ? `These ${formatNumber(lines.length)} lines bill` : "The line bills";
    const reason =
      `Toll-free tandem switching and transport together may cost ${formatRate(cap.ceiling)} a minute. ` +
      `${these} ${formatCents(billed)}, and the ceiling allows ${formatCents(due)}.`;
    return objection("federal cap", lines, due, this.basis(first, cap, reason));
  }
}

export const federalCap: Rule<Charges> = function* (context) {
  const { catalog } = context.book;
  const { value: days, source } = catalog.data.followDays;
  const cutBefore = memoize(
    (to: number) => catalog.federalCaps.find(({ from }) => from <= to && to < from + days)?.from,
  );
  const isInGrace = ({ service, bill }: Charge): boolean =>
    cutBefore(service.to) !== undefined && (kindOf(catalog, bill.carrier) ?? "competitive") === "competitive";
  const doubtOf = ({ bill, service }: Charge): Doubt => ({
    id: questionId("federal-step", bill, bill.reference),
    text:
      `A federal ceiling fell on ${formatDay(cutBefore(service.to) ?? service.to)}, and this service ended within ${days} days of that. ` +
      `A competitive carrier has that long to follow a cut (${source}). Had ${bill.carrier} already lowered its rate?`,
    choices: claimOrAccept("Yes, claim the step", "No, it was within its time"),
    isLasting: false,
  });
  const current = capsSince(context, 0);
  const usual = [new Ceilings(context, current)];
  const inGrace = [new Ceilings(context, capsSince(context, days)), new Ceilings(context, current, doubtOf)];
  const hasCaps = memoize((traffic: Charge["service"]["traffic"]) =>
    catalog.federalCaps.some((cap) => traffic && cap.traffic?.includes(traffic)),
  );
  for (const line of context.charges) {
    if (!(line.cap ?? line.meanings) || !hasCaps(line.service.traffic)) continue;
    for (const ceilings of isInGrace(line) ? inGrace : usual) yield ceilings.ofLine(line);
  }
  for (const route of context.routes) {
    const [first] = route;
    if (!first || !hasCaps(first.service.traffic) || (route.length === 1 && !(first.cap ?? first.meanings))) continue;
    for (const ceilings of isInGrace(first) ? inGrace : usual) yield ceilings.ofRoute(route);
  }
};
