import type { BrowserWorkbook } from "../support/browser";
import { openTab } from "./pane-support";

const fileOf = (name: string, content: string[] | Uint8Array) => ({
  name,
  mimeType: "",
  buffer: Buffer.from(Array.isArray(content) ? content.join("\n") : content),
});

export async function openInvoice(book: BrowserWorkbook, name: string, content: string[] | Uint8Array) {
  await openTab(book, "Bills");
  await book.pane.getByLabel("Bill files").setInputFiles(fileOf(name, content));
}

export async function openCalls(book: BrowserWorkbook, name: string, content: string[] | Uint8Array) {
  await openTab(book, "Calls");
  await book.pane.getByLabel("Call records file").setInputFiles(fileOf(name, content));
}

/** The rows of one of the pane's tables, each as the text of its cells. */
export async function rowsOf({ pane }: BrowserWorkbook, name: string) {
  const table = pane.getByRole("table", { name, exact: true });
  await table.waitFor();
  return table.evaluate((found: HTMLTableElement) =>
    Array.from(found.tBodies[0]!.rows, (row) => Array.from(row.cells, (cell) => cell.textContent!.trim())),
  );
}

export const unfold = ({ pane }: BrowserWorkbook, summary: string | RegExp) =>
  pane.locator("summary", { hasText: summary }).filter({ visible: true }).first().click();

export const column = ({ pane }: BrowserWorkbook, field: string) =>
  pane.getByRole("group", { name: "The column for each field" }).getByLabel(field, { exact: true });

/** The pane's reads of a file wait until it evaluates `release()`, so that work is still running when Cancel is pressed. */
export const holdFileReads = ({ pane }: BrowserWorkbook) =>
  pane.evaluate(`{
    const read = Blob.prototype.arrayBuffer;
    const gate = new Promise((resolve) => (window.release = resolve));
    Blob.prototype.arrayBuffer = async function () {
      await gate;
      return read.call(this);
    };
    0;
  }`);
