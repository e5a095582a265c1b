// What a line would cost under each way of filling in the facts that it lacks.
import type { Item } from "../../bills/entry";
import { type Element, isPerMile } from "../../catalog/elements";
import { bandLabel, isBanded } from "../../catalog/rate";
import { TRAFFIC } from "../../catalog/vocabulary";
import type { Decimal } from "../../values/decimal";
import { RatebookError } from "../../values/errors";
import { memoize } from "../../values/memoize";
import type { Cents } from "../../values/money";
import { type Charge, monthsBegun } from "../charge";
import type { Charges } from "../charges";
import type { Meaning } from "../line";
import { meaningOf } from "../meanings";
import { bindingRule } from "./federal-source";
import { type Basis, sourceOf } from "./objection";

export const FACTS = ["meaning", "traffic", "zone", "band"] as const;
export type Fact = (typeof FACTS)[number];

export type Wording = Pick<Meaning, "elements" | "source">;

export interface Cost extends Pick<Basis, "source" | "caveats"> {
  amount: Cents;
  rate: Decimal;
}

export interface Possibility {
  facts: Record<Fact, string | undefined>;
  /** Absent where nothing on file limits it. */
  cost: Cost | undefined;
}

/** The line's service with every fact but the miles filled in, on the first and the last day of its period. */
interface Filled {
  traffic: string | undefined;
  zone: string | undefined;
  days: Meaning[];
}

/** Further than this, too many rates would fit by chance. */
const MOST_MILES = 100;

export class Possibilities {
  private readonly filled = memoize<Item, Map<string, Filled[]>>(() => new Map<string, Filled[]>());

  constructor(private readonly context: Charges) {}

  of(line: Charge, wording: Wording, hasOthers: boolean): Possibility[] {
    const { elements } = wording;
    return this.fill(line, wording).flatMap(({ traffic, zone, days }) =>
      this.distances(line, elements, days[0] as Meaning, hasOthers).map(({ band, miles }) => {
        const costs = days.map((meaning) => this.costOf(line, meaning, miles, traffic !== undefined));
        const cost = costs.reduce((a, b) => a && b && (b.amount > a.amount ? b : a));
        return { facts: { meaning: elements.join(" + "), traffic, zone, band }, cost };
      }),
    );
  }

  private fill(line: Charge, { elements, source }: Wording): Filled[] {
    const { item, service } = line;
    const known = this.filled(item).get(elements.join());
    if (known) return known;
    const zones = this.context.tariffOf(line)?.zones;
    const lacksZone = zones?.names.length && !zones.find(service.zone ?? null);
    const filled = (service.traffic ? [undefined] : TRAFFIC.names).flatMap((traffic) =>
      (lacksZone ? zones.names : [undefined]).map((zone) => {
        const days = [...new Set([service.from, service.to])].map((day) => {
          const facts = { from: day, to: day, zone: zone ?? service.zone };
          const dated = { ...item, ...facts, isSpan: false, traffic: traffic ?? item.traffic };
          return meaningOf(
            this.context.book,
            dated,
            { ...service, ...facts, traffic: traffic ?? service.traffic },
            elements,
            source,
          );
        });
        return { traffic, zone, days };
      }),
    );
    this.filled(item).set(elements.join(), filled);
    return filled;
  }

  /** The line's own miles, those that its arithmetic implies, or one distance in each band. */
  private distances(
    line: Charge,
    elements: readonly Element[],
    meaning: Meaning,
    hasOthers: boolean,
  ): { band?: string; miles?: number }[] {
    const { miles, item, quantityHolds } = line;
    if (miles) return [{ miles }];
    if (elements.some(isPerMile) && quantityHolds !== "miles") {
      const implied = this.impliedMiles(line, meaning);
      return implied ? [{ miles: implied }] : hasOthers ? [] : [{}];
    }
    const rows = elements.flatMap((element) => this.context.tariffOf(line)?.ratesOf(element) ?? []);
    const bands = item.band ? [item.band] : rows.filter((row) => isBanded(row) && row.milesTo !== 0);
    const distances = new Map(bands.map((band) => [bandLabel(band), (band.milesOver ?? 0) + 1]));
    return distances.size === 0 ? [{ miles: 0 }] : [...distances].map(([band, each]) => ({ band, miles: each }));
  }

  private impliedMiles(line: Charge, meaning: Meaning): number | undefined {
    const { billed, billedRate } = line;
    const amountAt = (miles: number): Cents | undefined =>
      meaning.isPerMile
        ? billedRate && this.context.costAt({ ...line, miles }, billedRate, true)
        : this.costOf(line, meaning, miles, false)?.amount;
    const [near, far] = [amountAt(1), amountAt(MOST_MILES)];
    if (near === undefined || far === undefined || far === near) return undefined;
    const miles = 1 + Math.round(((billed - near) * (MOST_MILES - 1)) / (far - near));
    // An amount that fits at one mile says only that the miles are not in it.
    return miles > 1 && miles <= MOST_MILES && amountAt(miles) === billed ? miles : undefined;
  }

  /** The federal ceiling counts here only where the traffic is supposed, since its own rule cannot know it then. */
  private costOf(line: Charge, meaning: Meaning, miles: number | undefined, isCapped: boolean): Cost | undefined {
    const { book, costAt } = this.context;
    const pricing = miles === undefined ? undefined : meaning.pricingAt(miles);
    const priced = pricing instanceof RatebookError || pricing?.status !== "priced" ? undefined : pricing.rate;
    const cap = isCapped && !meaning.cap?.sharedWith && !priced?.citation.ownSource ? meaning.cap : undefined;
    const isAtCap = cap && !priced?.value.lte(cap.ceiling);
    const rate = isAtCap ? cap.ceiling : priced?.orMore ? undefined : priced?.value;
    const amount = rate && costAt(miles ? { ...line, miles } : line, rate, meaning.isPerMile, monthsBegun(line));
    if (!rate || amount === undefined) return undefined;
    if (isAtCap) return { amount, rate, source: bindingRule(book.catalog, line.bill.carrier, cap.citation.text) };
    return priced && { amount, rate, ...sourceOf(priced) };
  }
}
