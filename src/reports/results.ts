import type { CheckedSheet } from "../audit/check";
import type { CheckedLine, Flag } from "../audit/line";
import { type Decimal, toCellNumber } from "../values/decimal";
import { memoize } from "../values/memoize";
import { type Cents, toDollars } from "../values/money";

export const RESULT_COLUMNS = ["Verdict", "Tariff rate", "Expected", "Variance", "Flags", "Reason", "Source"] as const;

const rateCell = memoize((rate: Decimal) => toCellNumber(rate));
const flagsCell = memoize((flags: readonly Flag[]) => flags.join(", "));
const moneyCell = (cents: Cents | null): number | "" => (cents === null ? "" : toDollars(cents));

export function resultOf({
  verdict,
  rate,
  expected,
  variance,
  flags,
  reason,
  source,
}: CheckedLine): (string | number)[] {
  return [
    verdict,
    rate ? rateCell(rate.value) : "",
    moneyCell(expected),
    moneyCell(variance),
    flagsCell(flags),
    reason,
    source,
  ];
}

/** The cells that stand beside each of a sheet's rows, in their order. */
export function* resultRows({ rows, headerIndex, lines }: CheckedSheet): Generator<(string | number)[], void> {
  for (let index = 0; index < rows.length; index++) {
    const line = index === headerIndex ? undefined : lines[index > headerIndex ? index - 1 : index];
    yield line ? resultOf(line) : [...RESULT_COLUMNS];
  }
}
