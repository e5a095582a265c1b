import { join } from "node:path";
import type { BrowserContextOptions } from "playwright-core";
import { useBrowser } from "../support/browser";
import { nativeHostScript } from "../support/native-host";
import { OFFICE_JS } from "../support/office";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const EMPTY_WORKBOOK = [
  ["Date(2000,1,1)", { Value: 36_526 }],
  ["GetSelectedRange", { Address: "Sheet1!A1" }],
  ["GetSpillParent", null],
  ["GetRangeByIndexes", { Values: [[""]], Formulas: [[""]] }],
];
const { newPage, takeFaults } = useBrowser();

/** The built pane, with Microsoft's CDN answered from the local copy of office.js. */
async function openInExcel(options: BrowserContextOptions = {}, background?: number) {
  const page = await newPage(options);
  await page.route(`${CDN}**`, (route) =>
    route.fulfill({ path: join(OFFICE_JS, route.request().url().slice(CDN.length)) }),
  );
  await page.addInitScript(`${nativeHostScript(background)} nativeHost.answers = ${JSON.stringify(EMPTY_WORKBOOK)}`);
  await page.goto("taskpane.html");
  await page.waitForSelector("#root > *");
  return page;
}

test("the page boots under its policy, answers a function, and leaves the workbook alone", async () => {
  const page = await openInExcel({ colorScheme: "dark" });
  const call = ["ACCESSRATE", [[["Teliax"]], [["WV"]], [[45_366]], [["LS"]], [["originating"]], null, null, null]];
  expect(await page.evaluate(`nativeHost.ready.then(() => nativeHost.call([${JSON.stringify(call)}]))`)).toEqual([
    { value: [[0.002273]] },
  ]);
  expect(await page.getAttribute("html", "data-theme")).toBe("dark");
  expect(await page.getByRole("alert").count()).toBe(0);
  expect((await page.evaluate<string[]>("nativeHost.statements")).join("\n")).not.toMatch(/\.Add\(| = /);
});

test("an invoice file is checked, and its claim is sent to Excel and shown as a letter", async () => {
  const page = await openInExcel();
  await page.getByRole("tab", { name: "Invoice" }).click();
  await page.getByLabel("Invoice file").setInputFiles(join(__dirname, "../../assets/samples/invoice.csv"));
  await page.getByRole("button", { name: "Draft the claim" }).click();
  await page.getByText("Read and print the letter").click();
  await page.frameLocator("iframe[title^=Letter]").getByText("Dispute of switched access charges in Idaho").waitFor();
  expect((await page.evaluate<string[]>("nativeHost.statements")).join("\n")).toContain('Add("Claim Teliax ID")');
});

test("Office's theme wins over the system's", async () => {
  const page = await openInExcel({ colorScheme: "light" }, 0x262626);
  expect(await page.getAttribute("html", "data-theme")).toBe("dark");
});

test("the policy lets nothing be sent, even to the page's own host", async () => {
  const page = await openInExcel();
  await expect(page.evaluate("fetch('functions.json')")).rejects.toThrow("Failed to fetch");
  expect(takeFaults().join()).toContain("Content Security Policy");
});

test("without office.js the page says so", async () => {
  const page = await newPage();
  await page.route(`${CDN}**`, (route) => route.abort());
  await page.goto("taskpane.html");
  expect(await page.getByRole("alert").textContent()).toContain("could not load office.js");
  expect(takeFaults()).toEqual([expect.stringContaining("CustomFunctions is not defined")]);
});
