import type { BillReading, SheetReading } from "../bills/read";
import type { Row } from "../values/cell";
import type { Bill, CheckedLine } from "./line";
import type { InvoiceTotals } from "./totals";

/** What the lines come to. */
export interface AuditResult {
  totals: InvoiceTotals;
  bills: Bill[];
  /** The distinct own-rates rows that would settle the unverified lines. */
  ownRatesNeeded: Row[];
  catalogVersion: string;
}

export interface CheckedSheet extends SheetReading {
  /** In the order of the rows: at least one for each but the header. */
  lines: CheckedLine[];
}

export interface InvoiceCheck extends BillReading, AuditResult {
  sheets: CheckedSheet[];
  /** The lines of every sheet, without the titles above a header. */
  lines: CheckedLine[];
}

export function withLines(result: BillReading & AuditResult, lines: readonly CheckedLine[]): InvoiceCheck {
  const byOrigin = new Map(result.sheets.map((sheet) => [sheet.origin, { ...sheet, lines: [] as CheckedLine[] }]));
  for (const line of lines) byOrigin.get(line.origin)?.lines.push(line);
  return { ...result, sheets: [...byOrigin.values()], lines: lines.filter(({ kind }) => kind !== "title") };
}

export function hasFindings({ totals, totalMismatches }: InvoiceCheck): boolean {
  return totals.attention > 0 || totalMismatches.length > 0;
}
