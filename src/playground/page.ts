import type { Pane } from "../taskpane/context";
import type { Workbook } from "../workbook/workbook";

declare global {
  interface Window {
    /** The browser workbook once it is ready, for the pane's frame. */
    ratebookWorkbook: Promise<Workbook>;
    /** Opens one of the pane's screens, once the frame has called `ratebookPaneReady`. */
    ratebookPane: Promise<Pane["show"]>;
    ratebookPaneReady: (show: Pane["show"]) => void;
  }
}

export const DARK_SCHEME = matchMedia("(prefers-color-scheme: dark)");

export function element(id: string, page = document): HTMLElement {
  const found = page.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}
