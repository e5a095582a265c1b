import fc from "fast-check";
import { addMonths, formatDay, monthsBegun } from "../../src/values/calendar";
import { parseDay } from "../../src/values/dates";

test.each([
  45366,
  45366.999,
  "45366",
  20240315,
  "20240315",
  "2024-03-15",
  "2024/3/15",
  "2024-03-15T23:30:00-07:00",
  "2024-03-15 00:00:00.000Z",
  "3/15/2024",
  "03/15/24",
  "3-15-2024",
  "3/15/2024 11:59 PM",
  "March 15, 2024",
  "Mar. 15th 2024",
  "Friday, March 15, 2024",
  "15-Mar-24",
  "15 March 2024",
  "15MAR2024",
  " mar 15,2024 ",
])("%j is the fifteenth of March", (cell) => {
  expect(parseDay(cell)).toBe(45366);
});

test.each([
  "2024-02-30",
  "2023-02-29",
  "15/3/2024",
  "March 2024",
  "3/15",
  "Marchy 15 2024",
  "today",
  "2024",
  0,
  60,
  -1,
  3e6,
  NaN,
  true,
  null,
])("%j is no date", (cell) => {
  expect(parseDay(cell)).toBeUndefined();
});

test("a day survives being written and read", () => {
  fc.assert(fc.property(fc.integer({ min: 61, max: 2_958_465 }), (day) => parseDay(formatDay(day)) === day));
});

test("months are added as EDATE adds them", () => {
  const add = (iso, months) => formatDay(addMonths(parseDay(iso), months));
  expect([add("2024-01-31", 1), add("2024-01-31", 13), add("2024-03-31", -1), add("2024-12-15", 1)]).toEqual([
    "2024-02-29",
    "2025-02-28",
    "2024-02-29",
    "2025-01-15",
  ]);
});

test("the months begun are the fewest that reach the end", () => {
  fc.assert(
    fc.property(fc.integer({ min: 40_000, max: 50_000 }), fc.integer({ min: 1, max: 900 }), (start, days) => {
      const months = monthsBegun(start, start + days);
      return addMonths(start, months) >= start + days && addMonths(start, months - 1) < start + days;
    }),
  );
});
