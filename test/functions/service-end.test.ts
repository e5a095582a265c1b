import { call, MARCH, noFigure, serial, working } from "../support/call";

test("is the later of thirty days' notice and the day asked for", () => {
  expect(call("SERVICE_END", "Clear Rate", "WV", MARCH, [["2024-03-31"], ["2024-06-30"], [0]])).toEqual([
    [serial("2024-04-14")],
    [serial("2024-06-30")],
    [serial("2024-04-14")],
  ]);
});

test("shows Teliax's conflict, and Citynet's silence", () => {
  expect(working("SERVICE_END", "Teliax", "WV", MARCH)).toContain("§2.5.1");
  expect(call("SERVICE_END", "Citynet", "WV", MARCH)).toEqual(noFigure("notice"));
});
