// The whole result as a workbook: a summary, the checked lines, the claims, and the rates that are still needed.
import type { InvoiceCheck } from "../audit/check";
import { FLAGS } from "../audit/line";
import { periodName, serviceName } from "../audit/service-names";
import type { Reconciliation } from "../audit/usage/reconcile";
import { OWN_RATE_COLUMNS } from "../catalog/read-own-rates";
import type { Claim, ClaimOptions } from "../disputes/claim";
import { type Look, MONEY_FORMAT, type OutputSheet, type Rows } from "../files/write/sheet";
import { SheetBuilder } from "../files/write/sheet-builder";
import { formatDay } from "../values/calendar";
import { toDollars } from "../values/money";
import { capitalised } from "../values/names";
import { claimSheet } from "./claim-sheet";
import { linesSheet } from "./lines-sheet";
import { billName, deadlineText, summaryLines } from "./summary";

const MONEY: Look = { numberFormat: MONEY_FORMAT };
const COUNT: Look = { numberFormat: "#,##0" };
const MOST_BILLS_LISTED = 200;

export function summarySheet(check: InvoiceCheck, { today }: ClaimOptions): OutputSheet {
  const { totals, totalMismatches, bills, notes, catalogVersion } = check;
  const sheet = new SheetBuilder("Summary", [38, 16, 16, 10, 60])
    .text("Invoice check", "title")
    .text(`Checked on ${formatDay(today)} with Ratebook catalog ${catalogVersion}`, "note")
    .text("From expected to billed", "heading")
    .table(
      [["Part"], ["Amount", MONEY], ["Rows", COUNT]],
      summaryLines(totals).map(({ label, amount, lines: count }) => [label, toDollars(amount), count]),
      ["Billed", toDollars(totals.billed)],
    )
    .text("Flags, which stand beside the verdicts", "heading")
    .table(
      [["Flag"], ["Billed", MONEY], ["Rows", COUNT]],
      FLAGS.map((flag) => [capitalised(flag), toDollars(totals.byFlag[flag].billed), totals.byFlag[flag].lines]),
      ["Any flag", toDollars(totals.flagged.billed), totals.flagged.lines],
    );
  if (totals.byCause.length > 0) {
    sheet.text("Variance by cause", "heading").table(
      [["Cause"], ["Overbilled", MONEY], ["Underbilled", MONEY], ["Rows", COUNT]],
      totals.byCause.map((each) => [
        capitalised(each.cause),
        toDollars(each.overbilled),
        toDollars(each.underbilled),
        each.lines,
      ]),
    );
  }
  return sheet
    .list(
      "Stated totals",
      totalMismatches.map(({ row, reason }) => `Row ${row}: ${reason}`),
    )
    .list(
      "Deadlines to dispute",
      bills.slice(0, MOST_BILLS_LISTED).map((bill) => `${billName(bill)}: ${deadlineText(bill, today)}`),
    )
    .list(
      "Notes",
      bills.length > MOST_BILLS_LISTED
        ? [...notes, `Only the first ${MOST_BILLS_LISTED} invoices' deadlines are listed.`]
        : notes,
    ).sheet;
}

export function usageSheet({ findings, claim }: Reconciliation): OutputSheet {
  const wrapped = { wrap: true };
  return new SheetBuilder("Call records", [18, 32, 25, 14, 14, 15, 13, 13, 80])
    .text("Billed against measured", "title")
    .table(
      [
        ["Carrier", wrapped],
        ["Charge", wrapped],
        ["Period", wrapped],
        ["Billed", COUNT],
        ["Measured", COUNT],
        ["Status", wrapped],
        ["Difference", MONEY],
        ["Claimed", MONEY],
        ["Reason", wrapped],
      ],
      findings.map((finding) => [
        `${finding.carrier} ${finding.state}`,
        serviceName(finding),
        periodName(finding),
        finding.billed.toNumber(),
        finding.measured.toNumber(),
        finding.status,
        toDollars(finding.difference),
        toDollars(finding.claim),
        [finding.reason, ...finding.caveats].join(" "),
      ]),
      ["Total", null, null, null, null, null, null, toDollars(claim)],
    ).sheet;
}

/** Once its rates are filled in, this sheet serves as the own-rates table. */
function ratesNeededSheet({ ownRatesNeeded }: InvoiceCheck): OutputSheet {
  return new SheetBuilder("Rates needed", [16, 8, 28, 13, 10, 11, 11, 12, 12, 13, 36])
    .text(
      "Fill in each rate and its source, then give this file as your own rates to check the unverified lines.",
      "note",
    )
    .table(
      OWN_RATE_COLUMNS.map((name) => (name === "Rate" || name === "Source" ? [name, { style: "input" }] : [name])),
      ownRatesNeeded,
    ).sheet;
}

export function reportSheets({
  check,
  claims,
  ...options
}: Pick<ClaimOptions, "today" | "usage"> & { check: InvoiceCheck; claims: readonly Claim[] }): OutputSheet<Rows>[] {
  return [
    summarySheet(check, options),
    ...check.sheets.map(linesSheet),
    ...(options.usage ? [usageSheet(options.usage)] : []),
    ...claims.map(claimSheet),
    ...(check.ownRatesNeeded.length > 0 ? [ratesNeededSheet(check)] : []),
  ];
}
