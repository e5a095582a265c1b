import type { Provisions } from "../catalog/provisions";
import { type Decimal, ONE } from "../values/decimal";
import { formatPercent } from "../values/percent";
import type { Trace } from "../values/trace";

/** The VoIP share of intrastate minutes: A + B × (1 − A), under a tariff's own rule if one is given. */
export function effectivePvu(pvuA: Decimal | undefined, pvuB: Decimal, tariff?: Provisions, trace?: Trace): Decimal {
  const rule = tariff?.rule("pvu", "a PVU", "Leave out the carrier and state for the usual A + B × (1 − A).");
  if (!pvuA && tariff && rule?.withoutPvuA === "default PVU") return tariff.term("default PVU", "Give a PVU-A.");
  const pvu = pvuA ? pvuA.plus(pvuB.times(ONE.minus(pvuA))) : pvuB;
  trace?.step(
    "Effective PVU",
    pvuA ? `${formatPercent(pvuA)} + ${formatPercent(pvuB)} × (1 − ${formatPercent(pvuA)})` : "No PVU-A, so the PVU-B",
    pvu.toNumber(),
  );
  if (!rule?.wholePercent) return pvu;
  const whole = pvu.toDecimalPlaces(2);
  trace?.rounding(`${formatPercent(pvu)} to a whole percent, half up`, whole.toNumber());
  return whole;
}

/** Whether the move from one quarter's PVU to the next is itself a ground for dispute. */
export function isPvuDisputable(tariff: Provisions, previous: Decimal, current: Decimal): boolean {
  const threshold = tariff.term("PVU change threshold");
  const change = current.minus(previous).abs();
  tariff.trace?.step(
    "Change",
    `From ${formatPercent(previous)} to ${formatPercent(current)}; only more than the threshold counts`,
    change.toNumber(),
  );
  return change.gt(threshold);
}
