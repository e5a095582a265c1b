// A check's results and claims, in the workbook.
import type { CheckedSheet, InvoiceCheck } from "../../audit/check";
import type { Claim } from "../../disputes/claim";
import { claimSheet } from "../../reports/claim-sheet";
import { linesSheet } from "../../reports/lines-sheet";
import { reportSheets, summarySheet } from "../../reports/report";
import { RESULT_COLUMNS } from "../../reports/results";
import type { Review } from "../../review/review";
import { today } from "../../values/clock";
import { type Monitor, stage } from "../../values/pause";
import { areaAt } from "../../workbook/areas";
import type { Area, Workbook } from "../../workbook/workbook";
import { addSheet, movedDown } from "../checks/sheets";
import type { CheckedInvoice } from "./check";

const LINES_WRITTEN = 0.98;
const REPORT_NAME = "Ratebook invoice check.xlsx";

/** Writes the lines, each on the row that it has in the invoice, and the summary. Gives the lines' sheet. */
export async function writeResults(
  workbook: Workbook,
  { sheet }: CheckedInvoice,
  check: InvoiceCheck,
  monitor: Monitor,
): Promise<string> {
  const lines = movedDown(linesSheet(check.sheets[0] as CheckedSheet), sheet.area?.row ?? 0);
  const name = await addSheet(workbook, lines, stage(monitor, 0, LINES_WRITTEN));
  await addSheet(workbook, { ...summarySheet(check, { today: today() }), name: "Invoice summary" }, {});
  return name;
}

/** Selects the verdicts' heading, which may lie beyond the window's edge. */
export function showVerdicts(workbook: Workbook, sheet: string, { lines, sheets }: InvoiceCheck): Promise<void> {
  return workbook.select(
    areaAt({ sheet, row: Math.max((lines[0]?.row ?? 0) - 2, 0), column: sheets[0]?.columns.length ?? 0 }),
  );
}

/** The invoice's own cells in a row, or the results' copy of them. */
export function rowIn(place: Area | string, check: InvoiceCheck, row: number): Area {
  if (typeof place !== "string") return { ...place, row: row - 1, rows: 1 };
  return {
    sheet: place,
    row: row - 1,
    column: 0,
    rows: 1,
    columns: (check.sheets[0]?.columns.length ?? 0) + RESULT_COLUMNS.length,
  };
}

export interface DraftedClaim {
  claim: Claim;
  sheet: string;
}

export async function writeClaims(workbook: Workbook, { claims }: Review, monitor: Monitor): Promise<DraftedClaim[]> {
  const drafted: DraftedClaim[] = [];
  const share = (count: number): number => 0.1 + (0.9 * count) / claims.length;
  for (const [at, claim] of claims.entries()) {
    const sheet = await addSheet(workbook, claimSheet(claim), stage(monitor, share(at), share(at + 1)));
    drafted.push({ claim, sheet });
  }
  return drafted;
}

/** Hands the user the whole report as a file of its own, and says how. */
export async function saveReport(workbook: Workbook, review: Review, monitor: Monitor): Promise<string> {
  const { writeXlsx } = await import("../../files/write");
  const xlsx = await writeXlsx(reportSheets(review), stage(monitor, 0.1, 1));
  const how = await workbook.openCopy(REPORT_NAME, xlsx);
  return how === "opened" ? "The report is open as a new workbook." : `Downloaded ${REPORT_NAME}.`;
}
