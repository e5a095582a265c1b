import { call, noFigure, serial } from "../support/call";

test("Clear Rate allows thirty days; the others name no limit", () => {
  expect(call("CREDIT_DEADLINE", [["Clear Rate"], ["Citynet"]], "WV", "2024-01-31")).toEqual([
    [serial("2024-03-01")],
    [noFigure("credit claim days")],
  ]);
});
