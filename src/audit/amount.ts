import type { LineFactors } from "../bills/entry";
import { Decimal, formatNumber, ONE } from "../values/decimal";
import { memoize } from "../values/memoize";
import { type Cents, formatDollars, productInCents, toCents } from "../values/money";
import { formatPercent } from "../values/percent";
import type { CheckedLine } from "./line";
import type { Proration } from "./pricing";

/** Expected = quantity × share × rate × miles × BIP × months. */
export interface Terms {
  quantity: Decimal;
  share: Decimal;
  rate: Decimal;
  miles: number | undefined;
  bip: Decimal | undefined;
  proration: Proration | undefined;
}

const asDecimal = memoize((count: number) => new Decimal(count));

/** Rounded once. */
export function amountOf({ quantity, share, rate, miles, bip, proration }: Terms): Cents {
  const factors = [quantity, share, rate];
  if (miles !== undefined) factors.push(asDecimal(miles));
  if (bip) factors.push(bip);
  if (!proration) return productInCents(factors);
  const whole = factors.reduce((product, factor) => product.times(factor), ONE);
  return toCents(whole.times(proration.days).div(proration.daysInMonth));
}

/** A line's terms at some rate. The BIP divides mileage, and anything else only where the line itself applied it. */
export function termsOf(
  line: CheckedLine,
  quantity: Decimal,
  { share, bip }: Pick<LineFactors, "share" | "bip">,
  rate: Decimal,
  isPerMile: boolean,
  months: Proration | undefined,
): Terms {
  const { quantityHolds, billedRate, billed } = line;
  const miles = isPerMile && quantityHolds !== "miles" ? (line.miles ?? 0) : undefined;
  const terms = { quantity, share, rate, miles, bip, proration: quantityHolds === "days" ? undefined : months };
  if (!bip || isPerMile || amountOf(billedRate ? { ...terms, rate: billedRate } : terms) === billed) return terms;
  return billedRate && amountOf(terms) === billed ? terms : { ...terms, bip: undefined };
}

export const formatRate = memoize(formatDollars);
const formatShare = memoize(formatPercent);

export function formatMonths({ days, daysInMonth }: Proration): string {
  return daysInMonth === 1 ? `${days} months` : `${days}/${daysInMonth} of a month`;
}

/** "1,000 × 45% × $0.002273 × 12 miles". */
export function formatTerms({ quantity, share, rate, miles, bip, proration }: Terms): string {
  return [
    formatNumber(quantity),
    !share.eq(ONE) && formatShare(share),
    formatRate(rate),
    miles !== undefined && `${miles} ${miles === 1 ? "mile" : "miles"}`,
    bip && !bip.eq(ONE) && `BIP ${formatShare(bip)}`,
    proration && formatMonths(proration),
  ]
    .filter(Boolean)
    .join(" × ");
}
