import { WorkbookError, type Workbook } from "../workbook/workbook";
import { RatebookError } from "../values/errors";
import { listOf } from "../values/names";
import type { Monitor } from "../values/pause";
import { element } from "./page";

const DOWNLOAD_NAME = "ratebook-values.xlsx";

/** Runs long work from the page's bar, which shows its progress, a Cancel button and then its outcome. */
async function run(doing: string, work: (monitor: Monitor) => Promise<string>): Promise<void> {
  const [status, cancel, controller] = [element("status"), element("cancel"), new AbortController()];
  const onProgress = (done: number): void => {
    status.textContent = `${doing}… ${Math.round(done * 100)}%`;
  };
  const showBusy = (busy: boolean): void => {
    cancel.hidden = !busy;
    element("files").toggleAttribute("disabled", busy);
  };
  cancel.onclick = () => controller.abort();
  showBusy(true);
  onProgress(0);
  try {
    status.textContent = await work({ onProgress, signal: controller.signal });
  } catch (error) {
    const isRefusal = error instanceof RatebookError || error instanceof WorkbookError;
    status.textContent = isRefusal
      ? error.message
      : `${doing} ${controller.signal.aborted ? "was cancelled" : "failed"}.`;
    if (!isRefusal && !controller.signal.aborted) throw error;
  } finally {
    showBusy(false);
  }
}

export function connectFileButtons(workbook: Workbook): void {
  const picker = element("picker") as HTMLInputElement;
  element("open").onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    picker.value = "";
    if (!file) return;
    void run(`Opening ${file.name}`, async (monitor) => {
      const { openFile } = await import("./open-file");
      return `Opened ${file.name} as ${listOf(await openFile(workbook, file, monitor), "and")}.`;
    });
  };
  element("download").onclick = () =>
    void run("Writing the file", async (monitor) => {
      const { writeXlsx } = await import("../files/write");
      const sheets = [];
      for (const name of await workbook.sheets()) sheets.push(await workbook.snapshot(name, monitor));
      await workbook.openCopy(DOWNLOAD_NAME, await writeXlsx(sheets, monitor));
      return `Downloaded ${DOWNLOAD_NAME}, with values in place of formulas.`;
    });
  element("files").removeAttribute("disabled");
}
