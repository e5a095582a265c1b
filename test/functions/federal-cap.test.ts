import { badInput, call, MARCH, noFigure, serial } from "../support/call";

test.each([
  ["8yy query", null, "2021-07-01", noFigure(), 0.004248],
  ["8yy query", null, "2022-07-01", 0.004248, 0.002224],
  ["8yy query", null, "2023-07-01", 0.002224, 0.0002],
  ["tandem switching", "8yy", "2021-07-01", noFigure(), 0.001],
  ["transport facility", "8yy", "2021-07-01", noFigure(), 0],
  ["tandem multiplexing", "8yy", "2021-07-01", noFigure(), 0],
  ["common trunk port", "8yy", "2023-07-01", noFigure(), 0],
  ["carrier common line", "terminating", "2020-07-01", noFigure(), 0],
])("%s (%s) steps on %s", (element, traffic, day, before, after) => {
  expect(call("FEDERAL_CAP", [[serial(day) - 1, serial(day)]], element, traffic)).toEqual([[before, after]]);
});

test("other usage has no nationwide figure, and traffic is needed to tell", () => {
  expect(call("FEDERAL_CAP", MARCH, [["LS"], ["TS"]], [["originating"], ["terminating"]])).toEqual([
    [noFigure("no nationwide")],
    [noFigure("no nationwide")],
  ]);
  expect(call("FEDERAL_CAP", MARCH, "local switching")).toEqual(badInput("traffic"));
  expect(call("FEDERAL_CAP", MARCH, "paper invoice")).toEqual(noFigure("no nationwide"));
});
