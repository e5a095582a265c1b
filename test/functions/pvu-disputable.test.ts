import { call, MARCH, noFigure } from "../support/call";

test("more than five points, up or down, opens a dispute", () => {
  expect(call("PVU_DISPUTABLE", "Teliax", "WV", MARCH, 0.3, [[0.35], [0.351], [0.25], [0.24]])).toEqual([
    ["no"],
    ["yes"],
    ["no"],
    ["yes"],
  ]);
  expect(call("PVU_DISPUTABLE", "Intrado", "CO", MARCH, 10, 20)).toEqual(noFigure("PVU change threshold"));
});
