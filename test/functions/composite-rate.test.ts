import { badInput, call, MARCH, noFigure, ownRates } from "../support/call";

const composite = (...args) => call("COMPOSITE_RATE", ...args);
const ROUTES = [["direct", "end office", "tandem", "end office and tandem"]];

test("each Teliax route pays its own elements", () => {
  expect(composite("Teliax", "WV", MARCH, "originating", ROUTES, 12)).toEqual([
    [0.002273, 0.003854, 0.001708, 0.005562],
  ]);
  // Tandem: 0.002469 + 0.00049 + 30 × 0.000023.
  expect(composite("Teliax", "ID", MARCH, "originating", ROUTES, 30, "South")).toEqual([
    [0.016918, 0.017417, 0.003649, 0.021066],
  ]);
});

test("Clear Rate's composite is the same on every route", () => {
  expect(composite("Clear Rate", "WV", MARCH, "terminating", ROUTES, 10)).toEqual([Array(4).fill(0.003465)]);
  expect(composite("Clear Rate", "WV", MARCH, "terminating", "direct")).toEqual(badInput("miles"));
});

test("a route that is not offered says so", () => {
  const none = noFigure("not offered");
  expect(composite("Citynet", "WV", MARCH, "originating", ROUTES)).toEqual([[0.0116599, 0.0116599, none, 0.0116599]]);
  expect(composite("Intrado", "CO", MARCH, "originating", ROUTES, 10)).toEqual([[none, none, 0.006074, none]]);
});

test("one missing rate spoils the sum until own rates fill it", () => {
  const switching = { State: "FCC", Rate: 0.0005 };
  const args = ["Teliax", "WV", MARCH, "terminating", "end office", null, null];
  expect(composite(...args, ownRates(switching))).toEqual(noFigure("common trunk port"));
  expect(composite(...args, ownRates(switching, { ...switching, Element: "CTP", Rate: 0.0002 }))).toBe(0.0007);
});

test("a carrier known only from own rates takes the usual routes", () => {
  const own = ownRates({ Carrier: "Example Tel", State: "TX", Rate: 0.003 });
  expect(
    composite("Example Tel, Inc.", "Texas", MARCH, "originating", [["direct", "end office"]], null, null, own),
  ).toEqual([[0.003, noFigure("common trunk port")]]);
});
