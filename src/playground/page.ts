import type { Workbook } from "../workbook/workbook";

declare global {
  interface Window {
    /** The browser workbook once it is ready, for the pane's frame. */
    ratebookWorkbook: Promise<Workbook>;
  }
}

export const DARK_SCHEME = matchMedia("(prefers-color-scheme: dark)");

export function element(id: string, page = document): HTMLElement {
  const found = page.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}
