import { call, noFigure } from "../support/call";

test("a service shorter than a month pays the month", () => {
  expect(call("MINIMUM_CHARGE", [["Teliax"], ["Citynet"]], "WV", "2024-03-10", "2024-03-12", 150)).toEqual([
    [150],
    [150],
  ]);
});

test("a longer one is prorated", () => {
  expect(call("MINIMUM_CHARGE", "Intrado", "CO", "2024-03-10", "2024-04-18", 300)).toBe(400);
  expect(call("MINIMUM_CHARGE", "Citynet", "WV", "2024-03-10", "2024-04-18", 300)).toEqual(noFigure("pro-rata"));
});

test("Clear Rate never gives its minimum period", () => {
  expect(call("MINIMUM_CHARGE", "Clear Rate", "WV", "2024-03-10", "2024-03-12", 150)).toEqual(noFigure("§3.8.4"));
});
