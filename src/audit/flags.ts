import type { Item, Place } from "../bills/entry";
import type { Catalog } from "../catalog/catalog";
import type { Element } from "../catalog/elements";
import { type FederalCap, findFederalCap } from "../catalog/federal-caps";
import { formatDay } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import { attempt, known, RatebookError } from "../values/errors";
import { memoize } from "../values/memoize";
import { amountOf, formatRate, termsOf } from "./amount";
import { type CheckedLine, type Flag, FLAGS } from "./line";

/** Each set of flags is made once. */
const flagsIn = memoize((bits: number) => FLAGS.filter((_, place) => bits & (1 << place)));

export function raise(line: CheckedLine, flag: Flag, reason: string): void {
  line.flags = flagsIn(line.flags.reduce((bits, each) => bits | (1 << FLAGS.indexOf(each)), 1 << FLAGS.indexOf(flag)));
  line.verdictReason ??= line.reason;
  line.reason += reason;
}

export function flagDuplicate(line: CheckedLine, earlier: Place): void {
  line.duplicateOf = earlier;
  raise(line, "possible duplicate", ` Same as row ${earlier.row}.`);
}

export function flagBackBilling(line: CheckedLine): void {
  const { service, bill } = line;
  if (!service || !bill?.backBilling || service.from >= bill.backBilling.limit) return;
  const { limit, source } = bill.backBilling;
  const part = service.to < limit ? "Older" : "Partly older";
  raise(line, "back-billed", ` ${part} than the back-billing limit, ${formatDay(limit)} (${source}).`);
}

/** The loosest ceiling in the period, if every day of it has one. */
export function capOn({ federalCaps }: Catalog, { from, to, traffic }: Item, element: Element): FederalCap | undefined {
  const [first, last] = [from, to].map((day) => attempt(() => findFederalCap(federalCaps, day, element, traffic)));
  if (!first || !last || first instanceof RatebookError || last instanceof RatebookError) return undefined;
  return loosestCap([first, last]);
}

/** There is none unless each has one. */
export function loosestCap(caps: readonly (FederalCap | undefined)[]): FederalCap | undefined {
  return caps.reduce((a, b) => a && b && (b.ceiling.gt(a.ceiling) ? b : a), caps[0]);
}

const capReason = memoize(({ ceiling, sharedWith }: FederalCap) =>
  sharedWith
    ? ` The federal cap on ${sharedWith} covers this too, so it has no rate of its own.`
    : ` The federal cap is ${formatRate(ceiling)}.`,
);

/** By the billed rate. A line that shows none is judged by its amount, with a cent's grace for rounding. */
export function flagCap(line: CheckedLine, cap: FederalCap, isPerMile: boolean, quantity: Decimal | undefined): void {
  const { billedRate, billed, factors } = line;
  const { ceiling, citation } = cap;
  if (billedRate?.lte(ceiling)) return;
  const priced =
    quantity && factors && (line.miles ?? !isPerMile)
      ? known(attempt(() => amountOf(termsOf(line, quantity, factors, ceiling, isPerMile, undefined))))
      : undefined;
  const amount = ceiling.isZero() ? 0 : priced;
  if (!billedRate && (amount === undefined || Math.abs(billed ?? 0) <= Math.abs(amount) + (ceiling.isZero() ? 0 : 1)))
    return;
  line.cap = { ceiling, source: citation.text, amount };
  raise(line, "above federal cap", capReason(cap));
}
