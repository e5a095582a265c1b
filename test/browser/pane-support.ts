import type { BrowserWorkbook } from "../support/browser";

export const button = ({ pane }: BrowserWorkbook, name: string | RegExp) =>
  pane.getByRole("button", { name, exact: true });
export const field = ({ pane }: BrowserWorkbook, label: string) =>
  pane.getByLabel(label, { exact: true }).filter({ visible: true }).first();
export const sees = ({ pane }: BrowserWorkbook, text: string | RegExp) =>
  pane.getByText(text).filter({ visible: true }).first().waitFor();

export async function openTab({ pane }: BrowserWorkbook, ...names: string[]) {
  for (const name of names) await pane.getByRole("tab", { name, exact: true }).click();
}

export async function pickTariff(workbook: BrowserWorkbook, carrier: string, state: string) {
  if (!(await workbook.pane.locator(".pick").isVisible())) await openTab(workbook, "Rates");
  await field(workbook, "Carrier").selectOption(carrier);
  await field(workbook, "State").selectOption(state);
  await workbook.expectValue("Ratebook!B2", carrier);
  await workbook.expectValue("Ratebook!B3", state);
}
