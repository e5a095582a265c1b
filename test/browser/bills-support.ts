import { readFile } from "node:fs/promises";
import type { Download } from "playwright-core";
import { type BrowserWorkbook, eventually } from "../support/browser";
import { button, field } from "./pane-support";

export const HEADER = "Carrier,State,Usage Date,Element,Traffic,Quantity,Rate,Amount";
export const TELIAX = "Teliax,WV,2024-03-15";
export const CLEAR_RATE = "Clear Rate,WV,2024-03-15";

/** Sets the pane's clock to noon of a day. */
export const setToday = ({ pane }: BrowserWorkbook, day: string) =>
  pane.evaluate(
    `Date = class extends Date { constructor(...at) { super(...(at.length ? at : ["${day}T12:00"])); } }; 0`,
  );

/** Drops files on the pane's tabs, well away from its drop zone. */
export async function drop({ pane }: BrowserWorkbook, files: Record<string, string[] | Uint8Array>) {
  const contents = Object.entries(files).map(([name, content]) => [
    name,
    [...Buffer.from(Array.isArray(content) ? content.join("\n") : content)],
  ]);
  const dataTransfer = await pane.evaluateHandle(`{
    const transfer = new DataTransfer();
    for (const [name, bytes] of ${JSON.stringify(contents)}) transfer.items.add(new File([new Uint8Array(bytes)], name));
    transfer;
  }`);
  await pane.getByRole("tablist", { name: "Sections" }).dispatchEvent("drop", { dataTransfer });
}

const lead = ({ pane }: BrowserWorkbook) => pane.getByRole("region", { name: "The amount to dispute" });

/** Waits for the headline, and for the work that follows it. */
export async function leadsWith(book: BrowserWorkbook, text: string) {
  await eventually(async () => expect(await lead(book).locator(".headline").innerText()).toBe(text));
  await button(book, "Close the bills").click({ trial: true });
}

/** The rows under the headline, each as one line of text. */
export async function factsOf(book: BrowserWorkbook) {
  return (await lead(book).locator("dl > div").allInnerTexts()).map((row) => row.replace(/\s+/g, " ").trim());
}

export const openFinding = ({ pane }: BrowserWorkbook, text: string) =>
  pane.locator(".finding-head", { hasText: text }).first().click();

export const letter = ({ pane }: BrowserWorkbook) => pane.frameLocator("iframe").locator("article");

export async function downloadBy(book: BrowserWorkbook, name: string) {
  const [download]: [Download, void] = await Promise.all([
    book.page.waitForEvent("download"),
    button(book, name).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** The cells that are selected, with the name of their sheet. */
export async function selected(book: BrowserWorkbook) {
  const area = await book.call("selection");
  return [area.sheet, ...(await book.call("read", area))[0]!];
}

export const DETAILS = {
  "Your company": "Example Long Distance & Co.",
  "Your address": "1 Invented Road",
  "Your name and title": "A. Clerk, Billing",
  "Your phone and email": "clerk@example.com",
  "The carrier's address for disputes": "2 Invented Street",
};

export async function fillDetails(book: BrowserWorkbook) {
  for (const [label, text] of Object.entries(DETAILS)) await field(book, label).fill(text);
}
