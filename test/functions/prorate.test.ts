import { badInput, call, noFigure } from "../support/call";

test.each([
  ["2024-03-10", "2024-03-10", 10],
  ["2024-03-10", "2024-03-31", 220],
  ["2024-03-01", "2024-03-30", 300],
  ["2024-03-01", "2024-03-31", 300],
  ["2023-02-01", "2023-02-28", 300],
  ["2024-02-01", "2024-02-28", 280],
  ["2024-01-20", "2024-03-05", 470],
  ["2024-01-25", "2024-02-05", 120],
  ["2024-02-15", "2024-03-14", 300],
  ["2023-12-15", "2024-03-14", 900],
  ["2024-01-31", "2024-02-28", 300],
  ["2024-01-01", "2024-02-10", 400],
  ["2024-01-20", "2024-02-29", 420],
  ["2024-01-01", "2024-12-31", 3600],
])("%s to %s of $300 a month is $%d", (from, to, charge) => {
  expect(call("PRORATE", "Clear Rate", "WV", from, to, 300)).toBe(charge);
});

test("Citynet has no rule unless pro-rata is asked for", () => {
  const args = ["Citynet", "WV", "2024-03-10", "2024-03-31", 350];
  expect(call("PRORATE", ...args)).toEqual(noFigure("pro-rata"));
  expect(call("PRORATE", ...args, "pro-rata")).toBe(256.67);
});

test("a period that ends before it starts is refused", () => {
  expect(call("PRORATE", "Teliax", "WV", "2024-03-10", "2024-03-09", 150)).toEqual(badInput("before from"));
});
