import type { RateBook } from "../catalog/find-rate";
import type { Provisions } from "../catalog/provisions";
import type { Decimal } from "../values/decimal";
import type { Cents } from "../values/money";
import { requireRate } from "./charge";
import { queryFor, totalOf } from "./flat-charges";

/** The filed charge, with the bank's fee where the tariff adds it, or that fee alone where it takes the greater. */
export function returnedCheckCharge(book: RateBook, tariff: Provisions, bankFee: Decimal | undefined): Cents {
  const { value, orMore, plusBankFee } = requireRate(book, queryFor(tariff, "returned check"), tariff.trace);
  if (plusBankFee && bankFee) return totalOf(tariff, [value, bankFee]);
  return totalOf(tariff, [orMore && bankFee?.gt(value) ? bankFee : value]);
}
