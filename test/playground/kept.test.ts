// The browser workbook from one visit to the next, and from one browser to another.
import { readFileSync } from "node:fs";
import { drop, HEADER, leadsWith, TELIAX } from "../browser/bills-support";
import { unfold } from "../browser/checks-support";
import { button, field, openTab, sees } from "../browser/pane-support";
import { axeViolations, BrowserWorkbook, eventually, useBrowser } from "../support/browser";

const { openWorkbook } = useBrowser();

/** Invented. March overbills $72.70, April credits $50.00 of it and bills $158.10 again, and May credits the rest. */
const month = (name: string) => ({
  name: `${name}.csv`,
  mimeType: "",
  buffer: readFileSync(`test/fixtures/months/${name}.csv`),
});

const says = ({ page }: BrowserWorkbook, id: string, text: RegExp) =>
  eventually(async () => expect(await page.textContent(id)).toMatch(text));

async function reloaded(book: BrowserWorkbook) {
  await says(book, "#keeping", /^Saved in this browser/);
  await book.page.reload();
  return BrowserWorkbook.on(book.page);
}

async function disputes(book: BrowserWorkbook) {
  const [header, ...rows] = await book.sheetValues("Disputes");
  return rows.map((row) =>
    ["Invoice", "Claimed", "Credited", "Open", "Status"].map((name) => row[header.indexOf(name)]),
  );
}

/** Between offices 10 miles apart, 20 miles too many on 1,000,000 minutes at $0.000002 are $40.00. */
const MILES = [
  `End Office,Miles,${HEADER}`,
  `EXMPWVAADS0,30,${TELIAX},transport facility,originating,1000000,0.000002,60.00`,
];

const SETTLED = [
  ["EX-301", 72.7, 72.7, 0, "settled"],
  ["EX-401", 158.1, 0, 158.1, "to send"],
];

test("three months, with a reload between them, end in a settled dispute", async () => {
  let book = await openWorkbook();
  await book.page.setInputFiles("#bill-picker", month("march"));
  await leadsWith(book, "$72.70 to dispute");
  await book.set("Example!C5", 1_000);
  await book.call("writeSetting", "ratebook.invented", { kept: true });

  book = await reloaded(book);
  await book.expectValue("Example!E5", 2.27);
  expect(await book.call("readSetting", "ratebook.invented")).toEqual({ kept: true });
  await book.set("Example!C5", 2_000);
  await book.expectValue("Example!E5", 4.55);
  await book.page.setInputFiles("#bill-picker", month("april"));
  await leadsWith(book, "$158.10 to dispute");
  await sees(book, "A credit of $50.00 went to your dispute of EX-301.");

  book = await reloaded(book);
  await book.page.setInputFiles("#bill-picker", month("may"));
  await eventually(async () => expect(await disputes(book)).toEqual(SETTLED));
});

test("a second tab saves nothing and says so, and erasing starts afresh", async () => {
  const book = await openWorkbook();
  await book.set("Example!A12", "mine");
  await says(book, "#keeping", /^Saved/);
  const tab = await book.page.context().newPage();
  await tab.goto("");
  const second = await BrowserWorkbook.on(tab);
  await says(second, "#keeping", /^Not saved, because another tab/);
  await second.expectValue("Example!A12", "mine");
  await tab.close();

  await book.page.click("#erase");
  expect(await axeViolations(book.page, "#erasing")).toEqual([]);
  await Promise.all([book.page.waitForEvent("load"), book.page.click("#erase-all")]);
  const fresh = await BrowserWorkbook.on(book.page);
  await fresh.expectValue("Example!E5", 284.13);
  expect(await fresh.value("Example!A12")).toBe(null);
});

const save = ({ page }: BrowserWorkbook, json: string) =>
  page.evaluate(`new Promise((resolve) => {
    indexedDB.open("ratebook").onsuccess = ({ target }) => {
      const transaction = target.result.transaction("kept", "readwrite");
      transaction.objectStore("kept").put(${json}, "workbook");
      transaction.oncomplete = () => resolve();
    };
  })`);

test("what the browser saved in format version 1 opens whole", async () => {
  let book = await openWorkbook({ blank: true });
  await save(book, readFileSync("test/fixtures/browser-format-1.json", "utf8"));
  book = await reloaded(book);
  await book.expectValue("Example!E5", 284.13);
  expect(await disputes(book)).toEqual([["EX-301", 72.7, 0, 72.7, "to send"]]);
  // Its offices are 10 miles apart, and its minimum is $5.00.
  await drop(book, { "march.csv": MILES });
  await leadsWith(book, "$40.00 to dispute");
  await sees(book, "Your minimum is $5.00");
});

test("a workbook that a later release kept is left as it is", async () => {
  let book = await openWorkbook({ blank: true });
  await save(book, '{ "version": 2 }');
  book = await reloaded(book);
  await book.set("A1", "typed");
  await says(book, "#keeping", /later Ratebook/);
  await book.page.reload();
  await says(await BrowserWorkbook.on(book.page), "#keeping", /later Ratebook/);
});

test("a downloaded workbook, dropped on another browser's grid, brings back its own rates and register", async () => {
  const book = await openWorkbook();
  await book.page.click("#look-up");
  await openTab(book, "Own rates");
  await button(book, "Create the table").click();
  await sees(book, "Waiting for a rate");
  await book.call("appendRows", "OwnRates", [
    ["Example Tel", "NE", "local switching", null, null, null, null, 45292, null, 0.004, "Invented"],
  ]);
  await book.page.setInputFiles("#bill-picker", [month("march"), month("april")]);
  await leadsWith(book, "$230.80 to dispute");
  const [download] = await Promise.all([book.page.waitForEvent("download"), book.page.click("#download")]);
  const bytes = [...readFileSync(await download.path())];

  const other = await openWorkbook({ blank: true });
  const dropOnGrid = async () => {
    const dataTransfer = await other.page.evaluateHandle(
      `{ const all = new DataTransfer(); all.items.add(new File([new Uint8Array([${bytes}])], "mine.xlsx")); all; }`,
    );
    await other.page.dispatchEvent("#grid", "drop", { dataTransfer });
  };
  await dropOnGrid();
  await says(other, "#status", /now uses its own rates and register/);
  for (const sheet of ["Bills", "Charges", "Own rates"])
    expect(await other.sheetValues(sheet)).toEqual(await book.sheetValues(sheet));
  await other.page.setInputFiles("#bill-picker", month("may"));
  await eventually(async () => expect(await disputes(other)).toEqual(SETTLED));
  await openTab(other, "Rates", "Rate card");
  await field(other, "Carrier").selectOption("Example Tel");
  await sees(other, "$0.004");

  await dropOnGrid();
  await says(other, "#status", /keeps using this workbook's own rates and register/);
  expect(await disputes(other)).toEqual(SETTLED);
});

test("Open puts a table on a sheet, and offers to check it as a bill", async () => {
  const book = await openWorkbook({ blank: true });
  await book.page.setInputFiles("#picker", month("march"));
  await book.page.getByRole("button", { name: "Check it as a bill" }).click();
  await leadsWith(book, "$72.70 to dispute");
});

test("the table of offices checks the miles of a bill", async () => {
  const book = await openWorkbook({ blank: true });
  await drop(book, { "march.csv": MILES });
  await unfold(book, "Are the miles right?");
  await button(book, "List the offices").click();
  await book.expectValue("Offices!A2", "EXMPWVAADS0");
  await book.set("Offices!B2", [["EXMPWVTA01T", 6000, "near"]]);
  await button(book, "Check the miles").click();
  await sees(book, /The miles were not checked. Row 2/);
  await book.set("Offices!D2", 2000);
  await book.call("appendRows", "RatebookOffices", [["EXMPWVTA01T", null, 6030, 2010, null, null]]);
  await button(book, "Check the miles").click();
  await leadsWith(book, "$40.00 to dispute");
});
