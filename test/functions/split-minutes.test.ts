import { badInput, call, MARCH, noFigure, working } from "../support/call";
import fc from "fast-check";
import { Decimal, sum } from "../../src/values/decimal";

const split = (...args) => call("SPLIT_MINUTES", ...args);

test("the PIU comes first, then the PVU on what is left", () => {
  expect(split("Teliax", "WV", MARCH, 1001, "originating", 35, 46)).toEqual([[350.35, 299.299, 351.351]]);
});

test("a blank PIU is the default, and 0 is zero", () => {
  expect(split("Intrado", "CO", MARCH, 1000, "terminating", "")).toEqual([[500, 0, 500]]);
  expect(split("Intrado", "CO", MARCH, 1000, "terminating", 0)).toEqual([[0, 0, 1000]]);
  expect(split("Citynet", "WV", MARCH, 1000, "originating")).toEqual(noFigure("no default PIU"));
});

test("Clear Rate's own example: 40% unidentified makes 30% intrastate", () => {
  expect(split("Clear Rate", "WV", MARCH, 100_000, "terminating", 0.6, 0.5, 0.4)).toEqual([[42_000, 29_000, 29_000]]);
  expect(split("Clear Rate", "WV", MARCH, 100_000, "terminating", 0.6, null, 0.1)).toEqual([[60_000, 0, 40_000]]);
});

test("the floor applies only to Clear Rate's terminating minutes", () => {
  expect(split("Clear Rate", "WV", MARCH, 1000, "8yy", 0.5, null, 0.4)).toEqual([[500, 0, 500]]);
  expect(split("Teliax", "WV", MARCH, 1000, "terminating", 0.5, null, 0.4)).toEqual([[500, 0, 500]]);
});

test("without a PVU the working names the tariff's default", () => {
  expect(working("SPLIT_MINUTES", "Teliax", "WV", MARCH, 1000, "originating")).toMatch(
    /No PVU was given.*§2\.18\.1\.E.*PVU-B/,
  );
});

test("a PVU is applied under federal law where the tariff has no rule", () => {
  const args = ["Citynet", "WV", MARCH, 1000, "originating", 0.5, 0.2];
  expect(split(...args)).toEqual([[500, 100, 400]]);
  expect(working("SPLIT_MINUTES", ...args)).toContain("47 CFR 51.913");
});

test("a column gives one row each", () => {
  const bad = badInput("minutes");
  expect(split("Teliax", "WV", MARCH, [[10], ["x"]], "originating")).toEqual([
    [5, 0, 5],
    [bad, bad, bad],
  ]);
});

test("the parts add up to the whole", () => {
  const share = fc.integer({ min: 0, max: 100 }).map((points) => `${points}%`);
  fc.assert(
    fc.property(fc.nat(99_999_999), share, share, share, (minutes, ...factors) => {
      const [parts] = split("Clear Rate", "WV", MARCH, minutes, "terminating", ...factors) as number[][];
      expect(Math.min(...parts)).toBeGreaterThanOrEqual(0);
      expect(sum(parts.map((part) => new Decimal(part))).toNumber()).toBe(minutes);
    }),
  );
});
