import fc from "fast-check";
import { Decimal, ONE } from "../../src/values/decimal";
import { attempt } from "../../src/values/errors";
import { centsToText, formatCents, formatDollars, productInCents, toCents } from "../../src/values/money";

test.each([
  ["1.005", 101],
  ["-1.005", -101],
  ["1.00499999999999999999", 100],
  ["-0.004", 0],
])("%s rounds to %d cents", (dollars, cents) => {
  expect(toCents(new Decimal(dollars))).toBe(cents);
});

const decimal = (digits, places) =>
  fc
    .tuple(
      fc.bigInt({ min: -(10n ** BigInt(digits)), max: 10n ** BigInt(digits) }),
      fc.integer({ min: -3, max: places }),
    )
    .map(([units, shift]) => new Decimal(`${units}e${-shift}`));
const half = fc.constantFrom("0.5", "0.005", "0.25", "0.125", "2", "0.01").map((text) => new Decimal(text));

test("the integer path equals decimal.js, on ties and overflows too", () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(half, decimal(2, 3), decimal(7, 9), decimal(15, 16), decimal(22, 24)), { maxLength: 6 }),
      (factors) => {
        expect(attempt(() => productInCents(factors))).toEqual(
          attempt(() => toCents(factors.reduce((a, b) => a.times(b), ONE))),
        );
      },
    ),
    { numRuns: 20_000 },
  );
});

test("money is written with its sign, separators and every digit", () => {
  expect([5, -123_450, 0].map(centsToText)).toEqual(["0.05", "-1234.50", "0.00"]);
  expect(formatCents(-123_456_789)).toBe("-$1,234,567.89");
  expect(["0.0000020", "1500"].map((rate) => formatDollars(new Decimal(rate)))).toEqual(["$0.000002", "$1,500.00"]);
});
