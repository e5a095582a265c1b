import { badInput, call, MARCH, noFigure } from "../support/call";

const charge = (...args) => call("CHARGE", ...args);

test("rounds once, half away from zero", () => {
  // 201 × 0.005 is 1.005 exactly, which floating point holds as 1.00499…
  expect(charge("Intrado", "CO", MARCH, "TS", [[201], [-201], [200.9], [-0.5]], "orig")).toEqual([
    [1.01],
    [-1.01],
    [1],
    [0],
  ]);
});

test("multiplies by whole miles only where the element is per mile", () => {
  expect(charge("Teliax", "ID", MARCH, "TSF", 1_000_000, "orig", 50.2)).toBe(1224);
  expect(charge("Teliax", "ID", MARCH, "TST", 1_000_000, "orig", 50.2)).toBe(551);
  expect(charge("Citynet", "WV", MARCH, "911 transport mileage", 2, null, 32)).toBe(1369.6);
  expect(charge("Teliax", "WV", MARCH, "TSF", 1_000_000, "orig", 0)).toBe(0);
});

test("needs miles unless the rate is zero", () => {
  expect(charge("Teliax", "WV", MARCH, "TSF", 1000, "orig", "")).toEqual(badInput("miles is missing"));
  expect(charge("Teliax", "WV", MARCH, "TSF", 1000, "8yy")).toBe(0);
});

test("reads a quantity as people type it", () => {
  expect(charge("Teliax", "WV", MARCH, "paper invoice", [["1,000"], ["(2)"], ["3 CR"], [0]])).toEqual([
    [15000],
    [-30],
    [-45],
    [0],
  ]);
  expect(charge("Teliax", "WV", MARCH, "paper invoice", null)).toEqual(badInput("quantity is missing"));
});

test("never prices an unknown rate, even for no minutes", () => {
  expect(charge("Teliax", "WV", MARCH, "LS", 0, "terminating")).toEqual(noFigure("FCC"));
});

test("refuses an amount that a cell cannot hold to the cent", () => {
  expect(charge("Citynet", "WV", MARCH, "cancellation", 1e12)).toEqual(badInput("too large"));
});
