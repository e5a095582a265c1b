// With no rate on file, a line must still follow from its own quantity and rate.
import { type Decimal, formatNumber } from "../../values/decimal";
import { memoize } from "../../values/memoize";
import { formatCents } from "../../values/money";
import { formatRate } from "../amount";
import { type Charge, isByMiles, monthsBegun, unrounded } from "../charge";
import type { Charges } from "../charges";
import { claimOrAccept, type Doubt, questionId, type Rule } from "../rule";
import { objection, THE_INVOICE } from "./objection";

/** A quantity in hundreds or thousands. */
const SCALES = [100, 1000];

/** A rate with several digits may be printed shorter than it was applied. */
const beforeRounding = memoize((rate: Decimal) =>
  rate.decimalPlaces() >= 5 && rate.precision() >= 3 ? rate.plus(`5e-${rate.decimalPlaces() + 1}`) : rate,
);

function doubtAbout({ bill }: Charge): Doubt {
  return {
    id: questionId("arithmetic", bill, bill.reference),
    text: "A line's amount is more than its quantity times its rate. Its quantity may be in hundreds or thousands, count two ends, or be left out. Is the quantity what it says?",
    choices: claimOrAccept("Yes, claim the difference", "No, the amount is right"),
    isLasting: false,
  };
}

export const arithmetic: Rule<Charges> = function* ({ charges, costAt }) {
  for (const line of charges) {
    const { billed, billedRate, quantity, verdict, service } = line;
    if (!billedRate || quantity === undefined || (line.expected !== null && verdict !== "not in tariff")) continue;
    yield undefined;
    const at = (rate: Decimal, isPerMile = isByMiles(line)): number | undefined =>
      costAt(line, rate, isPerMile, monthsBegun(line));
    const due = at(billedRate);
    if (due === undefined || due < 0 || billed <= due + 1) continue;
    if (billed <= (at(beforeRounding(billedRate)) ?? 0) || billed === at(billedRate, true)) continue;
    if (billed <= (costAt(unrounded(line), billedRate, undefined, monthsBegun(line)) ?? 0)) continue;
    const multiples = service.element === "transport termination" ? [2, ...SCALES] : SCALES;
    const isExcused = quantity === 0 || multiples.some((times) => at(billedRate.times(times)) === billed);
    const reason = `A quantity of ${formatNumber(quantity)} at the invoice's own rate of ${formatRate(billedRate)} comes to ${formatCents(due)} at most.`;
    yield objection("arithmetic", line, due, {
      reason,
      source: THE_INVOICE,
      doubt: isExcused ? doubtAbout(line) : undefined,
    });
  }
};
