import type { Question } from "../audit/finding";
import { GROUNDS } from "../audit/grounds";
import { FLAGS } from "../audit/line";
import type { InvoiceTotals } from "../audit/totals";
import { type Claim, sectionsOf } from "../disputes/claim";
import type { Review } from "../disputes/outcome";
import { DATE_FORMAT, type Look, MONEY_FORMAT, type OutputSheet } from "../files/write/sheet";
import { SheetBuilder } from "../files/write/sheet-builder";
import { formatDay } from "../values/calendar";
import { type Cents, formatCents, toDollars } from "../values/money";
import { capitalised } from "../values/names";
import { gapsIn, notesOn, warningsOn } from "./remarks";
import { billName, headline, openQuestionsText, summaryLines } from "./summary";

const MONEY: Look = { numberFormat: MONEY_FORMAT };
const COUNT: Look = { numberFormat: "#,##0" };
const DATE: Look = { numberFormat: DATE_FORMAT };
const WIDTHS = [46, 15, 15, 15, 15, 13, 13];

function addInvoices(sheet: SheetBuilder, claims: readonly Claim[]): void {
  const figures = ({ total, billed, toPay, mayWithhold }: Claim): Cents[] => [total, billed, toPay, mayWithhold];
  const sums = claims.map(figures).reduce((all, each) => all.map((sum, at) => sum + (each[at] ?? 0)));
  sheet.text("Invoices", "heading").table(
    [
      ["Invoice", { wrap: true }],
      ["To dispute", MONEY],
      ["Billed", MONEY],
      ["To pay", MONEY],
      ["May withhold", MONEY],
      ["Pay by", DATE],
      ["Dispute by", DATE],
    ],
    claims.map((claim) => [
      billName(claim.bill),
      ...figures(claim).map(toDollars),
      claim.bill.dueDate ?? null,
      claim.bill.deadline ?? null,
    ]),
    claims.length > 1 ? ["Total", ...sums.map(toDollars)] : undefined,
  );
}

function addGrounds(sheet: SheetBuilder, { claims, toDispute }: Review): void {
  const sections = sectionsOf(claims.flatMap(({ findings }) => findings));
  if (sections.length === 0) return;
  sheet.text("What is disputed", "heading").table(
    [["Ground"], ["To dispute", MONEY], ["Findings", COUNT]],
    sections.map(({ ground, total, findings }) => [GROUNDS[ground].title, toDollars(total), findings.length]),
    ["Total", toDollars(toDispute)],
  );
}

function addVerdicts(sheet: SheetBuilder, totals: InvoiceTotals): void {
  sheet.text("From expected to billed", "heading").table(
    [["Part"], ["Amount", MONEY], ["Rows", COUNT]],
    summaryLines(totals).map(({ label, amount, lines }) => [label, toDollars(amount), lines]),
    ["Billed", toDollars(totals.billed)],
  );
  if (totals.flagged.lines > 0) {
    sheet.text("Flags, which stand beside the verdicts", "heading").table(
      [["Flag"], ["Billed", MONEY], ["Rows", COUNT]],
      FLAGS.map((flag) => [capitalised(flag), toDollars(totals.byFlag[flag].billed), totals.byFlag[flag].lines]),
      ["Any flag", toDollars(totals.flagged.billed), totals.flagged.lines],
    );
  }
  if (totals.byCause.length === 0) return;
  sheet.text("Variance by cause", "heading").table(
    [["Cause"], ["Overbilled", MONEY], ["Underbilled", MONEY], ["Rows", COUNT]],
    totals.byCause.map(({ cause, overbilled, underbilled, lines }) => [
      capitalised(cause),
      toDollars(overbilled),
      toDollars(underbilled),
      lines,
    ]),
  );
}

function questionText({ text, amount, answer, choices }: Question): string {
  if (answer === undefined) return amount > 0 ? `${text} At stake: ${formatCents(amount)}.` : text;
  return `${text} You answered: ${choices.find(({ value }) => value === answer)?.label ?? answer}`;
}

/** For the user. The claim's own sheet is the one to send. */
export function summarySheet(review: Review): OutputSheet {
  const { check, today, toDispute, claims, questions } = review;
  const sheet = new SheetBuilder("Summary", WIDTHS).text(headline(toDispute), "title");
  for (const text of [...gapsIn(check), openQuestionsText(questions)]) if (text) sheet.text(text, "label");
  sheet.text(`Checked on ${formatDay(today)} with Ratebook catalog ${check.catalogVersion}.`, "note");
  if (claims.length > 0) addInvoices(sheet, claims);
  sheet.list("Before you send a notice", warningsOn(review)).list("Questions", questions.map(questionText));
  addGrounds(sheet, review);
  sheet.list(
    "Changes from earlier bills",
    review.changes.map(({ carrier, state, text }) => `${carrier} ${state}: ${text}`),
  );
  addVerdicts(sheet, check.totals);
  const caveats = new Set(claims.flatMap(({ findings }) => findings.flatMap((finding) => finding.caveats)));
  return sheet.list("Notes", notesOn(check)).list("How the cited figures were read", [...caveats]).sheet;
}
