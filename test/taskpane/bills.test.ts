import { CATALOG } from "../../src/catalog/embedded";
import { readOwnRates } from "../../src/catalog/read-own-rates";
import { EMPTY_REGISTER } from "../../src/disputes/register";
import { largestFirst, MOST_LISTED } from "../../src/reports/ranking";
import { renewBillSheets, writeBillSheet } from "../../src/taskpane/bills/bill-sheets";
import { checkInputs, whyStale } from "../../src/taskpane/bills/check";
import { withSources } from "../../src/taskpane/bills/inputs";
import { record, reviewBills, unreviewed } from "../../src/taskpane/bills/reviewing";
import { changeStored, NOTHING_STORED, readStored } from "../../src/taskpane/bills/stored";
import { fileSource, selectionSource } from "../../src/taskpane/checks/source";
import { WorkbookError } from "../../src/workbook/workbook";
import { MemoryWorkbook } from "../support/memory-workbook";

const HEADER = "Invoice,Carrier,State,Usage Date,Element,Traffic,Quantity,Amount";
/** $227.30 is due. */
const billing = (amount, invoice = "A-1") => [
  HEADER,
  `${invoice},Teliax,WV,2024-03-15,LS,originating,100000,${amount}`,
];
const csv = (name, rows) => fileSource(new File([rows.join("\n")], name));
const paneOn = (workbook = new MemoryWorkbook()) => ({ workbook, book: { catalog: CATALOG } });

async function checked(pane, ...sources) {
  return checkInputs(pane, { inputs: await withSources(pane.workbook, [], sources, {}), isInvented: false }, {});
}

async function reviewed(pane, rows, load = async () => EMPTY_REGISTER) {
  return reviewBills(pane, unreviewed(await checked(pane, csv("bill.csv", rows)), NOTHING_STORED), load, {});
}

test("one selected cell stands for its sheet, whose rows keep their numbers and may grow", async () => {
  const pane = paneOn();
  const { workbook } = pane;
  await expect(selectionSource(workbook)).rejects.toThrow("The selection is empty");
  await workbook.write(workbook.area("C7"), [["Element", "Quantity"]]);
  const source = await selectionSource(workbook);
  expect((await checked(pane, source)).refusal).toMatch(/no column for amount in its header, row 7/);
  await workbook.write(workbook.area("E7"), [["Amount"], [5]]);
  expect((await checked(pane, source)).check.lines).toMatchObject([{ row: 8, billed: 500 }]);
});

test("a corrected file takes the place of the one with its name", async () => {
  const { check } = await checked(
    paneOn(),
    csv("a.csv", billing(300)),
    csv("b.csv", billing(400, "B-1")),
    csv("a.csv", billing(250)),
  );
  expect(check.lines.map(({ billed }) => billed)).toEqual([25_000, 40_000]);
});

test("a check is stale once the own rates change", async () => {
  const pane = paneOn();
  const bills = await checked(pane, csv("a.csv", billing(300)));
  const ownRates = readOwnRates(CATALOG, [
    ["Carrier", "State", "Element", "Rate"],
    ["Teliax", "WV", "LS", 0.003],
  ]);
  expect(whyStale(bills, paneOn(pane.workbook))).toBeUndefined();
  expect(whyStale(bills, { ...pane, book: { catalog: CATALOG, ownRates } })).toMatch(/own rates/);
});

test("the setting of version 1 still corrects its own file, and no other in the batch", async () => {
  const pane = paneOn();
  const headers = ["Carrier", "State", "Usage Date", "Widget", "Direction", "Vol", "Amount"];
  await pane.workbook.writeSetting("ratebook.invoice", {
    version: 1,
    layouts: [{ headers, columns: { element: "Widget", quantity: "Vol" }, decimalMark: null, dateOrder: null }],
    descriptions: { "Thing One": "local switching", Levy: "skip" },
  });
  const rows = [
    headers.join(),
    "Teliax,WV,2024-04-15,Thing One,originating,200000,500",
    "Teliax,WV,2024-04-15,Levy,,1,5",
  ];
  const { check } = await checked(pane, csv("old.csv", rows), csv("usual.csv", billing(300)));
  expect(check.lines.map(({ verdict, variance }) => [verdict, variance])).toEqual([
    ["overbilled", 4_540],
    ["skipped", null],
    ["overbilled", 7_270],
  ]);
});

test("the list of findings holds the largest, however many there are", async () => {
  const findings = Array.from({ length: 5_003 }, (_, at) => ({ amount: ((at * 1_237) % 5_003) + 1 }));
  expect(largestFirst(findings).map(({ amount }) => amount)).toEqual(
    Array.from({ length: MOST_LISTED }, (_, at) => 5_003 - at),
  );
});

describe("a register that cannot be used", () => {
  const refuse = () => Promise.reject(new WorkbookError("protectedWorkbook"));

  test("does not stop the check, and is not written to", async () => {
    const pane = paneOn();
    const bills = await reviewed(pane, billing(300), refuse);
    expect([bills.review.toDispute, bills.unrecorded]).toEqual([7_270, expect.stringMatching(/protected/)]);
    const save = jest.fn();
    await record(pane, bills, save);
    expect(save).not.toHaveBeenCalled();
  });

  test("leaves the user's decisions with the open bills", async () => {
    const pane = paneOn();
    const first = await reviewed(pane, billing(300));
    const decisions = { answers: {}, leftOut: { [first.review.findings[0].key]: true } };
    const bills = await reviewBills(pane, { ...first, decisions }, async () => EMPTY_REGISTER, {});
    expect({ ...bills, ...(await record(pane, bills, refuse)) }).toMatchObject({
      decisions,
      review: { toDispute: 0 },
      unrecorded: expect.stringMatching(/protected/),
    });
  });
});

describe("a bill's results sheet", () => {
  async function written(pane, amount) {
    const { review } = await reviewed(pane, billing(amount));
    return writeBillSheet(pane.workbook, review, review.claims[0], {});
  }

  test("is left as it is while its results are the same, whatever the user adds", async () => {
    const pane = paneOn();
    const { name } = await written(pane, 300);
    await pane.workbook.write({ sheet: name, row: 1, column: 5 }, [["Mine"]]);
    expect((await written(pane, 300)).name).toBe(name);
    expect((await pane.workbook.sheets()).filter((each) => each.startsWith("Teliax"))).toEqual([name]);
  });

  test("is kept where the user put in a formula", async () => {
    const pane = paneOn();
    const { name } = await written(pane, 300);
    await pane.workbook.write({ sheet: name, row: 1, column: 5 }, [[{ formula: '=""' }]]);
    expect(await written(pane, 400)).toMatchObject({ name: `${name} (2)`, kept: name });
  });

  test("never displaces a sheet of the user's that has its name", async () => {
    const pane = paneOn();
    const { name } = await written(pane, 300);
    await pane.workbook.deleteSheet(name);
    await pane.workbook.createSheet({ name, rows: [["Mine"]] });
    await written(pane, 400);
    expect(await pane.workbook.read({ sheet: name, row: 0, column: 0, rows: 1, columns: 1 })).toEqual([["Mine"]]);
  });

  test("is not written again once the user has deleted it", async () => {
    const pane = paneOn();
    await pane.workbook.deleteSheet((await written(pane, 300)).name);
    expect(await renewBillSheets(pane.workbook, (await reviewed(pane, billing(400))).review, {})).toEqual([]);
  });
});

describe("the setting ratebook.bills", () => {
  test("keeps what it does not know, and passes over what is damaged", async () => {
    const workbook = new MemoryWorkbook();
    await workbook.writeSetting("ratebook.bills", {
      version: 1,
      later: true,
      minimum: "5",
      notes: { a: "Kept", b: 1 },
      sheets: 7,
    });
    expect(await readStored(workbook)).toEqual({ minimum: 0, notes: { a: "Kept" }, sheets: {} });
    await changeStored(workbook, () => ({ minimum: 500 }));
    expect(await workbook.readSetting("ratebook.bills")).toMatchObject({ version: 1, later: true, minimum: 500 });
  });

  test("is left alone if another release wrote it", async () => {
    const workbook = new MemoryWorkbook();
    await workbook.writeSetting("ratebook.bills", { version: 2, minimum: 500 });
    expect(await readStored(workbook)).toEqual(NOTHING_STORED);
    await expect(changeStored(workbook, () => ({ minimum: 1 }))).rejects.toThrow("another release");
    expect(await workbook.readSetting("ratebook.bills")).toEqual({ version: 2, minimum: 500 });
  });
});
