import type { RateBook } from "../catalog/find-rate";
import type { Provisions } from "../catalog/provisions";
import type { Decimal } from "../values/decimal";
import type { Cents } from "../values/money";
import { requireRate } from "./charge";
import { queryFor, totalOf } from "./flat-charges";

/** The filed charge, or the bank's fee where the tariff takes the greater. */
export function returnedCheckCharge(book: RateBook, tariff: Provisions, bankFee: Decimal | undefined): Cents {
  const { value, orMore } = requireRate(book, queryFor(tariff, "returned check"), tariff.trace);
  return totalOf(tariff, [orMore && bankFee?.gt(value) ? bankFee : value]);
}
