import { readFile } from "node:fs/promises";
import readXlsx from "read-excel-file/node";
import { CATALOG } from "../../src/catalog/embedded";
import { TEMPLATES } from "../../src/taskpane/templates";
import { type BrowserWorkbook, eventually, useBrowser } from "../support/browser";
import { button, openTab, pickTariff, sees } from "./pane-support";

const { openWorkbook } = useBrowser();

async function add(book: BrowserWorkbook, title: string) {
  await button(book, `Add ${title}`).click();
  await sees(book, `Added the sheet ${title}`);
}

async function withTemplate(title: string) {
  const book = await openWorkbook();
  await openTab(book, "Formulas", "Templates");
  await add(book, title);
  return book;
}

test("every template calculates under every tariff, with a reason wherever it has no figure", async () => {
  const book = await openWorkbook();
  await openTab(book, "Formulas", "Templates");
  for (const { title } of TEMPLATES) await add(book, title);
  for (const { carrier, state } of CATALOG.tariffs) {
    await pickTariff(book, carrier, state);
    for (const { title } of TEMPLATES) {
      await book.expectValue(`'${title}'!A2`, `${carrier} ${state}, 2024-03-15`);
      await eventually(async () => {
        const rows = await book.sheetValues(title);
        expect(rows.flat().filter((cell) => String(cell).startsWith("#"))).toEqual([]);
        for (const row of rows.filter((cells) => cells.includes("no figure"))) {
          expect(row.at(-1)).toMatch(/Citynet|Clear Rate|Intrado|Teliax/);
        }
      });
    }
  }
}, 240_000);

test("the invoice check judges its examples and a line typed under them", async () => {
  const book = await withTemplate("Invoice check");
  await book.expectValue("A18", "overbilled");
  expect((await book.values("A17:A20")).flat()).toEqual(["ok", "overbilled", "underbilled", null]);
  await book.set("C20", [["LS", "originating", 100000, 0.0025, 250]]);
  // $250.00 billed, and 100,000 × $0.002273 due.
  await book.expectValue("B20", 22.7);
  await book.expectValue("B10", 2);
  expect(await book.value("U20")).toMatch(/Wrong rate/);
  await book.set("C17", [Array(12).fill(null)]);
  await book.expectValue("B9", 0);
  await eventually(async () => expect(await book.values("A17:B17")).toEqual([[null, null]]));
  await book.set("G25", 10);
  await book.expectValue("A15", expect.stringMatching(/outside the table/));
});

test("the estimate prices what has a rate, and takes in own rates", async () => {
  const book = await withTemplate("Monthly access estimate");
  // 150,000 intrastate minutes at $0.005562 over 12 miles.
  await book.expectValue("J8", 834.3);
  expect(await book.value("L8")).toMatch(/Leaves out 5 lines/);
  expect((await book.values("J11:L11")).flat().join("")).toBe("");
  await book.set("'Own rates'!J2", 0.0007);
  await book.expectValue("J10", 280);
  await book.set("B20", 3);
  await book.expectValue("F22", 168);
});

test("the outage log, the PVU worksheet and the comparison give the tariff's figures", async () => {
  const book = await withTemplate("Outage-credit log");
  // Teliax has no formula, so the log opens on the pro-rata share: 10 / 720 × $350.
  await book.expectValue("E10", 4.86);
  expect((await book.sheetValues("Outage-credit log")).flat()).not.toContain("no figure");
  await book.set("B7", "tariff");
  await book.expectValue("E10", "no figure");
  await pickTariff(book, "Clear Rate", "WV");
  await add(book, "Outage-credit log");
  await sees(book, "Outage-credit log (2)");
  // The same figure by the tariff's formula, and 30 days to claim it.
  await book.expectValue("F10", 45396);
  expect(await book.values("B7:E10")).toMatchObject({ 0: { 0: "tariff" }, 3: { 3: 4.86 } });
  expect((await book.sheetValues("Outage-credit log (2)"))[9].at(-1)).toMatch(/§2.20.4/);
  await book.set("D10", "long");
  await eventually(async () => expect((await book.values("A10:J10")).join()).toMatch(/hours "long" is not a number/));

  await pickTariff(book, "Teliax", "WV");
  await add(book, "PVU worksheet");
  await book.expectValue("G8", 0.145);
  expect((await book.values("H8:J8")).flat()).toEqual([60000, 5800, 34200]);
  await add(book, "Carrier comparison");
  await book.expectValue("C14", 0.005562);
  await book.expectValue("D14", 1390.5);
  const listed = async () => (await book.values("A14:B18")).map((pair) => pair.join(" "));
  expect(await listed()).toEqual(["Teliax WV", "Clear Rate WV", "Citynet WV", "Teliax ID", "Intrado CO"]);
  // Intrado prices only the tandem route, so there it has a figure, and leaves the last place.
  await book.set("B8", "tandem");
  await eventually(async () => {
    expect(await listed()).not.toMatchObject({ 4: "Intrado CO" });
    const rates = (await book.values("C14:C18")).flat().filter((rate) => typeof rate === "number");
    expect(rates).toEqual([...rates].sort((a, b) => a - b));
  });
});

test("Share as values downloads the figures with a stamp, and leaves the formulas", async () => {
  const book = await openWorkbook();
  await book.expectValue("E5", 284.13);
  await openTab(book, "Formulas", "Templates");
  const [download] = await Promise.all([book.page.waitForEvent("download"), button(book, "Share as values").click()]);
  const sheets = await readXlsx(await readFile(await download.path()));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(["Example", "Ratebook", "About this copy"]);
  expect(sheets[0]?.data[4]?.[4]).toBe(284.13);
  expect(sheets[2]?.data).toContainEqual(["Catalog version", CATALOG.version]);
  expect(await book.formula("E5")).toMatch(/TARIFF.CHARGE/);
});
