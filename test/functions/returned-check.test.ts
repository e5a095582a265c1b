import { call, MARCH, noFigure } from "../support/call";

test("Clear Rate takes the greater of $25 and the bank's fee", () => {
  expect(call("RETURNED_CHECK", "Clear Rate", "WV", MARCH, [[""], [20], [32.5]])).toEqual([[25], [25], [32.5]]);
});

test("Teliax adds the bank's fee to its $30", () => {
  expect(call("RETURNED_CHECK", "Teliax", "WV", MARCH, [[""], [40]])).toEqual([[30], [70]]);
});

test("the others charge their filed figure", () => {
  expect(call("RETURNED_CHECK", "Citynet", "WV", MARCH, 40)).toBe(10);
  expect(call("RETURNED_CHECK", "Intrado", "CO", MARCH)).toEqual(noFigure("not offered"));
});
