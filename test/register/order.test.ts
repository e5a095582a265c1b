import fc from "fast-check";
import type { Register } from "../../src/disputes/register";
import { bill, check, checkAll, facility, port, posting, switching } from "./support";

const MONTHS = [1, 2, 3, 4, 5];
const earlier = (of: number) => fc.integer({ min: 1, max: of });
const cents = fc.integer({ min: 1, max: 20_000 }).map((each) => each / 100);

const lineFor = (of: number) =>
  fc.oneof(
    fc
      .tuple(earlier(of), fc.constantFrom(100_000, 130_000, -100_000), fc.constantFrom(0.002273, 0.003))
      .map((args) => switching(...args)),
    fc.tuple(earlier(of), fc.constantFrom(100_000, 130_000, -100_000)).map((args) => port(...args)),
    fc.tuple(earlier(of), fc.constantFrom("", "T1")).map(([month, Circuit]) => facility(month, { Circuit })),
    fc
      .tuple(fc.subarray(MONTHS.slice(0, of)), cents)
      .map(([named, amount]) => posting(`Credit ${named.map((each) => `EX-${each}01`).join(", ")}`, -amount)),
    fc
      .tuple(fc.constantFrom(158.1, 227.3, 900), fc.constantFrom(10, 28))
      .map(([amount, day]) => posting(`Payment received 2024-0${of}-${day}`, -amount)),
    cents.map((amount) => posting("Late payment charge", amount)),
  );

const bills = fc.tuple(
  ...MONTHS.map((of) => fc.array(lineFor(of), { maxLength: 5 }).map((lines) => bill(of, [port(of, 90_000), ...lines]))),
);
/** Every month, some of them twice. */
const order = fc
  .shuffledSubarray([...MONTHS, ...MONTHS], { minLength: 3 })
  .map((some) => [...some, ...MONTHS.filter((each) => !some.includes(each))]);

/** Rows stand in the order of their arrival, which is all that may differ. */
const rowsOf = (register: Register) =>
  Object.values(register).map((rows) => rows.map((row) => JSON.stringify(row, Object.keys(row).sort())).sort());

test("months in any order, and bills checked twice, give the same register", async () => {
  await fc.assert(
    fc.asyncProperty(bills, order, async (all, months) => {
      const [inOrder, shuffled] = [await checkAll(all), await checkAll(months.map((of) => all[of - 1]))];
      expect(rowsOf(shuffled.register)).toEqual(rowsOf(inOrder.register));
    }),
    { numRuns: 25 },
  );
});

test("the register holds what the check claims, and never more than was billed", async () => {
  await fc.assert(
    fc.asyncProperty(bills, async (all) => {
      const { register } = await checkAll(all);
      for (const rows of all) {
        const { toDispute, claims } = await check(register, rows);
        const { number } = claims[0].bill;
        expect(register.disputes.find(({ invoice }) => invoice === number)?.claimed ?? 0).toBe(toDispute);
        expect(toDispute).toBeLessThanOrEqual(
          claims[0].lines.reduce((sum, { billed }) => sum + Math.max(0, billed ?? 0), 0),
        );
      }
    }),
    { numRuns: 25 },
  );
});
