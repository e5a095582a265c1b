import { call, MARCH, noFigure } from "../support/call";

test("uses the reported PLU, or Teliax's 50%", () => {
  expect(call("SPLIT_LOCAL", "Teliax", "WV", MARCH, 1001, [[35], [""], [0]])).toEqual([
    [350.35, 650.65],
    [500.5, 500.5],
    [0, 1001],
  ]);
  expect(call("SPLIT_LOCAL", "Clear Rate", "WV", MARCH, 1001, 35)).toEqual(noFigure("PLU"));
});
