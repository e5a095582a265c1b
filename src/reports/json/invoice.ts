import type { InvoiceCheck } from "../../audit/check";
import type { Bill, CheckedLine } from "../../audit/line";
import type { InvoiceTotals, Tally } from "../../audit/totals";
import type { Reconciliation, UsageFinding } from "../../audit/usage/reconcile";
import { type Day, formatDay } from "../../values/calendar";
import { known } from "../../values/errors";
import { type Cents, centsToText } from "../../values/money";
import type {
  InvoiceReport,
  Money,
  ReportInvoice,
  ReportLine,
  ReportTally,
  ReportTotals,
  ReportUsage,
} from "./invoice-report";

const money = (cents: Cents | null): Money | null => (cents === null ? null : centsToText(cents));
const day = (serial: Day | undefined): string | null => (serial === undefined ? null : formatDay(serial));
const tally = ({ lines, billed }: Tally): ReportTally => ({ lines, billed: centsToText(billed) });

function eachOf<Key extends string, From, To>(record: Record<Key, From>, toJson: (value: From) => To): Record<Key, To> {
  return Object.fromEntries(Object.entries<From>(record).map(([key, value]) => [key, toJson(value)])) as Record<
    Key,
    To
  >;
}

export function lineJson(line: CheckedLine): ReportLine {
  const { row, verdict, billed, expected, variance, flags, reason, source, cause = null, item, origin } = line;
  return {
    row,
    verdict,
    billed: money(billed),
    expected: money(expected),
    variance: money(variance),
    flags: [...flags],
    reason,
    source,
    cause,
    element: item?.element ?? null,
    traffic: (item && known(item.traffic)) ?? null,
    jurisdiction: item ? (item.jurisdiction ?? "intrastate") : null,
    description: line.description || null,
    office: line.office || null,
    invoice: line.invoice.number || null,
    file: origin.file || null,
    sheet: origin.sheet ?? null,
    page: origin.page ?? null,
  };
}

function totalsJson({ flagged, attention, byVerdict, byFlag, byCause, ...sums }: InvoiceTotals): ReportTotals {
  return {
    ...eachOf(sums, centsToText),
    flagged: centsToText(flagged.billed),
    attention,
    byVerdict: eachOf(byVerdict, tally),
    byFlag: eachOf(byFlag, tally),
    byCause: byCause.map(({ cause, lines, ...sizes }) => ({ cause, lines, ...eachOf(sizes, centsToText) })),
  };
}

function billJson({ carrier, state, number, date, deadline, deadlineNote }: Bill): ReportInvoice {
  return { carrier, state, number: number || null, date: day(date), deadline: day(deadline), deadlineNote };
}

function usageJson(finding: UsageFinding): ReportUsage {
  const { carrier, state, element, traffic = null, from, to, unit, rows, status, measure } = finding;
  const { billed, measured, billedPiu, measuredPiu, difference, claim, reason, source, caveats } = finding;
  return {
    ...{ carrier, state, element, traffic, from: formatDay(from), to: formatDay(to), rows, status, unit, measure },
    ...{ billed: billed.toNumber(), measured: measured.toNumber() },
    ...{ billedPiu: billedPiu?.toNumber() ?? null, measuredPiu: measuredPiu?.toNumber() ?? null },
    ...{ difference: centsToText(difference), claim: centsToText(claim), reason, source, caveats },
  };
}

/** All but the lines, which the command prints a few at a time. */
export function summaryJson(check: InvoiceCheck, usage: Reconciliation | undefined): Omit<InvoiceReport, "lines"> {
  return {
    totals: totalsJson(check.totals),
    totalMismatches: check.totalMismatches.map(({ row, label, reason, stated, sum, difference }) => ({
      row,
      label,
      ...eachOf({ stated, sum, difference }, centsToText),
      reason,
    })),
    invoices: check.bills.map(billJson),
    columns: check.sheets
      .flatMap(({ columns }) => columns)
      .map(({ letter, header, field = null }) => ({ column: letter, header, field })),
    unknownDescriptions: check.unknownDescriptions.map((each) => ({
      ...each,
      billed: centsToText(each.billed),
      suggestion: each.suggestion ?? null,
    })),
    calls: usage
      ? {
          tolerance: usage.tolerance.toNumber(),
          claim: centsToText(usage.claim),
          findings: usage.findings.map(usageJson),
        }
      : null,
    notes: check.notes,
    catalogVersion: check.catalogVersion,
  };
}
