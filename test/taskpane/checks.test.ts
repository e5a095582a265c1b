import { INVOICE_COLUMNS } from "../../src/bills/columns";
import { CATALOG } from "../../src/catalog/embedded";
import { DATE_FORMAT } from "../../src/files/write/sheet";
import { ALL, largestFindings, MOST_LISTED } from "../../src/reports/ranking";
import { checkSource, whyStale } from "../../src/taskpane/bills/check";
import { readMemory, recallLayout, updateMemory, withLayout } from "../../src/taskpane/checks/memory";
import { addSheet } from "../../src/taskpane/checks/sheets";
import { fileSource, selectionSource } from "../../src/taskpane/checks/source";
import { openOwnRate } from "../../src/taskpane/own-rates/edit";
import { rowForLine } from "../../src/taskpane/own-rates/rows";
import { findOwnRates } from "../../src/taskpane/own-rates/table";
import { box } from "../../src/workbook/areas";
import { check as checkRows } from "../support/invoices";
import { MemoryWorkbook } from "../support/memory-workbook";
import { PICK } from "./support";

const KEY = "ratebook.invoice";
const { fields } = INVOICE_COLUMNS;
const HEADER = ["Widget", "Direction", "Vol", "Amount"];
const remember = (memory) => withLayout(memory, HEADER, { columns: { element: "Widget", quantity: "Vol" } }, fields);
const paneOn = (workbook, pick = PICK) => ({ workbook, pick, book: { catalog: CATALOG } });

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

test("one selected cell stands for its sheet, whose rows keep their numbers and may grow", async () => {
  const workbook = new MemoryWorkbook();
  await expect(selectionSource(workbook)).rejects.toThrow("The selection is empty");
  await workbook.write(workbook.area("C7"), [["Element", "Quantity"]]);
  const source = await selectionSource(workbook);
  expect((await checkSource(paneOn(workbook), { source }, {})).refusal).toMatch(
    /no column for amount in its header, row 7/,
  );
  await workbook.write(workbook.area("E7"), [["Amount"], [5]]);
  expect((await checkSource(paneOn(workbook), { source }, {})).check.lines).toMatchObject([{ row: 8, billed: 500 }]);
});

test("a check is stale once the pick changes", async () => {
  const workbook = new MemoryWorkbook();
  const source = fileSource(new File(["Element,Quantity,Amount\nLS,1,1"], "march.csv"));
  const checked = await checkSource(paneOn(workbook), { source }, {});
  expect(whyStale(checked, paneOn(workbook, { ...PICK }))).toBeUndefined();
  expect(whyStale(checked, paneOn(workbook, { ...PICK, state: "ID" }))).toMatch(/pick/);
});

test("the list of findings holds the largest, however many there are", async () => {
  // Nothing is due on a quantity of 0, so each amount is its own variance: $1 to $5,003, shuffled.
  const lines = Array.from({ length: 5_003 }, (_, at) => ["LS", "originating", 0, ((at * 1_237) % 5_003) + 1]);
  const check = await checkRows([["Element", "Traffic", "Quantity", "Amount"], ...lines], PICK);
  expect(largestFindings(check, ALL).map(({ billed }) => billed)).toEqual(
    Array.from({ length: MOST_LISTED }, (_, at) => (5_003 - at) * 100),
  );
  expect(largestFindings(check, "underbilled")).toEqual([]);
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
