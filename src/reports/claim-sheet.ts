import { type Claim, type ClaimItem, totalOf } from "../disputes/claim";
import { GROUNDS } from "../disputes/grounds";
import { type Look, MONEY_FORMAT, type OutputSheet } from "../files/write/sheet";
import { SheetBuilder } from "../files/write/sheet-builder";
import { formatDay } from "../values/calendar";
import type { Row } from "../values/cell";
import { toDollars } from "../values/money";
import { basisOf, deadlineOf, invoiceOf, rowsOf, subjectOf } from "./claim-wording";
import { billName, deadlineText } from "./summary";

const MONEY: Look = { numberFormat: MONEY_FORMAT };
const WRAPPED: Look = { wrap: true };
const WIDTHS = [9, 16, 32, 25, 14, 14, 60, 36, 18];

function itemRow(item: ClaimItem): Row {
  const { rows, bill, charge, period, billed, amount, reason, source } = item;
  const where = rows.length === 1 ? (rows[0] ?? null) : rowsOf(item);
  return [
    where,
    invoiceOf(bill),
    charge,
    period,
    toDollars(billed),
    toDollars(amount),
    reason,
    source,
    deadlineOf(bill),
  ];
}

function addItems(sheet: SheetBuilder, items: readonly ClaimItem[], amountHeader: string): void {
  sheet.table(
    [
      ["Row", { wrap: true, align: "left" }],
      ["Invoice", WRAPPED],
      ["Charge", WRAPPED],
      ["Period", WRAPPED],
      ["Billed", MONEY],
      [amountHeader, MONEY],
      ["Reason", WRAPPED],
      ["Source", WRAPPED],
      ["Dispute by", WRAPPED],
    ],
    items.map(itemRow),
    ["Total", null, null, null, null, toDollars(totalOf(items))],
  );
}

/** The claim as a sheet, for a workbook or a file. */
export function claimSheet(claim: Claim): OutputSheet {
  const { carrier, state, addressee, date, bills, sections, questions, caveats, underbilled } = claim;
  const sheet = new SheetBuilder(`Claim ${carrier} ${state}`, WIDTHS)
    .text(subjectOf(claim), "title")
    .text(`Draft of ${formatDay(date)}, from [your company] to ${addressee}`)
    .text(basisOf(claim), "note");
  sheet.list(
    "Deadlines",
    bills.map((bill) => `${billName(bill)}: ${deadlineText(bill, date)}`),
  );
  for (const { ground, items } of sections) {
    sheet.text(GROUNDS[ground].title, "heading").text(GROUNDS[ground].request, "note");
    addItems(sheet, items, "Disputed");
  }
  sheet.list("Totals to explain", questions);
  sheet.list("Notes on the sources", caveats);
  if (underbilled.length > 0) {
    sheet.text("Underbilled: for you, and no part of the claim", "heading");
    sheet.text("The carrier may still bill these amounts. Delete this part before you send the sheet.", "note");
    addItems(sheet, underbilled, "Underbilled");
  }
  return sheet.sheet;
}
