import type { CheckedLine } from "../../audit/line";
import type { InvoiceTotals, Tally } from "../../audit/totals";
import type { UsageFinding } from "../../audit/usage/reconcile";
import type { Review } from "../../disputes/outcome";
import { disputesOf } from "../../disputes/register";
import { formatDay } from "../../values/calendar";
import { known } from "../../values/errors";
import { centsToText } from "../../values/money";
import { claimJson, invoiceJson, placeJson, questionJson, warningJson } from "./claims";
import type { InvoiceReport, ReportLine, ReportTally, ReportTotals, ReportUsage } from "./invoice-report";
import { changeJson, disputeJson } from "./register";
import { moneyJson } from "./values";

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
    billed: moneyJson(billed),
    expected: moneyJson(expected),
    variance: moneyJson(variance),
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
    claimed: centsToText(line.claimed),
    question: line.question ?? null,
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

/** All but the two long lists, which the command prints a piece at a time. */
export function summaryJson(review: Review): Omit<InvoiceReport, "lines" | "findings"> {
  const { check, claims, questions, warnings, toDispute, usage, register, changes } = review;
  return {
    toDispute: centsToText(toDispute),
    claims: claims.flatMap(claimJson),
    questions: questions.filter(({ answer }) => answer === undefined).map(questionJson),
    answered: questions.filter(({ answer }) => answer !== undefined).map(questionJson),
    warnings: [...claims.flatMap((claim) => claim.warnings), ...warnings.filter(({ bill }) => !bill)].map(warningJson),
    failures: check.failures,
    disputes: register ? disputesOf(register).map(disputeJson) : [],
    changes: changes.map(changeJson),
    invoices: claims.map(invoiceJson),
    totals: totalsJson(check.totals),
    totalMismatches: check.totalMismatches.map((total) => {
      const { label, reason, stated, sum, difference } = total;
      return { ...placeJson(total), label, ...eachOf({ stated, sum, difference }, centsToText), reason };
    }),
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
