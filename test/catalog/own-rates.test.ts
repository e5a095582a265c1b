import { CATALOG } from "../../src/catalog/embedded";
import { findRate } from "../../src/catalog/find-rate";
import { inspectOwnRates, readOwnRates } from "../../src/catalog/read-own-rates";
import { badInput, call, MARCH, noFigure, ownRates } from "../support/call";

const rate = (
  own,
  traffic = "originating",
  { day = MARCH, miles = null, zone = null, state = "WV", element = "local switching" } = {},
) => call("ACCESSRATE", "Teliax", state, day, element, traffic, miles, zone, own);

test("a state row overrides the catalog between its dates", () => {
  const own = ownRates({ Rate: 0.002, From: "2024-01-01", To: "2024-06-30" });
  const on = (day) => rate(own, "originating", { day });
  expect(["2023-12-31", "2024-01-01", "2024-06-30", "2024-07-01"].map(on)).toEqual([0.002273, 0.002, 0.002, 0.002273]);
});

test("an FCC row applies only where the tariff refers to it", () => {
  const own = ownRates({ State: "FCC", Rate: "$0.0007" });
  expect([rate(own, "terminating"), rate(own, "originating"), rate(own, "8yy")]).toEqual([0.0007, 0.002273, 0]);
  expect(rate(own, "terminating", { day: "2022-08-01" })).toEqual(noFigure("no page on file"));
});

test("a state row beats an FCC row, however specific", () => {
  expect(
    rate(ownRates({ State: "FCC", Traffic: "terminating", From: "2020-01-01", Rate: 1 }, { Rate: 2 }), "terminating"),
  ).toBe(2);
});

test("an unfilled row never rates as 0", () => {
  for (const blank of [null, "", 0]) {
    const own = ownRates({
      State: "FCC",
      Zone: blank,
      "Miles Over": blank,
      "Miles To": blank,
      From: blank,
      To: blank,
      Rate: blank,
      Source: blank,
    });
    expect(rate(own, "terminating")).toEqual(noFigure("FCC"));
  }
  expect(rate(ownRates({ State: "FCC", Rate: "" }), "terminating")).toEqual(noFigure("FCC"));
  expect(rate(ownRates({ State: "FCC", Rate: 0, Source: "bill and keep" }), "terminating")).toBe(0);
});

test("the more specific row wins", () => {
  const own = ownRates(
    { Rate: 1 },
    { Traffic: "orig", Rate: 2 },
    { Traffic: "orig", From: "2024-01-01", Rate: 3 },
    { Traffic: "orig", From: "2024-03-01", To: "2024-03-31", Rate: 4 },
  );
  expect([rate(own, "8yy"), ...["2023-01-01", "2024-02-01", MARCH].map((day) => rate(own, "orig", { day }))]).toEqual([
    1, 2, 3, 4,
  ]);
});

test("equally specific rows must agree", () => {
  expect(
    rate(ownRates({ Traffic: "orig", Rate: 1 }, { Element: "TS", Rate: 5 }, { From: "2020-01-01", Rate: 2 })),
  ).toEqual(badInput("row 2 (1) and row 4 (2)"));
  expect(rate(ownRates({ Rate: 1 }, { Rate: "1.00" }))).toBe(1);
});

test("own bands and zones make miles and zone matter", () => {
  const banded = ownRates({ "Miles Over": 0, "Miles To": 10, Rate: 1 }, { "Miles Over": 10, Rate: 2 });
  expect([10, 10.5, null].map((miles) => rate(banded, "orig", { miles }))).toEqual([
    1,
    2,
    badInput("miles is missing"),
  ]);
  const zoned = ownRates({ Zone: "Zone 1", Rate: 1 });
  expect(["zone-1", "Zone 2", null].map((zone) => rate(zoned, "orig", { zone }))).toEqual([
    1,
    0.002273,
    badInput("Zone 1"),
  ]);
});

test("a row for every zone or traffic type makes it needless", () => {
  expect(rate(ownRates({ State: "ID", Rate: 0.01 }), null, { state: "ID" })).toBe(0.01);
  expect(
    rate(ownRates({ State: "FCC", Element: "800 query", Traffic: "8yy", Rate: 0.0002 }), null, {
      state: "ID",
      element: "8yy query",
    }),
  ).toBe(0.0002);
});

test("a row may name a carrier or a state that is not on file", () => {
  const own = ownRates({ Carrier: "Example Tel, Inc.", State: "Texas", Rate: 0.003 }, { State: "OH", Rate: 0.004 });
  const other = (element) => call("ACCESSRATE", "EXAMPLE TEL", "TX", MARCH, element, null, null, null, own);
  expect([other("LS"), other("TS"), rate(own, "orig", { state: "OH" })]).toEqual([
    0.003,
    noFigure("own rates have no row"),
    0.004,
  ]);
});

test("columns come in any order under a title, with others beside them", () => {
  expect(
    rate([
      ["Our rates", 0, 0, 0, 0],
      ["RATE", "notes", "element", "state", "carrier"],
      [0, 0, 0, 0, 0],
      [0.001, "x", "LS", "wv", "teliax"],
    ]),
  ).toBe(0.001);
});

test.each([
  [{ Rate: "cheap" }, 'Rate "cheap"'],
  [{ Rate: -1 }, "negative"],
  [{ Rate: 1, Element: "local swtching" }, "Did you mean local switching?"],
  [{ Rate: 1, State: "" }, "State is missing"],
  [{ Rate: 1, Traffic: "both ways" }, "Traffic"],
  [{ Rate: 1, From: "2024-02-01", To: "2024-01-01" }, "To is before From"],
  [{ Rate: 1, "Miles Over": 9, "Miles To": 8 }, "Miles To"],
])("the bad row %j is named by its number", (row, cause) => {
  const own = ownRates({ Rate: 1, Element: "TS" }, row);
  expect(rate(own)).toEqual(badInput("row 3"));
  expect(rate(own)).toEqual(badInput(cause));
});

test("a table without its header, or with a misspelt column, is refused", () => {
  expect(rate(ownRates({ Rate: 1 }).slice(1))).toEqual(badInput("header row"));
  expect(rate([["Carrier", "State", "Element", "Trafic", "Rate"]])).toEqual(badInput("Did you mean Traffic?"));
});

test("a blank cell stands for no table", () => {
  expect([0, "", [[null]]].map((own) => rate(own))).toEqual([0.002273, 0.002273, 0.002273]);
});

test("an inspection lists every bad and unfilled row", () => {
  const { rates, problems } = inspectOwnRates(CATALOG, ownRates({ Rate: "x" }, { Rate: 1 }, {}, { Rate: "y" }));
  expect([problems.map(({ row }) => row), rates.rows.map(({ row }) => row), rates.unfilled]).toEqual([
    [2, 5],
    [3],
    [4],
  ]);
});

test("a table is parsed once, and again when a cell changes", () => {
  const own = ownRates({ Rate: 0.0123 });
  const first = readOwnRates(CATALOG, own);
  expect(readOwnRates(CATALOG, structuredClone(own))).toBe(first);
  own[1][9] = 0.0124;
  expect(readOwnRates(CATALOG, own).rows[0].rate.value.toNumber()).toBe(0.0124);
});

test("a row that nearly names a carrier or a zone on file is not applied, and the result says so", () => {
  const slip = ownRates({ Carrier: "Telix", State: "FCC", Rate: 0.002 });
  expect(rate(slip, "terminating")).toEqual(
    noFigure('row 2: "Telix" counts as a carrier of its own. Did you mean Teliax?'),
  );
  const zoned = ownRates({ State: "ID", Zone: "Nrth", Rate: 0.002 });
  expect(call("RATE_SOURCE", "Teliax", "ID", MARCH, "LS", "orig", null, "North", zoned)).toContain(
    "Did you mean North?",
  );
});

test.each(["Expiration Date", "Valid To"])("%s ends a rate", (heading) => {
  const own = [
    ["Carrier", "State", "Element", "Rate", heading],
    ["Teliax", "WV", "LS", 0.002, "2020-12-31"],
  ];
  expect(rate(own)).toBe(0.002273);
});

test("a misspelt name of a carrier that only the own rates have gets a suggestion", () => {
  const rates = [
    ["Carrier", "State", "Element", "Rate"],
    ["Example Telephone", "NE", "local switching", 0.004],
  ];
  const query = { carrier: "Exampel Telephone", state: "NE", day: 45366, element: "local switching" } as const;
  expect(() => findRate({ catalog: CATALOG, ownRates: readOwnRates(CATALOG, rates) }, query)).toThrow(
    /Did you mean Example Telephone, from your own rates/,
  );
});
