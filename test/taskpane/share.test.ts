import { unzipSync, strFromU8 } from "fflate";
import { CATALOG } from "../../src/catalog/embedded";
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
  expect(await shareAsValues(workbook, REQUEST)).toBe("Downloaded Ratebook values Teliax WV 2024-03-15.xlsx.");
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
