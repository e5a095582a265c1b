import { badInput, call, MARCH, noFigure, ownRates, table } from "../support/call";

test("shows a rate with its zone, band, unit and source", () => {
  const card = table("RATE_CARD", "Teliax", "ID", MARCH);
  expect(card).toContainEqual({
    Element: "local switching",
    Traffic: "originating",
    Zone: "South",
    Miles: "",
    Rate: 0.016918,
    Unit: "per minute",
    Status: "priced",
    Source: "Teliax ID §4.1.5.A, effective 2022-08-15.",
  });
  expect(card).toContainEqual(
    expect.objectContaining({
      Element: "transport facility",
      Miles: "over 50",
      Rate: 0.000024,
      Unit: "per minute and mile",
    }),
  );
});

test("leaves the rate empty, never 0, where there is none", () => {
  const unpriced = table("RATE_CARD", "Teliax", "WV", MARCH).filter((row) => row.Status !== "priced");
  expect(new Set(unpriced.map((row) => row.Status))).toEqual(
    new Set(["federal", "individual case", "formula", "not offered"]),
  );
  expect(new Set(unpriced.map((row) => row.Rate))).toEqual(new Set([""]));
});

test("holds only what is in force on the day", () => {
  const queries = (day) =>
    table("RATE_CARD", "Intrado", "CO", day)
      .filter((row) => row.Element === "8yy query")
      .map((row) => row.Rate);
  expect(["2021-06-30", "2022-06-30", "2022-07-01"].map(queries)).toEqual([[], [0.0035], [0.00185]]);
  expect(call("RATE_CARD", "Intrado", "CO", "2020-04-13")).toEqual(noFigure("before 2020-04-14"));
});

test("lists own rates first, also for a carrier that is not on file", () => {
  const own = ownRates({ State: "FCC", Rate: 0.0004 }, { Carrier: "Example Tel", State: "TX", Rate: 0.003 });
  expect(table("RATE_CARD", "Teliax", "WV", MARCH, own)[0]).toMatchObject({ Rate: 0.0004, Status: "own federal rate" });
  expect(table("RATE_CARD", "Example Tel", "TX", MARCH, own)).toMatchObject([{ Rate: 0.003, Status: "own rate" }]);
});

test("takes single values only", () => {
  expect(call("RATE_CARD", "Teliax", [["WV"], ["ID"]], MARCH)).toEqual(badInput("state is a range"));
});
