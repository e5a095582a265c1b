import { call, MARCH, noFigure } from "../support/call";

test("Clear Rate takes the greater of $25 and the bank's fee", () => {
  expect(call("RETURNED_CHECK", "Clear Rate", "WV", MARCH, [[""], [20], [32.5]])).toEqual([[25], [25], [32.5]]);
});

test("the others charge their filed figure", () => {
  expect(call("RETURNED_CHECK", [["Teliax"], ["Citynet"]], "WV", MARCH, 40)).toEqual([[30], [10]]);
  expect(call("RETURNED_CHECK", "Intrado", "CO", MARCH)).toEqual(noFigure("not offered"));
});
