import type { Provisions } from "../catalog/provisions";
import type { Decimal } from "../values/decimal";
import { type Cents, formatDollars } from "../values/money";
import { roundToCent } from "./rounding";

/** The most that a carrier may hold as a deposit or an advance payment. */
export function securityLimit(
  tariff: Provisions,
  term: "deposit months" | "advance payment months",
  monthlyCharges: Decimal,
): Cents {
  const months = tariff.term(term);
  const limit = monthlyCharges.times(months);
  tariff.trace?.step("Ceiling", `${months.toString()} × ${formatDollars(monthlyCharges)}`, limit.toNumber());
  return roundToCent(limit, tariff.trace);
}
