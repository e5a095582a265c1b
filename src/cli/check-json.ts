// What `ratebook check --json` prints. Scripts rely on every key.
import { once } from "node:events";
import type { Reconciliation } from "../audit/calls/reconcile";
import type { Bill, CheckedLine, InvoiceCheck, InvoiceTotals, Tally } from "../audit/invoice";
import { type Day, formatDay } from "../values/calendar";
import { type Cents, centsToText } from "../values/money";

const LINES_IN_WRITE = 2_000;

const money = (cents: Cents | null): string | null => (cents === null ? null : centsToText(cents));
const day = (serial: Day | undefined): string | null => (serial === undefined ? null : formatDay(serial));
const tally = ({ lines, billed }: Tally): object => ({ lines, billed: money(billed) });

function eachOf<Value>(record: Record<string, Value>, toJson: (value: Value) => unknown): object {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, toJson(value)]));
}

function lineJson({ row, verdict, billed, expected, variance, flags, reason, source, cause }: CheckedLine): object {
  return {
    row,
    verdict,
    billed: money(billed),
    expected: money(expected),
    variance: money(variance),
    flags,
    reason,
    source,
    cause: cause ?? null,
  };
}

function totalsJson({ flagged, attention, byVerdict, byFlag, byCause, ...sums }: InvoiceTotals): object {
  return {
    ...eachOf(sums, money),
    flagged: money(flagged.billed),
    attention,
    byVerdict: eachOf(byVerdict, tally),
    byFlag: eachOf(byFlag, tally),
    byCause: byCause.map((each) => ({
      ...each,
      overbilled: money(each.overbilled),
      underbilled: money(each.underbilled),
    })),
  };
}

function billJson({ carrier, state, number, date, deadline, deadlineNote }: Bill): object {
  return { carrier, state, number: number || null, date: day(date), deadline: day(deadline), deadlineNote };
}

function usageJson({ findings, tolerance, claim }: Reconciliation): object {
  return {
    tolerance: tolerance.toNumber(),
    claim: money(claim),
    findings: findings.map((finding) => {
      const { carrier, state, element, unit, rows, status, measure, reason, source, caveats } = finding;
      return {
        ...{ carrier, state, element, traffic: finding.traffic ?? null, from: day(finding.from), to: day(finding.to) },
        ...{ rows, status, unit, measure, billed: finding.billed.toNumber(), measured: finding.measured.toNumber() },
        billedPiu: finding.billedPiu?.toNumber() ?? null,
        measuredPiu: finding.measuredPiu?.toNumber() ?? null,
        ...{ difference: money(finding.difference), claim: money(finding.claim), reason, source, caveats },
      };
    }),
  };
}

function restJson(check: InvoiceCheck, usage: Reconciliation | undefined): object {
  return {
    totals: totalsJson(check.totals),
    totalMismatches: check.totalMismatches.map(({ stated, sum, difference, ...where }) => ({
      ...where,
      ...eachOf({ stated, sum, difference }, money),
    })),
    invoices: check.bills.map(billJson),
    columns: check.columns.map(({ letter, header, field }) => ({ column: letter, header, field: field ?? null })),
    unknownDescriptions: check.unknownDescriptions.map((each) => ({
      ...each,
      billed: money(each.billed),
      suggestion: each.suggestion ?? null,
    })),
    calls: usage ? usageJson(usage) : null,
    notes: check.notes,
    catalogVersion: check.catalogVersion,
  };
}

/** A piece at a time, and no faster than the reader takes it: a million lines are never one string. */
export async function printJson(check: InvoiceCheck, usage: Reconciliation | undefined): Promise<void> {
  const { stdout } = process;
  stdout.write('{"lines":[');
  for (let start = 0; start < check.lines.length; start += LINES_IN_WRITE) {
    const piece = JSON.stringify(check.lines.slice(start, start + LINES_IN_WRITE).map(lineJson)).slice(1, -1);
    if (!stdout.write(start > 0 ? `,${piece}` : piece)) await once(stdout, "drain");
  }
  stdout.write(`],${JSON.stringify(restJson(check, usage)).slice(1)}\n`);
}
