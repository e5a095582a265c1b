import { badInput, call, MARCH, ownRates, table } from "../support/call";
import fc from "fast-check";

const bill = (...args) => table("ACCESS_BILL", ...args);
const brief = (rows) => rows.map((row) => [row.Jurisdiction, row.Element, row.Quantity, row.Amount]);
const FEDERAL = ownRates(
  { State: "FCC", Rate: 0.002 },
  { State: "FCC", Element: "common trunk port", Rate: 0.001 },
  { State: "FCC", Element: "tandem switching", Rate: 0.0005 },
);

test("lines without a rate say so, and the total says what it leaves out", () => {
  const rows = bill("Teliax", "WV", MARCH, 100_000, "originating", "end office", null, null, 0.6, 0.145);
  expect(brief(rows)).toEqual([
    ["intrastate", "local switching", 34_200, 77.74],
    ["intrastate", "common trunk port", 34_200, 54.07],
    ["VoIP", "local switching", 5800, "no rate"],
    ["VoIP", "common trunk port", 5800, "no rate"],
    ["interstate", "local switching", 60_000, "no rate"],
    ["interstate", "common trunk port", 60_000, "no rate"],
    ["Total", "", "", 131.81],
  ]);
  expect(rows[2].Source).toContain("FCC Tariff No. 1");
  expect(rows.at(-1).Source).toContain("Leaves out 4 lines without a rate (VoIP and interstate)");
});

test("a bill with no rate at all has no total of 0", () => {
  expect(bill("Teliax", "WV", MARCH, 1000, "terminating", "direct").at(-1).Amount).toBe("no rate");
});

test("the FBU divides VoIP switching, and the port applies to all of it", () => {
  const rows = bill("Teliax", "WV", MARCH, 100_000, "originating", "end office", null, null, 0, 1, null, 0.3, FEDERAL);
  expect(brief(rows)).toEqual([
    ["VoIP", "local switching", 30_000, 60],
    ["VoIP", "tandem switching", 70_000, 35],
    ["VoIP", "common trunk port", 100_000, 100],
    ["Total", "", "", 195],
  ]);
  expect(rows[0].Source).toContain("Your own rates, row 2");
});

test("a tariff without an FBU ignores one, and says so", () => {
  const rows = bill("Teliax", "ID", MARCH, 1000, "originating", "direct", null, "North", 0, 1, null, 0.3, FEDERAL);
  expect(brief(rows)[0]).toEqual(["VoIP", "local switching", 1000, 2]);
  expect(rows.at(-1).Source).toContain("no FBU");
});

test("queries are divided by the PIU but not by the PVU", () => {
  const rows = bill("Clear Rate", "WV", MARCH, 0, "8yy", "direct", 10, null, 0.4, 0.5, 10_000);
  expect(brief(rows).slice(0, 2)).toEqual([
    ["intrastate", "8yy query", 6000, 18.53],
    ["interstate", "8yy query", 4000, "no rate"],
  ]);
});

test("a per-mile line shows its miles, and needs them", () => {
  const args = ["Intrado", "CO", MARCH, 100_000, "originating", "tandem"];
  expect(bill(...args, 9.5, null, 0)).toContainEqual(
    expect.objectContaining({ Element: "transport facility", Miles: 10, Amount: 34 }),
  );
  expect(call("ACCESS_BILL", ...args)).toEqual(badInput("miles"));
});

test("the lines add up to the total", () => {
  const share = fc.integer({ min: 0, max: 99 }).map((points) => `${points}%`);
  const route = fc.constantFrom("direct", "end office", "tandem", "end office and tandem");
  const cents = (row) => (row.Amount === "no rate" ? 0 : Math.round(row.Amount * 100));
  fc.assert(
    fc.property(
      fc.nat(50_000_000),
      route,
      fc.nat(80),
      share,
      share,
      fc.nat(99_999),
      share,
      (minutes, path, miles, piu, pvu, queries, fbu) => {
        const rows = bill(
          "Teliax",
          "WV",
          MARCH,
          minutes,
          "originating",
          path,
          miles,
          null,
          piu,
          pvu,
          queries,
          fbu,
          FEDERAL,
        );
        expect(rows.slice(0, -1).reduce((total, row) => total + cents(row), 0)).toBe(cents(rows.at(-1)));
      },
    ),
  );
});
