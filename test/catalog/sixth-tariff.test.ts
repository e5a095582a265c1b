// An invented tariff, shaped unlike the five, works through every layer as data alone.
import { Catalog } from "../../src/catalog/catalog";
import { catalogSchema } from "../../src/catalog/checked-schema";
import { CATALOG } from "../../src/catalog/embedded";
import { callerOf, MARCH, noFigure, serial } from "../support/call";
import invented from "../fixtures/example-tel-ne.json";

function callerWith(tariff) {
  const call = callerOf(
    new Catalog(catalogSchema.parse({ ...CATALOG.data, tariffs: [...CATALOG.data.tariffs, tariff] })),
  );
  return (id, ...args) => call(id, "ExTel, Inc.", "Nebraska", ...args);
}
const call = callerWith(invented);

test("its wording, zones, date steps and caveats", () => {
  expect(
    call("ACCESSRATE", [["2024-06-30"], ["2024-07-01"]], "Office Switching", "orig", null, [["urban", "Rural"]]),
  ).toEqual([
    [0.004, 0.0095],
    [0.003, 0.0095],
  ]);
  expect(call("RATE_SOURCE", MARCH, "LS", "8yy", null, "Rural")).toMatch(/Example Tel NE §6\.1.*blurred/);
  expect(call("ACCESSRATE", MARCH, "LS", "terminating")).toEqual(noFigure("FCC Tariff No. 9"));
  expect(call("ACCESSRATE", MARCH, "8yy query")).toEqual(noFigure("no page on file after 2023-12-31"));
});

test("its bands and routes", () => {
  expect(call("CHARGE", MARCH, "TSF", 100_000, null, [[12], [13], [41]])).toEqual([[60], [52], [41]]);
  expect(call("COMPOSITE_RATE", MARCH, "orig", [["end office", "tandem"]], 20, "Metro")).toEqual([
    [0.0048, noFigure("no tandem")],
  ]);
});

test("its terms", () => {
  expect(call("SPLIT_MINUTES", MARCH, 1000, "orig")).toEqual([[300, 0, 700]]);
  expect(call("DUE_DATE", "2024-03-01")).toBe(serial("2024-03-22"));
  expect(call("LATE_FEE", "2024-03-01", "2024-03-23", 500)).toBe(5);
});

test.each([
  ["major fraction", [0, 10, 10, 20]],
  ["dropped", [0, 10, 10, 10]],
  ["whole", [0, 10, 20, 20]],
])("a credit by the day, with part days %s", (partPeriod, credits) => {
  const interruption = { ...invented.rules.interruption, partPeriod };
  expect(
    callerWith({ ...invented, rules: { interruption } })("INTERRUPT_CREDIT", MARCH, 300, [[23, 24, 36, 37]]),
  ).toEqual([credits]);
});

test("a credit from a table of steps", () => {
  const steps = [
    { fromHours: "0.5", days: "0.1" },
    { fromHours: "3", days: "0.2" },
    { fromHours: "15", days: "1" },
  ];
  const stepped = {
    ...invented,
    terms: {},
    rules: { interruption: { kind: "steps", daysInMonth: 30, steps, section: "2.7" } },
  };
  expect(callerWith(stepped)("INTERRUPT_CREDIT", MARCH, 300, [[0.4, 0.5, 3, 14.9, 15]])).toEqual([[0, 1, 2, 2, 10]]);
});
