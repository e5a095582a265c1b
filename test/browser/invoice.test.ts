import { readFile } from "node:fs/promises";
import readXlsx from "read-excel-file/node";
import { CATALOG } from "../../src/catalog/embedded";
import { writeXlsx } from "../../src/files/write";
import { type BrowserWorkbook, eventually, useBrowser } from "../support/browser";
import { column, openInvoice, rowsOf, unfold } from "./checks-support";
import { button, field, openTab, pickTariff, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

const HEADER = "Carrier,State,Usage Date,Element,Traffic,Quantity,Rate,Amount";
const TELIAX = "Teliax,WV,2024-03-15";
const CLEAR_RATE = "Clear Rate,WV,2024-03-15";
/** Invented. Both file $0.002273 for local switching and $0.001581 for the common trunk port. */
const INVOICE = [
  "Invoice date,2024-04-05",
  HEADER,
  `${CLEAR_RATE},local switching,originating,100000,0.0025,250.00`,
  `${CLEAR_RATE},common trunk port,originating,100000,0.001581,150.00`,
  `${TELIAX},local switching,terminating,100000,,70.00`,
  `${CLEAR_RATE},local switching,originating,200000,0.002273,454.60`,
  "Total,,,,,,,930.00",
];

const selects = (book: BrowserWorkbook, reference: string) =>
  eventually(async () => expect(await book.call("selection")).toEqual(await book.area(reference)));

async function downloadBy(book: BrowserWorkbook, name: string) {
  const [download] = await Promise.all([book.page.waitForEvent("download"), button(book, name).click()]);
  return readFile(await download.path());
}

test("from a file to a claim", async () => {
  const book = await openWorkbook({ blank: true });
  await book.pane.evaluate(
    "Date = class extends Date { constructor(...at) { super(...(at.length ? at : [2024, 3, 15])); } }; 0",
  );
  await openInvoice(book, "march.csv", INVOICE);
  await sees(book, "$22.70 above the tariff");
  expect(await rowsOf(book, "From expected to billed")).toEqual([
    ["Expected", "$840.00"],
    ["Overbilled 1 row", "$22.70"],
    ["Underbilled 1 row", "-$8.10"],
    ["Not in tariff", "$0.00"],
    ["Unverified 1 row", "$70.00"],
    ["Unreadable", "$0.00"],
    ["Skipped", "$0.00"],
    ["Billed", "$924.60"],
  ]);
  expect(await book.pane.getByRole("figure").innerText()).toMatch(/Wrong rate\s+\$22.70/);
  await sees(book, "differs from the sum of the lines, $924.60: it is $5.40 more");
  // §2.10.4 allows 60 days, and 10 have passed.
  await sees(book, "50 days left");
  expect(await book.call("sheets")).toEqual(["Sheet1"]);

  await button(book, "Go to row 3").click();
  await selects(book, "'Checked lines'!A3:O3");
  expect(await book.values("H3:L3")).toEqual([[250, "overbilled", 0.002273, 227.3, 22.7]]);
  expect(await book.sheetValues("Invoice summary")).toContainEqual(["Billed", 924.6, null, null]);

  await button(book, "Draft the claim").click();
  expect(await rowsOf(book, "Claimed from Clear Rate WV")).toEqual([
    ["Tariff errors", "$22.70"],
    ["Claimed", "$22.70"],
  ]);
  // Terminating end office minutes are capped at nothing, whatever the federal tariff asks.
  expect((await rowsOf(book, "Claimed from Teliax WV"))[0]).toEqual(["Charges above a federal cap", "$70.00"]);
  const claimed = (await book.sheetValues("Claim Clear Rate WV")).find(([row]) => row === 3)!;
  expect(claimed.slice(4)).toEqual([
    250,
    22.7,
    expect.stringMatching(/^Wrong rate/),
    expect.stringMatching(/§3.9.3.A/),
    "2024-06-04",
  ]);

  await book.select("Sheet1!A1");
  await button(book, "Draft the claim").click();
  await selects(book, "'Claim Clear Rate WV'!A1");

  await unfold(book, "Read and print the letter");
  const letter = book.pane.frameLocator("iframe").locator("article");
  await letter.waitFor();
  for (const part of [
    "Clear Rate Communications, Inc.",
    "West Virginia: $22.70",
    "§3.9.3.A",
    "2024-06-04",
    CATALOG.version,
  ]) {
    expect(await letter.innerText()).toContain(part);
  }
  expect(await letter.innerText()).not.toContain("$8.10");
  await book.pane.evaluate(`frames[0].print = () => (window.printed = true); 0`);
  await button(book, "Print…").click();
  expect(await book.pane.evaluate("window.printed")).toBe(true);
  expect(String(await downloadBy(book, "Save the letter to Clear Rate WV"))).toContain("West Virginia: $22.70");

  const report = await readXlsx(await downloadBy(book, "Report file"));
  expect(report.map(({ sheet }) => sheet)).toEqual([
    "Summary",
    "Checked lines",
    "Claim Clear Rate WV",
    "Claim Teliax WV",
    "Rates needed",
  ]);
});

test("a newcomer checks the sample in one click, and a second click adds nothing", async () => {
  const book = await openWorkbook();
  for (const tab of ["Rates", "Calls"]) {
    await openTab(book, tab);
    await book.page.getByRole("button", { name: "Check a sample invoice" }).click();
    await sees(book, "Invented sample invoice");
    await selects(book, "'Checked lines'!O5");
    await book.select("Example!A1");
  }
  expect(await book.call("sheets")).toEqual(["Example", "Ratebook", "Checked lines", "Invoice summary"]);
  // 400,000 × 60% × 90% × $0.0013.
  expect(await book.values("'Checked lines'!N7:Q7")).toEqual([[520, "overbilled", 0.0013, 280.8]]);
});

test("one click leads from an unverified line to its own-rates row, which settles it", async () => {
  const book = await openWorkbook({ blank: true });
  await openInvoice(book, "march.csv", INVOICE);
  await button(book, "Enter the rate for row 5").click();
  await selects(book, "'Own rates'!J2");
  expect(await book.values("A2:D2")).toEqual([["Teliax", "FCC", "local switching", "terminating"]]);
  await book.set("J2", [[0.0005, "Invented FCC page"]]);
  await button(book, "Check again").click();
  // $70.00 billed and $50.00 due, on top of the $22.70.
  await sees(book, "$42.70 above the tariff");
  await sees(book, "Invented FCC page");
});

test("cells are checked where they stand, and an edit is never claimed on stale figures", async () => {
  const book = await openWorkbook();
  await pickTariff(book, "Clear Rate", "WV");
  await book.set("B20", [
    ["Element", "Traffic", "Quantity", "Amount"],
    ["LS", "originating", 100_000, 250],
  ]);
  await book.select("B20:E21");
  await openTab(book, "Invoice");
  await button(book, "Use selection").click();
  await sees(book, "no column for the carrier (Clear Rate), state (WV) or date (2024-03-15), so the pick");
  await button(book, "Go to row 21").click();
  await selects(book, "Example!B21:E21");

  await field(book, "Date of the invoice").fill("2024-04-05");
  await button(book, "Apply the date").click();
  await sees(book, "By 2024-06-04");

  await book.set("E21", 300);
  await sees(book, "The invoice's cells have changed");
  await button(book, "Draft the claim").click();
  expect(await rowsOf(book, "Claimed from Clear Rate WV")).toContainEqual(["Claimed", "$72.70"]);
  await button(book, "Results sheet").click();
  await sees(book, "The results are on the sheet Checked lines");
  expect(await book.values("'Checked lines'!D21:E21")).toEqual([[300, "overbilled"]]);
  expect(await book.values("Example!E21:F21")).toEqual([[300, null]]);

  await button(book, "Close the invoice").click();
  await book.call("createTable", "March", await book.area("Example!B20:E21"));
  await field(book, "Or a table in this workbook").selectOption("March");
  await sees(book, "$72.70 above the tariff");
});

test("the workbook remembers corrected columns and meanings for next month's file", async () => {
  const book = await openWorkbook();
  await openInvoice(book, "march.csv", ["Widget,Direction,Vol,Amount", "EO SW,originating,100000,250.00"]);
  await sees(book, "has no column for element or quantity");
  await column(book, "Element").selectOption({ label: "Widget (A)" });
  await column(book, "Quantity").selectOption({ label: "Vol (C)" });
  await button(book, "Apply columns").click();
  await field(book, "EO SW").selectOption("local switching");
  await button(book, "Apply meanings").click();
  await sees(book, "$22.70 above the tariff");
  await eventually(async () =>
    expect(await book.call("readSetting", "ratebook.invoice")).toMatchObject({
      version: 1,
      layouts: [{ columns: { element: "Widget", quantity: "Vol" } }],
      descriptions: { "EO SW": "local switching" },
    }),
  );

  await button(book, "Close the invoice").click();
  const rows = [
    ["Amount", "VOL", "Direction", "Widget"],
    [500, 200_000, "originating", "eo sw"],
  ];
  const sheets = [
    { name: "Cover", rows: [["Invented invoice"]] },
    { name: "Detail", rows },
  ];
  await openInvoice(book, "april.xlsx", await writeXlsx(sheets));
  await sees(book, "$45.40 above the tariff");

  await unfold(book, "Your meanings");
  await button(book, "Forget EO SW").click();
  await sees(book, "No line could be checked");
});

test("an invoice's text stays text in the pane, the sheets and the letter", async () => {
  const hostile = ["=cmd|'/c calc'!A1", "+1", "@x", "<img src=x onerror=alert(1)>"];
  const book = await openWorkbook();
  await openInvoice(book, "<img src=x>.csv", [
    `Invoice,${HEADER},=1+1`,
    ...hostile.map((text) => `${text},${TELIAX},local switching,originating,100000,0.0025,250.00,${text}`),
    ...hostile.map((text) => `A1,${TELIAX},${text},originating,1,1,1.00,`),
  ]);
  await sees(book, "<img src=x>.csv");
  for (const text of hostile) await field(book, text).waitFor();
  await button(book, "Results sheet").click();
  await sees(book, "The results are on");
  await button(book, "Draft the claim").click();
  await unfold(book, "Read and print the letter");
  const letter = book.pane.frameLocator("iframe");
  for (const text of hostile) await letter.getByRole("cell", { name: text, exact: true }).waitFor();
  expect([await book.pane.locator("img").count(), await letter.locator("img").count()]).toEqual([0, 0]);

  expect((await book.values("'Checked lines'!J1:J5")).flat()).toEqual(["=1+1", ...hostile]);
  expect((await book.sheetValues("Claim Teliax WV")).map((row) => row[1])).toEqual(expect.arrayContaining(hostile));
  for (const sheet of ["Checked lines", "Invoice summary", "Claim Teliax WV"]) {
    const formulas = await book.call("readFormulas", (await book.call("usedArea", sheet))!);
    expect(formulas.flat().filter(Boolean)).toEqual([]);
  }
});

test("a PDF is refused with advice, and cancelled results leave no sheet", async () => {
  const book = await openWorkbook({ blank: true });
  await openInvoice(book, "bill.pdf", ["%PDF-1.7"]);
  await sees(book, /bill.pdf is a PDF/);

  const lines = Array.from({ length: 40_000 }, (_, at) => `${TELIAX},LS,originating,${at + 1},0.0025,1000.00`);
  await openInvoice(book, "long.csv", [HEADER, ...lines]);
  await sees(book, "1–20 of 1,000");
  await button(book, "Results sheet").click();
  await eventually(async () => expect(await book.call("sheets")).toContain("Checked lines"));
  await button(book, "Cancel").click();
  await sees(book, "Cancelled.");
  expect(await book.call("sheets")).toEqual(["Sheet1"]);
});
