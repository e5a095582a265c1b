// The page's bar: files in, the workbook out, and erasing it.
import { RatebookError } from "../values/errors";
import type { Monitor } from "../values/pause";
import { WorkbookError, type Workbook } from "../workbook/workbook";
import type { Keeper } from "./kept";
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
  element("offer").hidden = true;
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

function clearStatus(): void {
  element("status").textContent = "";
  element("offer").hidden = true;
}

async function checkBills(files: readonly File[]): Promise<void> {
  clearStatus();
  (await window.ratebookPane)("bills", { kind: "files", files });
}

/** A lone file that is one of our own workbooks is opened. So is any table, if `opensTables`. The rest are bills. */
function receive(workbook: Workbook, files: readonly File[], opensTables: boolean): void {
  const [file, second] = files;
  if (!file) return;
  if (second || (!opensTables && !/\.xlsx$/i.test(file.name))) return void checkBills(files);
  void run(`Opening ${file.name}`, async (monitor) => {
    const { openFile, readTables } = await import("./open-file");
    const tables = await readTables(file, monitor);
    if (!tables || !(opensTables || tables.own.length > 0)) return checkBills(files).then(() => "");
    const outcome = await openFile(workbook, tables, monitor);
    element("offer").hidden = tables.own.length > 0;
    element("offer").onclick = () => void checkBills(files);
    return outcome;
  });
}

function onChosen(button: string, id: string, take: (files: File[]) => void): void {
  const picker = element(id) as HTMLInputElement;
  element(button).onclick = () => picker.click();
  picker.onchange = () => {
    const files = Array.from(picker.files ?? []);
    picker.value = "";
    if (files.length > 0) take(files);
  };
}

function connectDrops(workbook: Workbook): void {
  const onFiles = (type: "dragover" | "drop", act: (files: File[]) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      act(Array.from(event.dataTransfer.files));
    };
    // Before the grid, which would take the drop as its own.
    window.addEventListener(type, listener, { capture: true });
  };
  onFiles("dragover", () => undefined);
  onFiles("drop", (files) => receive(workbook, files, false));
}

function connectErase(keeper: Keeper): void {
  const dialog = element("erasing") as HTMLDialogElement;
  element("erase").onclick = () => dialog.showModal();
  element("keep").onclick = () => dialog.close();
  element("erase-all").onclick = () => {
    dialog.close();
    void run("Erasing", async () => {
      if (!(await keeper.erase())) return "Another tab has this workbook open. Erase it there.";
      location.reload();
      return "Erased.";
    });
  };
}

export function connectFileButtons(workbook: Workbook, keeper: Keeper): void {
  onChosen("check", "bill-picker", (files) => void checkBills(files));
  onChosen("open", "picker", (files) => receive(workbook, files, true));
  connectDrops(workbook);
  connectErase(keeper);
  element("look-up").onclick = () => void window.ratebookPane.then((show) => show("rate-card"));
  element("dismiss").onclick = clearStatus;
  element("download").onclick = () =>
    void run("Writing the file", async (monitor) => {
      const { writeXlsx } = await import("../files/write");
      const sheets = [];
      for (const name of await workbook.sheets()) sheets.push(await workbook.snapshot(name, monitor));
      await workbook.openCopy(DOWNLOAD_NAME, await writeXlsx(sheets, monitor));
      return `Downloaded ${DOWNLOAD_NAME}, with values in place of formulas. Opening it here brings back its own rates and register.`;
    });
  element("files").removeAttribute("disabled");
}
