import { badInput, call, MARCH, noFigure, table } from "../support/call";

test.each([
  ["Teliax", "WV", "default PIU", 0.5],
  ["Teliax", "ID", "dispute days", 120],
  ["Teliax", "ID", "Default PLU", 0.5],
  ["Teliax", "WV", "audit back-billing months", 12],
  ["Clear Rate", "WV", "back-billing months", 24],
  ["Clear Rate", "WV", "deposit months", 1.5],
  ["Clear Rate", "WV", "unidentified_floor", 0.1],
  ["Intrado", "CO", "dispute interest rate", 0.0034],
  ["Intrado", "CO", "estimate back-billing months", 11],
  ["Citynet", "WV", "late fee rate", 0],
  ["Citynet", "WV", "outage cancel credited hours", 16],
])("%s %s: %s is %d", (carrier, state, name, value) => {
  expect(call("TERM", carrier, state, MARCH, name)).toBe(value);
});

test("a term that the tariff lacks is explained, and a misspelt one gets a suggestion", () => {
  expect(call("TERM", "Citynet", "WV", MARCH, "default PIU")).toEqual(noFigure("§2.8.7"));
  expect(call("TERM", "Teliax", "WV", MARCH, "credit claim days")).toEqual(noFigure("states no credit claim days"));
  expect(call("TERM", "Teliax", "WV", MARCH, "deposit month")).toEqual(badInput("Did you mean deposit months?"));
});

test("without a name it spills every term with its source", () => {
  const terms = table("TERM", "Clear Rate", "WV", MARCH);
  expect(terms).toContainEqual(
    expect.objectContaining({
      Term: "dispute days",
      Value: 60,
      Unit: "days",
      Source: expect.stringContaining("§2.10.4"),
    }),
  );
  expect(terms.map((row) => row.Term)).not.toContain("default PVU");
});

test("names spill, and a blank among them spoils only its cell", () => {
  expect(call("TERM", "Intrado", "CO", MARCH, [["due days"], [0], ["dispute days"]])).toEqual([
    [30],
    [badInput("table")],
    [90],
  ]);
});
