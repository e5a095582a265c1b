import { INVOICE_COLUMNS } from "../../src/bills/columns";
import { DATE_FORMAT } from "../../src/files/write/sheet";
import { readMemory, recallLayout, updateMemory, withLayout } from "../../src/taskpane/checks/memory";
import { addSheet } from "../../src/taskpane/checks/sheets";
import { openOwnRate } from "../../src/taskpane/own-rates/edit";
import { rowForLine } from "../../src/taskpane/own-rates/rows";
import { findOwnRates } from "../../src/taskpane/own-rates/table";
import { box } from "../../src/workbook/areas";
import { check as checkRows } from "../support/invoices";
import { MemoryWorkbook } from "../support/memory-workbook";

const KEY = "ratebook.invoice";
const { fields } = INVOICE_COLUMNS;
const HEADER = ["Widget", "Direction", "Vol", "Amount"];
const remember = (memory) => withLayout(memory, HEADER, { columns: { element: "Widget", quantity: "Vol" } }, fields);

describe("what the workbook remembers", () => {
  test("serves the same headers in any order or with one more, and no other table", async () => {
    const memory = remember(await readMemory(new MemoryWorkbook(), KEY));
    const recalled = (header) => recallLayout(memory, [["A title"], header], fields)?.columns;
    expect(recalled(["Notes", "amount", "VOL", "Direction", "Widget"])).toEqual({ element: "Widget", quantity: "Vol" });
    expect(recalled(["Widget", "Vol", "Carrier", "State", "Zone", "Charge"])).toBeUndefined();
    expect(recalled(["Widget", "Direction", "MOU", "Amount"])).toBeUndefined();
  });

  test("is left alone if another release wrote it", async () => {
    const workbook = new MemoryWorkbook();
    const theirs = { version: 2, descriptions: { "EO SW": "local switching" } };
    await workbook.writeSetting(KEY, theirs);
    expect((await readMemory(workbook, KEY)).descriptions).toEqual({});
    expect(await updateMemory(workbook, KEY, remember)).toMatch(/will not be remembered.*another release/);
    expect(await workbook.readSetting(KEY)).toEqual(theirs);
  });

  test("keeps what it does not know, and says when it cannot be saved", async () => {
    const workbook = new MemoryWorkbook();
    await workbook.writeSetting(KEY, { version: 1, later: true });
    expect(await updateMemory(workbook, KEY, remember)).toBeUndefined();
    expect(await workbook.readSetting(KEY)).toMatchObject({ later: true, layouts: [{ headers: HEADER }] });
    workbook.refusal = "protectedWorkbook";
    expect(await updateMemory(workbook, KEY, remember)).toMatch(/will not be remembered.*protected/);
  });
});

test("the row that an unverified line leads to settles that line, and is added once", async () => {
  const workbook = new MemoryWorkbook();
  const invoice = [
    ["Carrier", "State", "From", "To", "Element", "Traffic", "Jurisdiction", "Zone", "Miles", "Quantity", "Amount"],
    ["Teliax", "ID", "2024-03-01", "2024-03-31", "LS", "terminating", null, "South", null, 1000, 1],
    ["Teliax", "ID", "2024-03-01", "2024-03-31", "transport termination", "terminating", null, "South", 60, 1000, 1],
    ["Teliax", "ID", "2024-03-01", "2024-03-31", "LS", "originating", "interstate", null, null, 1000, 1],
    ["Teliax", "WV", "2019-03-01", "2019-03-31", "LS", "originating", null, null, null, 1000, 1],
    ["Teliax", "WV", "2019-04-01", "2019-04-30", "LS", "originating", null, null, null, 1000, 1],
    ["Example Tel", "NE", "2024-03-01", "2024-03-31", "LS", "originating", null, null, null, 1000, 1],
  ];
  const check = async () => checkRows(invoice, { ownRates: (await findOwnRates(workbook))?.rates });
  const { lines } = await check();
  const cells = [];
  for (const line of [...lines, ...lines]) {
    cells.push(await openOwnRate(workbook, rowForLine(line), { ...line.service, date: line.service.from }));
  }
  expect(cells.slice(lines.length)).toEqual(cells.slice(0, lines.length));
  for (const at of lines.keys()) await workbook.write(cells[at], [[(at + 1) / 1000]]);
  expect((await check()).lines.map(({ expected }) => expected)).toEqual([100, 200, 300, 400, 500, 600]);
});

test("a report's dates go into a 1904 workbook as text", async () => {
  const workbook = new MemoryWorkbook();
  workbook.dates1904 = true;
  const formats = [{ box: box("A1"), numberFormat: DATE_FORMAT }];
  await addSheet(workbook, { name: "Report", rows: [[45_366, 45_366]], formats }, {});
  expect(workbook.entries("Report!A1:B1")).toEqual([["2024-03-15", 45_366]]);
});
