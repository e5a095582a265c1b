// Takes the manual's pictures in the built browser workbook: npx tsx scripts/write-pictures.ts
import { chromium, type Frame, type Page } from "playwright-core";
import { serveSite } from "../src/cli/serve-site";
import { findBrowser } from "./find-browser";

const SETTLE_MS = 2_500;
const DETAILS = {
  "Your company": "Example Long Distance",
  "Your address": "1 Invented Road",
  "Your name and title": "Billing Department",
  "Your phone and email": "billing@example.com",
  "The carrier's address for disputes": "2 Invented Street",
};

async function open(page: Page, url: string, day: string): Promise<Frame> {
  await page.goto(url);
  const pane = await (await page.waitForSelector("#pane[src]")).contentFrame();
  await pane.getByRole("tab", { name: "Bills" }).waitFor();
  await pane.evaluate(
    `Date = class extends Date { constructor(...at) { super(...(at.length ? at : ["${day}T12:00"])); } }; 0`,
  );
  return pane;
}

async function take(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

const press = (pane: Frame, name: string) => pane.getByRole("button", { name, exact: true }).first().click();

async function main(): Promise<void> {
  const site = await serveSite("dist", 0);
  const browser = await chromium.launch({ executablePath: findBrowser(), args: ["--disable-gpu"] });
  const newPage = () => browser.newPage({ viewport: { width: 1320, height: 720 } });
  try {
    let page = await newPage();
    let pane = await open(page, site.url, "2024-04-15");
    await page.click("#look-up");
    await take(page, "workbook");
    await pane.getByRole("tab", { name: "Bills" }).click();
    await press(pane, "Try a sample bill");
    await pane.locator(".finding-head").first().waitFor();
    await take(page, "invoice-check");

    page = await newPage();
    pane = await open(page, site.url, "2024-02-12");
    await page.setInputFiles("#bill-picker", "assets/samples/january.pdf");
    await pane.locator(".finding-head").first().click();
    await take(page, "month-finding");
    await press(pane, "Draft the notice");
    for (const [label, text] of Object.entries(DETAILS)) await pane.getByLabel(label, { exact: true }).fill(text);
    await pane.getByLabel("I have sent it").check();
    await take(page, "month-notice");

    pane = await open(page, site.url, "2024-03-12");
    await page.setInputFiles("#bill-picker", "assets/samples/february.pdf");
    await pane.getByText("went to your dispute").waitFor();
    await pane.getByRole("tab", { name: "Register" }).click();
    await pane.getByRole("button", { name: /^Show the row/ }).click();
    await take(page, "month-credit");
  } finally {
    await browser.close();
    await site.close();
  }
}

void main();
