import { badInput, call, MARCH, noFigure } from "../support/call";

const credit = (...args) => call("INTERRUPT_CREDIT", ...args);

test("Clear Rate credits hours / 720 from eight hours on", () => {
  expect(credit("Clear Rate", "WV", MARCH, 350, [[7.99], [8], [36.5]])).toEqual([[0], [3.89], [17.74]]);
});

test("the rounded credit must exceed a dollar", () => {
  // 8 / 720 of 90.44 is 1.00489, and of 90.45 is 1.005.
  expect(credit("Clear Rate", "WV", MARCH, [[90], [90.44], [90.45]], 8)).toEqual([[0], [0], [1.01]]);
});

test.each([
  ["Teliax", "WV", "2.14.4"],
  ["Teliax", "ID", "2.14.1"],
  ["Intrado", "CO", "2.6"],
  ["Citynet", "WV", "1.4.4"],
])("%s %s has no formula, names §%s and offers pro-rata", (carrier, state, section) => {
  expect(credit(carrier, state, MARCH, 150, 36)).toEqual(noFigure(`§${section}`));
  expect(credit(carrier, state, MARCH, 150, 36)).toEqual(noFigure('"pro-rata"'));
  expect(credit(carrier, state, MARCH, 150, 36, "Pro Rata")).toBe(7.5);
});

test("pro-rata has no threshold", () => {
  expect(credit("Clear Rate", "WV", MARCH, 72, 2, "pro-rata")).toBe(0.2);
});

test("bad hours, a bad basis and a day before the tariff are refused", () => {
  expect(credit("Clear Rate", "WV", MARCH, 350, -1)).toEqual(badInput("hours"));
  expect(credit("Clear Rate", "WV", MARCH, 350, 9, "weekly")).toEqual(badInput("basis"));
  expect(credit("Clear Rate", "WV", "2012-09-02", 350, 9)).toEqual(noFigure("before 2012-09-03"));
});
