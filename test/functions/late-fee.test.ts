import { badInput, call } from "../support/call";

test.each([
  ["2024-03-31", 0],
  ["2024-04-01", 15],
  ["2024-04-30", 15],
  ["2024-05-01", 30],
  ["2025-03-31", 180],
  ["2024-02-01", 0],
])("due on 2024-03-31 and paid on %s, $1,000 costs $%d", (paid, fee) => {
  expect(call("LATE_FEE", "Intrado", "CO", "2024-03-01", paid, 1000)).toBe(fee);
});

test("the daily basis is days / 30", () => {
  expect(call("LATE_FEE", "Teliax", "WV", "2024-03-05", "2024-04-11", 1234.5, "daily")).toBe(4.32);
});

test("it runs from Clear Rate's moved due date", () => {
  expect(call("LATE_FEE", "Clear Rate", "WV", "2024-08-01", [["2024-09-03"], ["2024-09-04"]], 1000)).toEqual([
    [0],
    [15],
  ]);
});

test("Citynet has none, and a negative amount is refused", () => {
  expect(call("LATE_FEE", "Citynet", "WV", "2024-03-01", "2024-09-01", 1000)).toBe(0);
  expect(call("LATE_FEE", "Intrado", "CO", "2024-03-01", "2024-09-01", -5)).toEqual(badInput("amount"));
});
