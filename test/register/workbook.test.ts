import { recordBills } from "../../src/disputes/register";
import { checkIntoRegister } from "../../src/library/register";
import { openRegisterFile } from "../../src/disputes/register/xlsx";
import { bytesSource } from "../../src/files/read/source";
import { changeRegister, loadRegister, usableRegister } from "../../src/taskpane/register/store";
import { MemoryWorkbook } from "../support/memory-workbook";
import { APRIL, CATALOG, check, MARCH, MAY, standing, TODAY } from "./support";

async function add(workbook, rows) {
  const review = await check(await usableRegister(workbook), rows);
  return changeRegister(workbook, (register) => recordBills(CATALOG, register, review));
}

async function withMarch() {
  const workbook = new MemoryWorkbook();
  await add(workbook, MARCH);
  return workbook;
}

test("the workbook and the file keep the same tables", async () => {
  const workbook = new MemoryWorkbook();
  let file: Uint8Array | undefined;
  for (const rows of [MARCH, APRIL, MAY]) {
    await add(workbook, rows);
    ({ register: file } = await checkIntoRegister(rows, file, { today: TODAY }));
  }
  const register = await usableRegister(workbook);
  expect(standing(register)).toEqual(["EX-301 72.70 72.70 0.00", "EX-401 158.10 0.00 158.10"]);
  expect(register).toEqual((await openRegisterFile(bytesSource("file", file!))).register);
});

test("reading, and checking a bill again, write nothing", async () => {
  const workbook = await withMarch();
  const { changes } = workbook;
  await add(workbook, MARCH);
  expect(workbook.changes).toBe(changes);
});

test("moved columns, sorted rows, notes and formulas survive", async () => {
  const workbook = await withMarch();
  await add(workbook, APRIL);
  const area = workbook.area("Disputes!A1:O3");
  const [header, ...rows] = workbook.entries(area).map((row) => row.reverse());
  rows.reverse();
  rows[1][header.indexOf("Note")] = "Call Pat";
  rows[1][header.indexOf("Open")] = { formula: "=K3-H3" };
  await workbook.write(area, [header, ...rows]);
  workbook.calculate = () => 22.7;

  await add(workbook, MAY);
  const kept = workbook.entries(area)[2];
  expect(["Invoice", "Note", "Open", "Credited"].map((name) => kept[header.indexOf(name)])).toEqual([
    "EX-301",
    "Call Pat",
    { formula: "=K3-H3" },
    72.7,
  ]);
});

test("two saves at once both count", async () => {
  const workbook = await withMarch();
  await Promise.all([add(workbook, APRIL), add(workbook, MAY)]);
  expect(standing(await usableRegister(workbook))).toEqual(["EX-301 72.70 72.70 0.00", "EX-401 158.10 0.00 158.10"]);
});

test("a bad row is named with its cell, and nothing is written", async () => {
  const workbook = await withMarch();
  await workbook.write(workbook.area("Bills!I2"), [["most of it"]]);
  const { changes } = workbook;
  expect((await loadRegister(workbook)).problems).toEqual([
    {
      text: 'Bills, row 2: Paid holds "most of it", and must be an amount, such as 72.70.',
      cell: { sheet: "Bills", row: 1, column: 8 },
    },
  ]);
  await expect(changeRegister(workbook, (register) => register)).rejects.toThrow(/Bills, row 2/);
  expect(workbook.changes).toBe(changes);
});

test("a workbook that counts from 1904 gets no register", async () => {
  const workbook = Object.assign(new MemoryWorkbook(), { dates1904: true });
  await expect(add(workbook, MARCH)).rejects.toThrow(/counts dates from 1904/);
  expect(await workbook.sheets()).toEqual(["Sheet1"]);
});
