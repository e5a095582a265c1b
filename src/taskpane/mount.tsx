import { render } from "preact";
import type { Workbook } from "./workbook";

export function mountPane(root: HTMLElement, workbook: Workbook): void {
  render(<main data-host={workbook.host}>Ratebook</main>, root);
}
