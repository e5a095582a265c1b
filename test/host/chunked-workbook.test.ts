import fc from "fast-check";
import { parseReference, toReference } from "../../src/workbook/areas";
import { freeTabName } from "../../src/files/write/tab-name";
import { MemoryWorkbook } from "../support/memory-workbook";

const rows = Array.from({ length: 12_000 }, (_, row) => [row, "x"]);

test("any area survives being written as a reference", () => {
  const size = fc.integer({ min: 1, max: 8000 });
  const sheet = fc.string({ minLength: 1 });
  const areas = fc.record({ sheet, row: fc.nat(900_000), column: fc.nat(8000), rows: size, columns: size });
  fc.assert(fc.property(areas, (area) => void expect(parseReference(toReference(area), "")).toEqual(area)));
});

test.each(["TariffDate", "ABC", "12", "A0", "XFE1", "A1:B", "A1+Sheet2!B1", "#REF!"])("%s is no reference", (text) => {
  expect(parseReference(text, "Sheet1")).toBeUndefined();
});

test("a sheet's name is made legal and free", () => {
  expect(freeTabName("'March: a/b?'", [])).toBe("March  a b");
  expect(freeTabName("x".repeat(40), ["X".repeat(31)])).toBe(`${"x".repeat(27)} (2)`);
  expect(freeTabName("History", [])).toBe("History (2)");
});

test("a long sheet is written and read in chunks, with progress", async () => {
  const workbook = new MemoryWorkbook();
  const onProgress = jest.fn();
  await workbook.createSheet({ name: "Long", rows: [] });
  await workbook.write(workbook.area("Long!A1"), rows, { onProgress });
  expect(onProgress.mock.calls).toEqual([[5 / 12], [10 / 12]]);
  expect(await workbook.read(workbook.area("Long!A1:B12000"))).toEqual(rows);
});

test("a cancelled sheet is removed", async () => {
  const [workbook, controller] = [new MemoryWorkbook(), new AbortController()];
  const monitor = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(workbook.createSheet({ name: "Long", rows }, monitor)).rejects.toMatchObject({ name: "AbortError" });
  expect(await workbook.sheets()).toEqual(["Sheet1"]);
});

test("rows that would run off the sheet are refused before any is written", async () => {
  const workbook = new MemoryWorkbook();
  await expect(workbook.write(workbook.area("A1040000"), rows)).rejects.toMatchObject({ problem: "tooLarge" });
  expect(workbook.changes).toBe(0);
});

test.each([
  ['"say ""hi"""', [['say "hi"']]],
  ["14.5%", [[0.145]]],
  ['$B$2:C2 & ""', [["12", ""]]],
  ["Office", [["CHTN"]]],
  [
    "Lines[#All]",
    [
      ["End office", "Miles"],
      ["CHTN", 12],
    ],
  ],
  ["[@Miles]", [[12]]],
  ['Lines[@[End office]]&""', [["CHTN"]]],
  ["B:B", [["Miles"], [12]]],
  ["Lines", [["CHTN", 12]]],
  ["lines[[#Headers],[miles]]", [["Miles"]]],
  ["Lines[[End office]:[Miles]]", [["CHTN", 12]]],
  ['INDEX($A$1:$A$2,1+1)&""', [["CHTN"]]],
  ["INDEX(Lines[#All],0,2)", [["Miles"], [12]]],
  ['0.145*100&"%"', [["14.5%"]]],
  ["-B2+2*(3-1)/4", [[-11]]],
  ['IF(C9="","",1)', [[""]]],
  ['IF(Office<>"chtn",1,TEXT(DATE(2024,3,15),"yyyy-mm-dd"))', [["2024-03-15"]]],
  [
    '{"a",1;"b",TRUE}',
    [
      ["a", 1],
      ["b", true],
    ],
  ],
  ['1/0&"x"', [["#DIV/0!"]]],
])("the argument %s is read without the host's help", async (expression, expected) => {
  const workbook = new MemoryWorkbook();
  await workbook.write(workbook.area("A1"), [
    ["End office", "Miles"],
    ["CHTN", 12],
  ]);
  await workbook.createTable("Lines", workbook.area("A1:B2"));
  await workbook.defineName("Office", workbook.area("A2"));
  expect(await workbook.evaluate(expression, workbook.area("B2"))).toEqual(expected);
});

test.each([
  "2^3",
  "SUM(A1:A2)",
  '"1"+1',
  "Nowhere",
  "A1:A2+A1:A3",
  "INDEX(A1:A2,3)",
  'TEXT(45366,"mmm")',
  "A1#",
  "(1",
  "A1:A2 A2:A3",
])("the argument %s is left to the host, which is asked only if that is allowed", async (expression) => {
  const workbook = new MemoryWorkbook();
  workbook.calculate = (formula) => formula;
  const cell = workbook.area("B2");
  await expect(workbook.evaluate(expression, cell)).rejects.toMatchObject({ problem: "needsProbe" });
  expect(await workbook.evaluate(expression, cell, { probe: true })).toEqual([[`=${expression}`]]);
});

test("a table's rows are replaced and deleted, and it keeps one", async () => {
  const workbook = new MemoryWorkbook();
  await workbook.write(workbook.area("A1"), [["Rate", "Note"], [1, "old"], [], ["mine"]]);
  await workbook.createTable("Rates", workbook.area("A1:B2"));
  expect(await workbook.replaceRows("Rates", [[2], [3], [4]])).toEqual(workbook.area("A1:B4"));
  await workbook.deleteRows("Rates", 1, 1);
  expect(workbook.entries("A2:B5").flat()).toEqual([2, null, 4, null, null, null, "mine", null]);
  await workbook.deleteRows("Rates", 0, 99);
  expect(workbook.entries("A1:A4").flat()).toEqual(["Rate", null, null, "mine"]);
  expect((await workbook.tables())[0].area).toEqual(workbook.area("A1:B2"));
});
