import { parseNumber, readMiles } from "../../src/values/numbers";

test.each([
  ["1,234.50", "1234.5"],
  ["$0.002273", "0.002273"],
  ["(12.00)", "-12"],
  ["12.00 CR", "-12"],
  [".0007", "0.0007"],
  ["04997", "4997"],
  ["-$5", "-5"],
  ["$-5", "-5"],
  ["($1,200.00)", "-1200"],
  ["$ (3.10)", "-3.1"],
  ["7.25-", "-7.25"],
  ["−4", "-4"],
  ["+4", "4"],
  [" 12\u00a0", "12"],
  ["1\u202f234.5", "1234.5"],
  ["2E-06", "0.000002"],
  ["12.50 USD", "12.5"],
  [" $-   ", "0"],
  [0.1 + 0.2, "0.3"],
  [1e-7, "0.0000001"],
])("%j is %s", (cell, value) => {
  expect(parseNumber(cell).toString()).toBe(value);
});

test.each([
  "",
  "lots",
  "1,23",
  "0,002",
  "1.234,50",
  "12,34,567",
  "1.2.3",
  "--5",
  "(-5)",
  "1$2",
  "0x10",
  "Infinity",
  "5%",
  "-",
  true,
  NaN,
  null,
])("%j is no number", (cell) => {
  expect(parseNumber(cell)).toBeUndefined();
});

test("miles round up, but not on binary noise", () => {
  expect([8, 8.01, 0.1 * 3 * 10].map((miles) => readMiles(miles, "miles"))).toEqual([8, 9, 3]);
});
