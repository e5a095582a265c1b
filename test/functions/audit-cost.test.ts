import { call, MARCH, noFigure } from "../support/call";

test("five percent or more shifts the whole cost", () => {
  expect(call("AUDIT_COST", "Teliax", "WV", MARCH, [[4999.99], [5000], [-6000]], 100_000, 8000)).toEqual([
    [0],
    [8000],
    [0],
  ]);
});

test("no underpayment shifts nothing, and Citynet has no such rule", () => {
  expect(call("AUDIT_COST", "Clear Rate", "WV", MARCH, 0, 0, 8000)).toBe(0);
  expect(call("AUDIT_COST", "Citynet", "WV", MARCH, 5000, 100_000, 8000)).toEqual(noFigure("audit threshold"));
});
