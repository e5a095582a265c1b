import type { CheckedSheet } from "../audit/check";
import type { CheckedLine, Flag, Verdict } from "../audit/line";
import { type Decimal, toCellNumber } from "../values/decimal";
import { memoize } from "../values/memoize";
import { type Cents, toDollars } from "../values/money";

export const RESULT_COLUMNS = ["Verdict", "Tariff rate", "Expected", "Variance", "Flags", "Reason", "Source"] as const;

const rateCell = memoize((rate: Decimal) => toCellNumber(rate));
const flagsCell = memoize((flags: readonly Flag[]) => flags.join(", "));
const moneyCell = (cents: Cents | null): number | "" => (cents === null ? "" : toDollars(cents));

function resultOf({ verdict, rate, expected, variance, flags, reason, source }: CheckedLine): (string | number)[] {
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

const GRAVEST_FIRST: readonly Verdict[] = [
  "not in tariff",
  "overbilled",
  "unreadable",
  "unverified",
  "underbilled",
  "ok",
  "skipped",
];

/** A row that holds several charges gets their sums and the gravest verdict. */
export function resultOfRow(lines: readonly CheckedLine[]): (string | number)[] {
  const gravest = lines.reduce((a, b) => (GRAVEST_FIRST.indexOf(b.verdict) < GRAVEST_FIRST.indexOf(a.verdict) ? b : a));
  if (lines.length === 1 || gravest.verdict === "skipped") return resultOf(gravest);
  const sum = (key: "expected" | "variance"): number | "" =>
    moneyCell(
      lines.reduce<Cents | null>((total, line) => (line[key] === null ? total : (total ?? 0) + line[key]), null),
    );
  const distinct = (texts: readonly string[], between: string): string =>
    [...new Set(texts)].filter(Boolean).join(between);
  const told = lines.filter(
    ({ verdict, flags, kind }) => kind !== "text" && (verdict !== "ok" || flags.length > 0 || gravest.verdict === "ok"),
  );
  const isSame = told.every(({ reason }) => reason === gravest.reason) && told.length === lines.length;
  return [
    gravest.verdict,
    "",
    sum("expected"),
    sum("variance"),
    distinct(
      lines.flatMap(({ flags }) => flags),
      ", ",
    ),
    isSame
      ? gravest.reason
      : told.map(({ description, reason }) => `${description && `${description}: `}${reason}`).join(" "),
    distinct(
      lines.map(({ source }) => source),
      "; ",
    ),
  ];
}

/** The cells that stand beside each of a sheet's rows, in their order. */
export function* resultRows({ rows, firstRow, lines }: CheckedSheet): Generator<(string | number)[], void> {
  for (let [index, end] = [0, 0]; index < rows.length; index++) {
    const start = end;
    while (lines[end]?.row === index + firstRow) end++;
    yield end > start ? resultOfRow(lines.slice(start, end)) : [...RESULT_COLUMNS];
  }
}
