import { mountPane } from "../mount";
import { ExcelWorkbook } from "../../workbook/excel/excel-workbook";
import { followTheme } from "./theme";

function show(notice: string): void {
  document.getElementById(notice)?.removeAttribute("hidden");
}

function start({ host }: { host: Office.HostType }): void {
  const root = document.getElementById("root");
  if (host === Office.HostType.Excel && root) {
    followTheme();
    mountPane(root, new ExcelWorkbook());
  } else show("no-excel");
}

if (typeof Office === "undefined") show("no-office");
else void Office.onReady(start);
