// Excel's own page of the pane, over Microsoft's office.js and the stand-in, as each of the three Excels.
import { join } from "node:path";
import { buildSync } from "esbuild";
import type { BrowserContextOptions, Page } from "playwright-core";
import { eventually, useBrowser } from "../support/browser";
import { nativeHostScript, PROFILE_NAMES, type ProfileName } from "../support/native-host";
import { OFFICE_JS } from "../support/office";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const MODEL = buildSync({
  entryPoints: [join(__dirname, "../support/excel-model.ts")],
  bundle: true,
  globalName: "Model",
  write: false,
}).outputFiles[0].text;
const { newPage, takeFaults } = useBrowser();

interface Setting extends BrowserContextOptions {
  background?: number;
  /** Runs before the page does. */
  before?: string;
}

/** The built pane, with Microsoft's CDN answered from the local copy of office.js. */
async function loadPane(profile: ProfileName, { background, before = "", ...options }: Setting = {}) {
  const page = await newPage({ viewport: { width: 350, height: 800 }, ...options });
  await page.route(`${CDN}**`, (route) =>
    route.fulfill({ path: join(OFFICE_JS, route.request().url().slice(CDN.length)) }),
  );
  const model = `${MODEL}; window.model = new Model.ExcelModel(nativeHost);`;
  await page.addInitScript(`${nativeHostScript(profile, background)} ${model} ${before}`);
  return page;
}

async function openInExcel(profile: ProfileName, setting?: Setting) {
  const page = await loadPane(profile, setting);
  await page.goto("taskpane.html");
  await page.getByRole("tab", { name: "Rates" }).waitFor();
  return page;
}

const openTab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true }).click();
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true }).filter({ visible: true });
const sees = (page: Page, text: string | RegExp) => page.getByText(text).filter({ visible: true }).first().waitFor();
const takeWrites = (page: Page) => page.evaluate<string[]>("nativeHost.writes.splice(0).map((batch) => batch.at(-1))");

describe.each(PROFILE_NAMES)("%s", (profile) => {
  test("the page answers a function, and no write follows an edit, a selection or a change of screen", async () => {
    const page = await openInExcel(profile, { colorScheme: "dark" });
    const call = ["ACCESSRATE", [[["Teliax"]], [["WV"]], [[45_366]], [["LS"]], [["originating"]], null, null, null]];
    expect(await page.evaluate(`nativeHost.ready.then(() => nativeHost.call([${JSON.stringify(call)}]))`)).toEqual([
      { value: [[0.002273]] },
    ]);
    expect(await page.getAttribute("html", "data-theme")).toBe("dark");
    // The one question about the date system.
    expect(await takeWrites(page)).toEqual(["Functions.Date(2000,1,1)"]);

    await openTab(page, "Rates");
    await field(page, "Carrier").selectOption("Intrado");
    await sees(page, "Tandem switching");
    await takeWrites(page);
    for (const tab of ["Own rates", "Bills", "Register", "Calls", "Formulas", "Explain"]) await openTab(page, tab);
    await page.evaluate(`model.type("Ratebook!B2", "Citynet"); model.type("A1", 5498)`);
    await page.evaluate(`model.type("B1", "=TARIFF.MILEAGE_VH(INDEX(A1:A2,1), 2895, 5527, 2873)"); model.click("B1")`);
    await sees(page, /The square root of 133/);
    await eventually(async () => expect(await field(page, "Carrier").inputValue()).toBe("Citynet"));
    await page.evaluate(`model.type("B1", "=TARIFF.MILEAGE_VH(SUM(A1:A2), 2895, 5527, 2873)")`);
    await button(page, "Ask Excel").waitFor();
    expect(await takeWrites(page)).toEqual([]);

    await page.evaluate(`nativeHost.answers = [["ArrayValues", { Values: [[5498]] }]]`);
    await button(page, "Ask Excel").click();
    await sees(page, /The square root of 133/);
  });

  test("while a cell is edited the pane waits without a word, and a button says why it cannot act", async () => {
    const page = await openInExcel(profile);
    await openTab(page, "Rates");
    await field(page, "Carrier").selectOption("Intrado");
    await sees(page, "Tandem switching");
    await page.evaluate(`model.type("Ratebook!B2", "Citynet"); setTimeout(() => (nativeHost.editing = true), 30)`);
    await page.waitForTimeout(700);
    expect(await page.getByText("being edited").count()).toBe(0);
    await button(page, "Insert card").click();
    await sees(page, "A cell is being edited");
    await page.evaluate("nativeHost.editing = false");
    await eventually(async () => expect(await field(page, "Carrier").inputValue()).toBe("Citynet"));
  });

  test("in a read-only file a bill is checked, and its notice has only the buttons that work here", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await openInExcel(profile, { before: "nativeHost.readOnly = true", permissions });
    expect(await page.getByRole("alert").count()).toBe(0);
    await page.getByLabel("Bill files").setInputFiles({
      name: "bill.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(
        "Carrier,State,Invoice,Invoice Date,Date,Element,Traffic,Quantity,Rate,Amount\n" +
          "Teliax,WV,A-1,2024-04-05,2024-03-15,local switching,originating,100000,0.0025,250\n",
      ),
    });
    await sees(page, "$22.70 to dispute");
    await button(page, "Draft the notice").click();
    await button(page, "Copy for email").click();
    await eventually(async () => expect(await page.evaluate("navigator.clipboard.readText()")).toContain("$22.70"));
    const saving = await page.getByRole("button", { name: /^(Save as|Print)/ }).count();
    expect(saving > 0).toBe(profile !== "Mac");

    await openTab(page, "Rates");
    await field(page, "Carrier").selectOption("Intrado");
    await sees(page, "The workbook is read-only");
  });
});

test("Office's theme wins over the system's", async () => {
  const page = await openInExcel("Windows", { colorScheme: "light", background: 0x262626 });
  expect(await page.getAttribute("html", "data-theme")).toBe("dark");
});

test("the policy lets nothing be sent, even to the page's own host, and lets office.js open its frame", async () => {
  const page = await openInExcel("web");
  const policy = await page.getAttribute("meta[http-equiv]", "content");
  expect(policy).toMatch(/frame-src [^;]*https:\/\/appsforoffice\.microsoft\.com/);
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

test("if office.js never gets its second script, the page says so after 15 seconds", async () => {
  const page = await loadPane("Windows");
  await page.route(`${CDN}excel-*`, (route) => route.abort());
  await page.clock.install();
  await page.goto("taskpane.html");
  expect(await page.getByRole("alert").count()).toBe(0);
  await page.clock.fastForward(15_000);
  expect(await page.getByRole("alert").textContent()).toContain("Excel has not answered");
  // Office.js throws its own complaints, where the user does not see them.
  takeFaults();
});
