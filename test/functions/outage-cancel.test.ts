import { call, MARCH, noFigure } from "../support/call";

test("eight hours at once, or sixteen credited, let a Citynet customer cancel", () => {
  expect(call("OUTAGE_CANCEL", "Citynet", "WV", MARCH, [[7.9], [8]], [["", 15.9, 16]])).toEqual([
    ["no", "no", "yes"],
    ["yes", "yes", "yes"],
  ]);
  expect(call("OUTAGE_CANCEL", "Teliax", "WV", MARCH, 100)).toEqual(noFigure("outage cancel"));
});
