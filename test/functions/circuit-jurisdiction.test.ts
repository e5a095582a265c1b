import { call, MARCH, noFigure } from "../support/call";

test("ten percent or more makes a Clear Rate circuit interstate", () => {
  expect(call("CIRCUIT_JURISDICTION", "Clear Rate", "WV", MARCH, [["9.99%"], ["10%"]])).toEqual([
    ["intrastate"],
    ["interstate"],
  ]);
  expect(call("CIRCUIT_JURISDICTION", "Citynet", "WV", MARCH, "10%")).toEqual(noFigure("threshold"));
});
