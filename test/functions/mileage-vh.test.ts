import { badInput, call } from "../support/call";
import fc from "fast-check";

const miles = (...args) => call("MILEAGE_VH", ...args);

test("airline miles round up twice", () => {
  expect(miles(4997, 1406, 5986, 3426)).toBe(712);
  expect(miles(5000, 2000, 5030, 2010)).toBe(10);
  expect(miles(5000, 2000, 5030, 2011)).toBe(11);
  expect(miles(5000, 2000, 5001, 2000)).toBe(1);
  expect(miles("04997", "01406", "04997", "01406")).toBe(0);
});

test("the toll method divides by three until the squares are small", () => {
  // 10² + 7² = 149; × 0.9 = 134.1; the root is 11.58.
  expect(miles(5498, 2895, 5527, 2873, "toll")).toBe(12);
  // 4999 → 1666, 555, 185, 62, 21; 441 × 5904.9 = 2,604,060.9; the root is 1613.7.
  expect(miles(7000, 3000, 2001, 3001, "toll")).toBe(1614);
});

test("the toll method has a least distance for each division", () => {
  // 43² is over 1777; 14² × 8.1 = 1587.6 gives 40, below the least of 41.
  expect(miles(5000, 2000, 5129, 2000, "toll")).toBe(41);
  expect(miles(5000, 2000, 5387, 2000, "toll")).toBe(121);
});

test("blanks and nonsense are refused", () => {
  expect(miles(0, 0, 5986, 3426)).toEqual(badInput("v1 and h1"));
  expect(miles(5986, 3426, 0, 0)).toEqual(badInput("v2 and h2"));
  expect(miles(5986, 0, 5986, 3426)).toEqual(badInput("v1 and h1"));
  expect(miles(5986, null, 1, 1)).toEqual(badInput("h1 is missing"));
  expect(miles(38.35, 81.63, 1, 1)).toEqual(badInput("whole number"));
  expect(miles(1, 1, 2, 2, "road")).toEqual(badInput("airline or toll"));
});

test("airline miles are the least that cover the distance, either way round", () => {
  const coordinate = fc.integer({ min: 1, max: 12_000 });
  fc.assert(
    fc.property(coordinate, coordinate, coordinate, coordinate, (v1, h1, v2, h2) => {
      const [found, squares] = [miles(v1, h1, v2, h2) as number, (v1 - v2) ** 2 + (h1 - h2) ** 2];
      expect(10 * found ** 2).toBeGreaterThanOrEqual(squares);
      expect(found === 0 || 10 * (found - 1) ** 2 < squares).toBe(true);
      expect(miles(v2, h2, v1, h1)).toBe(found);
    }),
  );
});
