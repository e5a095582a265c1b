// The shape of `ratebook check --json` and of the library's result. Programs rely on every key.
import type { UsageStatus } from "../../audit/usage/reconcile";
import type { InvoiceField } from "../../bills/columns";
import type { Cause, Flag, Verdict } from "../../audit/line";

/** Dollars with two decimals, such as "-1234.50". Text keeps them exact. */
export type Money = string;
/** "2024-03-15". */
export type IsoDate = string;

export interface ReportLine {
  /** As the spreadsheet numbers it. */
  row: number;
  verdict: Verdict;
  billed: Money | null;
  expected: Money | null;
  /** billed − expected. */
  variance: Money | null;
  flags: readonly Flag[];
  reason: string;
  source: string;
  cause: Cause | null;
  /** These three are as they were read. */
  element: string | null;
  traffic: string | null;
  jurisdiction: string | null;
  /** In the carrier's own words. */
  description: string | null;
  office: string | null;
  invoice: string | null;
  file: string | null;
  sheet: string | null;
  page: number | null;
}

export interface ReportTally {
  lines: number;
  billed: Money;
}

/** billed = expected + overbilled − underbilled + notInTariff + unverified + unreadable + skipped. */
export interface ReportTotals {
  billed: Money;
  expected: Money;
  overbilled: Money;
  underbilled: Money;
  notInTariff: Money;
  unverified: Money;
  unreadable: Money;
  skipped: Money;
  /** Billed on lines with any flag. It is no part of the sum. */
  flagged: Money;
  /** How many lines have a flag, or a verdict other than ok and skipped. */
  attention: number;
  byVerdict: Record<Verdict, ReportTally>;
  byFlag: Record<Flag, ReportTally>;
  byCause: { cause: Cause; lines: number; overbilled: Money; underbilled: Money }[];
}

export interface ReportInvoice {
  carrier: string;
  state: string;
  number: string | null;
  date: IsoDate | null;
  deadline: IsoDate | null;
  deadlineNote: string;
}

/** One element in one billing period, billed against measured. */
export interface ReportUsage {
  carrier: string;
  state: string;
  element: string;
  traffic: string | null;
  from: IsoDate;
  to: IsoDate;
  rows: number[];
  status: UsageStatus;
  unit: "minutes" | "queries";
  measure: "talk" | "seizure";
  billed: number;
  measured: number;
  billedPiu: number | null;
  measuredPiu: number | null;
  difference: Money;
  claim: Money;
  reason: string;
  source: string;
  caveats: string[];
}

export interface InvoiceReport {
  /** One for each row below the header. */
  lines: ReportLine[];
  totals: ReportTotals;
  totalMismatches: { row: number; label: string; stated: Money; sum: Money; difference: Money; reason: string }[];
  invoices: ReportInvoice[];
  /** How each column was read. One without a field is only kept. */
  columns: { column: string; header: string; field: InvoiceField | null }[];
  unknownDescriptions: {
    description: string;
    lines: number;
    billed: Money;
    firstRow: number;
    suggestion: string | null;
  }[];
  /** Null unless call records were given. */
  calls: { tolerance: number; claim: Money; findings: ReportUsage[] } | null;
  notes: string[];
  catalogVersion: string;
}
