import { OWN_RATE_COLUMNS } from "../../src/catalog/read-own-rates";
import { calculate } from "../../src/library/functions";
import { corrected, fieldsOf } from "../../src/taskpane/import/decisions";
import { joinOwnRates } from "../../src/taskpane/import/join";
import { findOwnRates } from "../../src/taskpane/own-rates/table";
import { parseDay } from "../../src/values/dates";
import { MemoryWorkbook } from "../support/memory-workbook";

const FILER = { carrier: "Invented Tel", state: "NE" } as const;
const draft = (from, rate, more = {}) => ({
  element: "local switching",
  from: parseDay(from),
  rate,
  source: "§1",
  ...more,
});

async function joined(...imports) {
  const workbook = new MemoryWorkbook();
  let merge;
  for (const drafts of imports) merge = await joinOwnRates(workbook, drafts[0].filer ?? FILER, drafts);
  const { grid } = (await findOwnRates(workbook))!;
  const rate = (date, traffic = "originating", miles = 5, zone = null) => {
    try {
      return calculate("ACCESSRATE", FILER.carrier, "NE", date, "local switching", traffic, miles, zone, grid);
    } catch (error) {
      return error.code;
    }
  };
  return { merge, rate, rows: grid.length - 1 };
}

test("a newer revision ends the older row the day before, in whichever order they come", async () => {
  const [older, newer] = [[draft("2022-07-01", "0.01")], [draft("2023-07-01", "0.008")]];
  for (const { rate } of [await joined(older, newer), await joined(newer, older)])
    expect(["2022-06-30", "2023-06-30", "2023-07-01"].map((day) => rate(day))).toEqual(["#N/A", 0.01, 0.008]);
});

test("the same rows add nothing twice, and another rate for the same day replaces nothing", async () => {
  const first = [draft("2022-07-01", "0.01")];
  expect(await joined(first, [draft("2022-07-01", "0.0100")])).toMatchObject({ rows: 1, merge: { present: [{}] } });
  const { rows, merge, rate } = await joined(first, [draft("2022-07-01", "0.02")]);
  expect([rows, merge.clashes.length, rate("2024-01-01")]).toEqual([1, 1, 0.01]);
});

test("a row for all traffic ends only when the revision speaks for all of it", async () => {
  const older = [draft("2022-07-01", "0.01")];
  const split = ["originating", "8yy"].map((traffic) => draft("2023-07-01", "0.005", { traffic }));
  const partly = await joined(older, split);
  expect([partly.rate("2024-01-01"), partly.rate("2024-01-01", "terminating")]).toEqual([0.005, 0.01]);
  const wholly = await joined(older, [...split, draft("2023-07-01", undefined, { traffic: "terminating" })]);
  expect([wholly.merge.ended.length, wholly.rate("2024-01-01", "terminating")]).toEqual([1, "#N/A"]);
});

test("new bands end the old ones that they cover, and another zone ends nothing", async () => {
  const older = [draft("2022-07-01", "0.01", { milesTo: 10 }), draft("2022-07-01", "0.02", { milesOver: 10 })];
  const { rate } = await joined(older, [
    draft("2023-07-01", "0.03", { milesTo: 8 }),
    draft("2023-07-01", "0.04", { milesOver: 8 }),
  ]);
  expect([rate("2023-01-01", "8yy", 9), rate("2024-01-01", "8yy", 9)]).toEqual([0.01, 0.04]);
  const zoned = await joined(
    [draft("2022-07-01", "0.01", { zone: "Zone 1" })],
    [draft("2023-07-01", "0.02", { zone: "Zone 2" })],
  );
  expect(["1", "Zone 2"].map((zone) => zoned.rate("2024-01-01", "8yy", 5, zone))).toEqual([0.01, 0.02]);
});

test("traffic that the tariff refers to the federal one takes the rows under FCC, and no other traffic does", async () => {
  const state = [draft("2022-07-01", undefined, { traffic: "terminating" })];
  const { rate } = await joined(state, [draft("2022-07-01", "0.0007", { filer: { ...FILER, state: "FCC" } })]);
  expect([rate("2024-01-01", "terminating"), rate("2024-01-01")]).toEqual([0.0007, "#N/A"]);
});

test("a table with a bad row is left alone", async () => {
  const workbook = new MemoryWorkbook();
  await workbook.write(workbook.area("A1"), [
    OWN_RATE_COLUMNS,
    ["A", "NE", "nonsense", ...Array(6).fill(null), 1, "x"],
  ]);
  await workbook.createTable("OwnRates", workbook.area("A1:K2"));
  await expect(joinOwnRates(workbook, FILER, [draft("2022-07-01", "0.01")])).rejects.toThrow(
    "Mend your own rates first",
  );
});

test("a correction is checked, and a changed figure is cited as corrected", () => {
  const read = draft("2022-07-01", undefined, { figure: "0.01" });
  const change = (fields) => corrected(FILER, read, { ...fieldsOf(read), ...fields });
  expect(change({})).toMatchObject({ rate: "0.01", source: "§1", from: read.from });
  expect(change({ rate: "$0.012" })).toMatchObject({ rate: "0.012", source: "§1, corrected" });
  expect(() => change({ rate: "" })).toThrow("Enter the rate");
  expect(() => change({ to: "2020-01-01" })).toThrow("To is before From");
});
