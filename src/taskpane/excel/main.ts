import { mountPane } from "../mount";
import { ExcelWorkbook } from "../../workbook/excel/excel-workbook";
import { followTheme } from "./theme";

function show(notice: string): void {
  document.getElementById(notice)?.removeAttribute("hidden");
}

const PATIENCE_MS = 15_000;

function start({ host }: { host: Office.HostType }): void {
  const root = document.getElementById("root");
  if (host === Office.HostType.Excel && root) {
    followTheme();
    mountPane(root, new ExcelWorkbook());
  } else show("no-excel");
}

if (typeof Office === "undefined") show("no-office");
else {
  // Office.onReady never settles if one of the scripts that office.js asks for is blocked.
  const waiting = setTimeout(() => show("no-answer"), PATIENCE_MS);
  void Office.onReady((info) => {
    clearTimeout(waiting);
    document.getElementById("no-answer")?.remove();
    start(info);
  });
}
