import { readFileSync } from "node:fs";
import { bytesSource, readSheets } from "../../src/files/read";
import { sees } from "../browser/pane-support";
import { eventually, useBrowser, type BrowserWorkbook } from "../support/browser";

const { openWorkbook } = useBrowser();

async function open({ page }: BrowserWorkbook, name: string, content: string | Buffer, outcome: RegExp) {
  await page.setInputFiles("#picker", { name, mimeType: "", buffer: Buffer.from(content) });
  await eventually(async () => expect(await page.textContent("#status")).toMatch(outcome));
}

test("a CSV file opens on a sheet of its own, with nothing run and no digit lost", async () => {
  const book = await openWorkbook({ blank: true });
  await open(book, "march.csv", "Item,Code,Amount\n=1+1,04997,284.13\n<img>,12345678901234567,-2\n", /^Opened/);
  expect((await book.call("selection")).sheet).toBe("march");
  expect(await book.sheetValues("march")).toEqual([
    ["Item", "Code", "Amount"],
    ["=1+1", "04997", 284.13],
    ["<img>", "12345678901234567", -2],
  ]);

  await open(book, "march.csv", 'Minutes,Amount\n1.234,"2,80"\n', /sheet march \(2\)/);
  expect(await book.values("A2:B2")).toEqual([["1.234", "2,80"]]);

  await book.page.setInputFiles("#picker", { name: "bill.pdf", mimeType: "", buffer: Buffer.from("%PDF-1.7\n") });
  await sees(book, /bill.pdf .*damaged/);
  expect(await book.call("sheets")).toEqual(["Sheet1", "march", "march (2)"]);
});

test("the download holds every sheet's values, dates as dates, and opens again", async () => {
  const book = await openWorkbook();
  await book.expectValue("E5", 284.13);
  const [download] = await Promise.all([book.page.waitForEvent("download"), book.page.click("#download")]);
  const bytes = readFileSync(await download.path());
  const [example, pick] = await readSheets(bytesSource(download.suggestedFilename(), bytes));
  expect(example!.rows[4]!.slice(0, 5)).toEqual(["local switching", "originating", 125_000, 0.002273, 284.13]);
  expect(pick!.rows[3]!.slice(0, 2)).toEqual(["Date", "2024-03-15"]);

  await open(book, "again.xlsx", bytes, /sheets Example \(2\) and Ratebook \(2\)/);
  expect(await book.value("'Example (2)'!E5")).toBe(284.13);
});
