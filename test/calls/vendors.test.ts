// Each invented sample in src/calls/layouts/samples, against the totals that were worked out for it.
import { readdirSync, readFileSync } from "node:fs";
import { countCalls } from "../../src/library/calls";
import { VENDORS } from "../../src/calls/layouts/all";
import { readSheets, bytesSource } from "../../src/files/read";
import { totalsOf } from "../support/call-records";

const FOLDER = "src/calls/layouts/samples";
const WV = { state: "WV", direction: "originating" };
const bytesOf = (name) => readFileSync(`${FOLDER}/${name}`);
const linesOf = (name) => bytesOf(name).toString().trimEnd().split("\n");
const camel = (flag) => flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const samples = readdirSync(FOLDER)
  .filter((name) => !name.endsWith(".json"))
  .map((name) => {
    const { layout, args, groups } = JSON.parse(bytesOf(`${name}.expected.json`).toString());
    return { name, layout, groups, options: { ...WV, ...(args.length > 0 && { [camel(args[0])]: args[1] }) } };
  });

test("every vendor has a sample", () => {
  expect(samples.map(({ layout }) => layout)).toEqual(expect.arrayContaining(VENDORS.map(({ name }) => name)));
});

test.each(samples)("$name", async ({ name, layout, groups, options }) => {
  const totals = await countCalls(bytesOf(name), options);
  expect(totals).toMatchObject({ groups, rejected: 0, doubts: [] });
  expect(totals.layouts[0].name).toBe(layout);
  expect(totals.counted + totals.unanswered + totals.repeated).toBe(totals.records);
  const [unconfirmed] = VENDORS.find((vendor) => vendor.name === layout)?.unconfirmed ?? [];
  expect(totals.notes.some((note) => note.includes(`unconfirmed that ${unconfirmed}`))).toBe(!!unconfirmed);
});

test.each(samples.filter(({ name }) => /\.(?:csv|log|ACT|cdr)$/.test(name)))(
  "$name, as a sheet's cells",
  async ({ name, groups, options }) => {
    const [{ rows }] = await readSheets(bytesSource(name, bytesOf(name)));
    const cells = rows.map((row) => row.map((cell) => (/^[\d.]{0,14}$/.test(String(cell)) ? Number(cell) : cell)));
    expect((await countCalls(cells, options)).groups).toEqual(groups);
  },
);

test("the columns that once were advised for Ribbon keep its unit", async () => {
  const columns = { date: 6, start: 7, duration: 14, calling: 20, called: 21 };
  const { groups } = samples.find(({ name }) => name === "ribbon.ACT");
  expect((await totalsOf(linesOf("ribbon.ACT"), { columns })).groups).toEqual(groups);
});

test("Ribbon's start records are passed over, and its attempts ring", async () => {
  const totals = await totalsOf(linesOf("ribbon.ACT"), { measure: "seizure" });
  expect(totals).toMatchObject({ records: 7, counted: 7, passedOver: 6, lowerBound: false });
  expect(totals.groups.map(({ seconds }) => seconds)).toEqual([97, 59 + 204 + 25, 69 + 130 + 316]);
});

test("Sansay's earlier tries are passed over, and its offset names the zone", async () => {
  const [first] = linesOf("sansay.cdr");
  const late = first.replaceAll("Thu Mar 14 09", "Sun Mar 31 23").replace("1710422100", "a");
  const months = async (line) =>
    (await totalsOf([line.replace(";F;", ";I;"), line])).groups.map((group) => `${group.month} ${group.calls}`);
  expect(await months(late)).toEqual(["2024-03 1"]);
  expect(await months(late.replace(";300;", ";360;"))).toEqual(["2024-04 1"]);
});

test("a comma that BroadWorks escapes shifts nothing", async () => {
  const lines = linesOf("broadworks.csv").map((line) => line.replace("Example_sp", "Example\\, Inc"));
  expect((await totalsOf(lines)).groups).toEqual(samples.find(({ name }) => name === "broadworks.csv").groups);
});

test("EMI with no line between its records, a terminating call, and another category", async () => {
  const lines = linesOf("emi.txt");
  expect(await totalsOf([lines.join("")])).toMatchObject({ records: 7, counted: 6 });
  const [first] = lines;
  expect(await totalsOf([`${first.slice(0, 39)}2${first.slice(40)}`, `01${first.slice(2)}`])).toMatchObject({
    groups: [{ traffic: "terminating", seconds: 61 }],
    rejections: [{ row: 2, reason: "The record is of a type that is not read." }],
  });
});

test("an OpenSIPS file with no column of numbers asks for them", async () => {
  const lines = ["INVITE|f|t|c|200|OK|1710422108", "BYE|f|t|c|200|OK|1710422169"];
  await expect(totalsOf(lines)).rejects.toMatchObject({ argument: "calling" });
  expect(await totalsOf(lines, { columns: { calling: null, called: null } })).toMatchObject({
    groups: [{ seconds: 61 }],
  });
});
