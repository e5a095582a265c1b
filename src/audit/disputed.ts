import type { Cents } from "../values/money";
import type { CheckedLine } from "./line";

/** The grounds on which a line's own dollars are disputed. */
export type LineGround = "tariff" | "duplicate" | "back-billing" | "federal cap";

/**
 * Divides what is disputed on a line between its grounds, so that no dollar is counted twice. The excess over the
 * tariff comes first. What is left goes whole to a duplicate or to back-billing, or else its part above a federal cap.
 */
export function disputedOn(line: CheckedLine): Partial<Record<LineGround, Cents>> {
  const { billed, variance, duplicateOf, service, bill, cap } = line;
  const excess = Math.max(0, variance ?? 0);
  const rest = (billed ?? 0) - excess;
  const grounds = excess > 0 ? { tariff: excess } : {};
  if (rest <= 0) return grounds;
  if (duplicateOf !== undefined) return { ...grounds, duplicate: rest };
  if (service && bill?.backBilling && service.to < bill.backBilling.limit) return { ...grounds, "back-billing": rest };
  const allowed = Math.max(0, cap?.amount ?? rest);
  return rest > allowed ? { ...grounds, "federal cap": rest - allowed } : grounds;
}
