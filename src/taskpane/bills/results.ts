// A check's results and claims, in the workbook.
import type { Reconciliation } from "../../audit/usage/reconcile";
import { type Claim, claimSheet, draftClaims, reportSheets, summarySheet } from "../../reports";
import { type InvoiceCheck, linesSheet, RESULT_COLUMNS } from "../../audit";
import { CATALOG } from "../../catalog/embedded";
import { today } from "../../values/clock";
import { type Monitor, stage } from "../../values/pause";
import { areaAt } from "../../workbook/areas";
import type { Area, Workbook } from "../../workbook/workbook";
import type { CheckedInvoice } from "./check";
import { addSheet, movedDown } from "../checks/sheets";

const LINES_WRITTEN = 0.98;
const REPORT_NAME = "Ratebook invoice check.xlsx";

/** Writes the lines, each on the row that it has in the invoice, and the summary. Gives the lines' sheet. */
export async function writeResults(
  workbook: Workbook,
  { sheet }: CheckedInvoice,
  check: InvoiceCheck,
  monitor: Monitor,
): Promise<string> {
  const lines = movedDown(linesSheet(check), sheet.area?.row ?? 0);
  const name = await addSheet(workbook, lines, stage(monitor, 0, LINES_WRITTEN));
  await addSheet(workbook, { ...summarySheet(check, { today: today() }), name: "Invoice summary" }, {});
  return name;
}

/** Selects the verdicts' heading, which may lie beyond the window's edge. */
export function showVerdicts(workbook: Workbook, sheet: string, { lines, columns }: InvoiceCheck): Promise<void> {
  return workbook.select(areaAt({ sheet, row: Math.max((lines[0]?.row ?? 0) - 2, 0), column: columns.length }));
}

/** The invoice's own cells in a row, or the results' copy of them. */
export function rowIn(place: Area | string, check: InvoiceCheck, row: number): Area {
  if (typeof place !== "string") return { ...place, row: row - 1, rows: 1 };
  return { sheet: place, row: row - 1, column: 0, rows: 1, columns: check.columns.length + RESULT_COLUMNS.length };
}

export interface DraftedClaim {
  claim: Claim;
  sheet: string;
}

export async function writeClaims(
  workbook: Workbook,
  check: InvoiceCheck,
  usage: Reconciliation | undefined,
  monitor: Monitor,
): Promise<DraftedClaim[]> {
  const claims = await draftClaims(CATALOG, check, { today: today(), usage }, stage(monitor, 0, 0.1));
  const drafted: DraftedClaim[] = [];
  const share = (count: number): number => 0.1 + (0.9 * count) / claims.length;
  for (const [at, claim] of claims.entries()) {
    const sheet = await addSheet(workbook, claimSheet(claim), stage(monitor, share(at), share(at + 1)));
    drafted.push({ claim, sheet });
  }
  return drafted;
}

/** Hands the user the whole report as a file of its own, and says how. */
export async function saveReport(
  workbook: Workbook,
  check: InvoiceCheck,
  usage: Reconciliation | undefined,
  monitor: Monitor,
): Promise<string> {
  const options = { today: today(), usage };
  const claims = await draftClaims(CATALOG, check, options, stage(monitor, 0, 0.1));
  const { writeXlsx } = await import("../../files/write");
  const xlsx = await writeXlsx(reportSheets(check, claims, options), stage(monitor, 0.1, 1));
  const how = await workbook.openCopy(REPORT_NAME, xlsx);
  return how === "opened" ? "The report is open as a new workbook." : `Downloaded ${REPORT_NAME}.`;
}
