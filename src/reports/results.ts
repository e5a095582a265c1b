import { type Decimal, toCellNumber } from "../values/decimal";
import { memoize } from "../values/memoize";
import { type Cents, toDollars } from "../values/money";
import type { InvoiceCheck } from "../audit/check";
import type { CheckedLine, Flag } from "../audit/line";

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

/** The line for one of the invoice's rows. The header has none. */
function lineAt({ headerIndex, titles, lines }: InvoiceCheck, index: number): CheckedLine | undefined {
  return index <= headerIndex ? titles[index] : lines[index - headerIndex - 1];
}

/** The cells that stand beside one of the invoice's rows. */
export function resultAt(check: InvoiceCheck, index: number): (string | number)[] {
  const line = lineAt(check, index);
  return line ? resultOf(line) : [...RESULT_COLUMNS];
}
