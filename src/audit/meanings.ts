// What a line's wording may mean in its tariff, and which meaning its own rate and arithmetic choose.
import type { Item, Service } from "../bills/entry";
import { type Element, isPerMile, isPerMinute } from "../catalog/elements";
import type { RateBook } from "../catalog/find-rate";
import type { Group, Route } from "../catalog/vocabulary";
import { type Decimal, ZERO } from "../values/decimal";
import { type Attempt, attempt, RatebookError } from "../values/errors";
import { memoize } from "../values/memoize";
import { amountOf, termsOf } from "./amount";
import { capOn, loosestCap } from "./flags";
import type { CheckedLine, Meaning } from "./line";
import { type Priced, type Pricer, pricerFor, type Pricing } from "./pricing";

/** Where no tariff is on file, a group holds what its route usually pays. */
const USUAL_GROUPS: Readonly<Record<Group, Route>> = {
  "end office": "end office",
  transport: "tandem",
  tandem: "tandem",
  "switched access": "end office and tandem",
};
/** No minute costs this many dollars, and no circuit or order costs less. */
const LEAST_FLAT_RATE = 0.5;

/** One rate for the whole group, with the line's miles worked into it. */
function groupPricer(pricers: readonly Pricer[], elements: readonly Element[], text: string): Pricer {
  return memoize((miles: Attempt<number>): Attempt<Pricing> => {
    let [value, first] = [ZERO, undefined as Priced | undefined];
    const caveats = new Set<string>();
    for (const [at, element] of elements.entries()) {
      const part = (pricers[at] as Pricer)(miles);
      if (part instanceof RatebookError || part.status !== "priced") return part;
      const times = isPerMile(element) && !part.rate.value.isZero() ? miles : 1;
      if (times instanceof RatebookError) return times;
      value = value.plus(part.rate.value.times(times));
      first ??= part;
      for (const caveat of part.rate.citation.caveats) caveats.add(caveat);
    }
    const { rate, proration } = first as Priced;
    const citation = { text: `${text && `${text}; `}${rate.citation.text}`, caveats: [...caveats] };
    return { status: "priced", rate: { ...rate, value, citation }, proration, others: [] };
  });
}

export function meaningOf(
  book: RateBook,
  item: Item,
  stated: Service,
  elements: readonly Element[],
  source = "",
  isWorded = true,
): Meaning {
  const [lead = item.element, second] = elements;
  const service = lead === stated.element ? stated : { ...stated, element: lead };
  const pricers = elements.map((element) => pricerFor(book, element === lead ? service : { ...stated, element }, item));
  const caps = elements.map((element) => capOn(book.catalog, item, element));
  return {
    elements,
    service,
    source,
    isWorded,
    isPerMile: !second && isPerMile(lead),
    pricingAt: second ? groupPricer(pricers, elements, source) : (pricers[0] as Pricer),
    cap: loosestCap(caps),
  };
}

/** All but the line's own element. A group's mileage may be in its rate, or be billed apart. */
export function otherMeanings(book: RateBook, item: Item, service: Service): Meaning[] {
  const { element, group, candidates = [element] } = item;
  const tariff = book.catalog.find(service.carrier, service.state);
  const found = new Map<string, Meaning>();
  const add = (elements: readonly Element[], source: string, isWorded: boolean): void => {
    const key = elements.join();
    if (key !== element && !found.has(key)) found.set(key, meaningOf(book, item, service, elements, source, isWorded));
  };
  for (const candidate of candidates) add([candidate], "", true);
  if (!tariff && group) add(book.catalog.usualRoutes[USUAL_GROUPS[group]], "The usual elements", true);
  for (const { groups, billedAs, elements, section } of tariff?.data.meanings ?? []) {
    const isNamed = group !== undefined && groups?.includes(group);
    const tradeName = candidates.find((candidate) => billedAs?.includes(candidate));
    if (!tariff || !(isNamed || tradeName)) continue;
    const source = `${tariff.label} §${section}`;
    const isWorded = isNamed || tariff.ratesOf(tradeName ?? element).length === 0;
    const withoutMileage = elements.filter((each) => !isPerMile(each));
    if (withoutMileage.length > 1) add(withoutMileage, source, isWorded);
    add(elements, source, isWorded);
  }
  return [...found.values()];
}

/** Those that pass, unless none does. */
function narrowed(meanings: readonly Meaning[], passes: (meaning: Meaning) => boolean): readonly Meaning[] {
  const left = meanings.filter(passes);
  return left.length > 0 ? left : meanings;
}

/** The one that the line's figures fit, or else all that its wording leaves open. The line's own element comes first. */
export function chooseMeanings(
  line: CheckedLine,
  quantity: Decimal,
  miles: Attempt<number>,
  meanings: readonly Meaning[],
): readonly Meaning[] {
  const { billedRate, factors } = line;
  const billed = line.billed ?? 0;
  const pricedOf = ({ pricingAt }: Meaning): Priced | undefined => {
    const pricing = pricingAt(miles);
    return pricing instanceof RatebookError || pricing.status !== "priced" ? undefined : pricing;
  };
  const amountAt = (meaning: Meaning, rate: Decimal | undefined): number | undefined => {
    if (!rate || !factors || (meaning.isPerMile && !line.miles && line.quantityHolds !== "miles")) return undefined;
    const terms = termsOf(line, quantity, factors, rate, meaning.isPerMile, pricedOf(meaning)?.proration);
    const amount = attempt(() => amountOf(terms));
    return amount instanceof RatebookError ? undefined : amount;
  };
  const costOf = (meaning: Meaning): number | undefined => amountAt(meaning, pricedOf(meaning)?.rate.value);
  const hasRate = (meaning: Meaning): boolean => !!billedRate && !!pricedOf(meaning)?.rate.value.eq(billedRate);
  let left: readonly Meaning[] = meanings.filter(({ isWorded }) => isWorded);
  const byAmount = billedRate ? (left.length > 1 ? left : []) : meanings;
  const exact = meanings.find(hasRate) ?? byAmount.find((meaning) => costOf(meaning) === billed);
  if (exact) return [exact];
  if (left.length < 2) return left;

  const isUsage = Math.abs(billedRate?.toNumber() ?? billed / 100 / quantity.toNumber()) < LEAST_FLAT_RATE;
  left = narrowed(left, ({ service }) => isPerMinute(service.element) === isUsage);
  const isOffered = ({ pricingAt }: Meaning): boolean => (pricingAt(miles) as Pricing).status !== "not in tariff";
  if (!left.some(isOffered)) return left.slice(0, 1);
  left = narrowed(left.filter(isOffered), (meaning) => amountAt(meaning, billedRate) === billed);
  if (line.item?.isGroupOnly) return left;
  // Words that also name one element are not taken to mean what costs over twice the amount.
  return narrowed(left, (meaning) => Math.abs(costOf(meaning) ?? 0) <= Math.abs(2 * billed));
}
