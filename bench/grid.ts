// The browser workbook's grid, filled with a results sheet as the pane fills it.
import { chromium } from "playwright-core";
import { findBrowser } from "../scripts/find-browser";
import { spill } from "../src";
import { VERDICTS } from "../src/audit/line";
import { serveSite } from "../src/cli/serve-site";
import { MONEY_FORMAT, RATE_FORMAT } from "../src/files/write/sheet";
import type { Grid } from "../src/values/cell";
import { box } from "../src/workbook/areas";
import type { SheetSpec } from "../src/workbook/workbook";
import { invoiceOf } from "./invoices";
import { count, type Figure, within } from "./report";
import { median } from "./timing";

const ROWS = 10_000;
const RUNS = 3;

/** The invoice's 16 columns and the 7 of the results, with the formats and colours of the sheet Checked lines. */
export async function resultsSheet(): Promise<SheetSpec> {
  const invoice = invoiceOf(ROWS);
  const results = (await spill("CHECK_INVOICE", invoice)) as Grid;
  const under = (column: string) => box(`${column}2:${column}${ROWS + 1}`);
  return {
    name: "Checked lines",
    rows: invoice.map((row, at) => [...row, ...results[at]]),
    columnWidths: [...invoice[0].map(() => 14), 13, 13, 13, 13, 20, 80, 46],
    frozenRows: 1,
    formats: [
      { box: box("A1:W1"), style: "header" },
      ...[..."JKLMNOPRST"].map((column) => ({ box: under(column), align: "right" as const })),
      ...[..."OR"].map((column) => ({ box: under(column), numberFormat: RATE_FORMAT })),
      ...[..."PST"].map((column) => ({ box: under(column), numberFormat: MONEY_FORMAT })),
    ],
    highlights: VERDICTS.map((text) => ({ box: under("Q"), text, tone: "bad" })),
  };
}

/** Until the sheet is shown and painted. */
export const TIMED = `ratebookWorkbook.then(async (workbook) => {
  const started = performance.now();
  const sheet = await workbook.createSheet(spec);
  await workbook.select({ sheet, row: 0, column: 0, rows: 1, columns: 1 });
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  return performance.now() - started;
})`;

export async function* gridFigures(): AsyncGenerator<Figure> {
  const spec = JSON.stringify(await resultsSheet());
  const site = await serveSite("dist", 0);
  const browser = await chromium.launch({ executablePath: findBrowser(), args: ["--disable-gpu"] });
  try {
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      const page = await browser.newPage();
      await page.goto(site.url);
      await page.evaluate((json) => void Object.assign(window, { spec: JSON.parse(json) }), spec);
      await page.frameLocator("#pane").locator("#root > *").waitFor();
      times.push(await page.evaluate<number>(TIMED));
      await page.close();
    }
    yield within(`The browser workbook, ${count(ROWS)} result rows`, median(times), 2000, "ms");
  } finally {
    await browser.close();
    await site.close();
  }
}
