import { badInput, call, MARCH, working } from "../support/call";

test("shows inputs as read, steps, rounding, sources and caveats, and ends on the result", () => {
  const rows = call(
    "EXPLAIN",
    "tariff.charge",
    " teliax, inc.",
    "West Virginia",
    45366.5,
    "TSF",
    "1,252,500",
    "orig",
    0.2,
  ) as unknown[][];
  expect(rows).toEqual(
    expect.arrayContaining([
      ["Input: carrier", "Teliax", ""],
      ["Input: date", "2024-03-15", ""],
      ["Input: element", "transport facility", ""],
      ["Input: miles", "1 mile", ""],
      ["Input: zone", "not given", ""],
      ["Charge", "1,252,500 × $0.000002 × 1 mile", 2.505],
      ["Rounding", "$2.505 to the cent, half away from zero", 2.51],
      ["Source", "Teliax WV §4.1.6.B, effective 2022-08-02", ""],
      ["Caveat", expect.stringContaining("may have filed again"), ""],
    ]),
  );
  expect(rows.at(-1)).toEqual(["Result", "CHARGE", 2.51]);
});

test("explains an error as text", () => {
  const last = (...args) => (call("EXPLAIN", "ACCESSRATE", "Teliax", "WV", ...args) as unknown[][]).at(-1);
  expect(last(MARCH, "LS", "terminating")).toEqual(["Result", expect.stringContaining("FCC Tariff No. 1"), "#N/A"]);
  expect(last("soon", "LS")).toEqual(["Result", expect.stringContaining("is not a date"), "#VALUE!"]);
});

test("spells out a date, and ends on the whole of a row", () => {
  expect((call("EXPLAIN", "DUE_DATE", "Intrado", "CO", "2024-08-01") as unknown[][]).at(-1)).toEqual([
    "Result",
    "2024-08-31",
    45535,
  ]);
  expect((call("EXPLAIN", "SPLIT_MINUTES", "Teliax", "WV", MARCH, 10, "orig") as unknown[][]).at(-1)).toEqual([
    5, 0, 5,
  ]);
});

test("explains the first cells of a range", () => {
  const text = working("EFFECTIVEPVU", Array(25).fill([0.1]), 0.05);
  expect(text).toContain("Row 20, column 1");
  expect(text).not.toContain("Row 21");
  expect(text).toContain("Only the first 20 cells");
});

test("refuses an unknown function or too many arguments", () => {
  expect(call("EXPLAIN", "CHARGES")).toEqual(badInput("Did you mean CHARGE?"));
  expect(working("DUE_DATE", "Intrado", "CO", MARCH, 7)).toContain("takes at most 3 arguments");
});
