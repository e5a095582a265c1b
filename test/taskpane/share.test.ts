import { unzipSync, strFromU8 } from "fflate";
import { CATALOG } from "../../src/catalog/embedded";
import { printable } from "../../src/taskpane/templates/printable";
import { box } from "../../src/workbook/areas";
import { shareAsValues } from "../../src/taskpane/templates/share";
import { PICK, pickedWorkbook } from "./support";

async function calculating(value: string | number) {
  const workbook = await pickedWorkbook();
  await workbook.write(workbook.area("A1"), [[{ formula: "=TARIFF.CHARGE()" }]]);
  await workbook.createSheet({ name: "Contracts", rows: [["confidential"]] });
  workbook.calculate = () => value;
  return workbook;
}

const REQUEST = { sheets: ["Sheet1"], pick: PICK, madeOn: PICK.date + 1 };

test("the copy has the chosen sheets' values and a stamp, and the workbook is unchanged", async () => {
  const workbook = await calculating(284.13);
  const before = workbook.changes;
  expect(await shareAsValues(workbook, REQUEST)).toBe(
    "Ratebook values Teliax WV 2024-03-15.xlsx is in your downloads.",
  );
  const xml = Object.values(unzipSync(workbook.copies[0]!.xlsx))
    .map((part) => strFromU8(part))
    .join();
  for (const text of ["284.13", "Teliax", "2024-03-15", "2024-03-16", CATALOG.version]) expect(xml).toContain(text);
  expect(xml).not.toMatch(/TARIFF\.|<f>|confidential/);
  expect(workbook.changes).toBe(before);
});

test("no copy is made of a sheet that is still calculating", async () => {
  const workbook = await calculating("#BUSY!");
  await expect(shareAsValues(workbook, REQUEST)).rejects.toThrow(/Sheet1 is still calculating/);
  expect(workbook.copies).toEqual([]);
});

test("a column that is too wide for paper is narrowed and wrapped, and a title is not", () => {
  const rows = [["Title"], ["Credit", "Source"], [4.86, "a long reason"], [], [1, "another"]];
  expect(printable({ name: "Log", rows, columnWidths: [100, 150] })).toMatchObject({
    columnWidths: [70, 70],
    formats: ["A2:A3", "A5", "B2:B3", "B5"].map((cells) => ({ box: box(cells), wrap: true })),
  });
  const long = [[1, "x".repeat(200), null]];
  expect(printable({ name: "Log", rows: long, columnWidths: [10, 7, 7] }).columnWidths).toEqual([10, 35, 7]);
});
