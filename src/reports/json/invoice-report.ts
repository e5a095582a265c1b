// The shape of `ratebook check --json` and of the library's result. Programs rely on every key.
import type { UsageStatus } from "../../audit/usage/reconcile";
import type { InvoiceField } from "../../bills/columns";
import type { Cause, Flag, Verdict } from "../../audit/line";
import type { ReportClaim, ReportFinding, ReportInvoice, ReportPlace, ReportQuestion, ReportWarning } from "./claims";
import type { ReportChange, ReportDispute } from "./register";
import type { IsoDate, Money } from "./values";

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
  /** Its part of the claims. */
  claimed: Money;
  /** The id of the open question that it waits on. */
  question: string | null;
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
  /** The sum of the claims. */
  toDispute: Money;
  claims: ReportClaim[];
  /** The open ones. Their amounts are in no claim. */
  questions: ReportQuestion[];
  answered: ReportQuestion[];
  warnings: ReportWarning[];
  /** The files and pages that could not be read. */
  failures: { file: string; message: string }[];
  /** These two are empty without a register. */
  disputes: ReportDispute[];
  changes: ReportChange[];
  /** What the claims are made of. */
  findings: ReportFinding[];
  /** One for each charge, and for each other row below a header. */
  lines: ReportLine[];
  totals: ReportTotals;
  totalMismatches: (ReportPlace & { label: string; stated: Money; sum: Money; difference: Money; reason: string })[];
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
