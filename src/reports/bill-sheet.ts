import type { CheckedLine } from "../audit/line";
import type { Claim } from "../disputes/claim";
import type { Review } from "../disputes/outcome";
import type { OutputSheet, Rows } from "../files/write/sheet";
import { SheetBuilder } from "../files/write/sheet-builder";
import { formatDay } from "../values/calendar";
import { isListed, lineList } from "./line-list";
import { Standings } from "./standing";
import { billName, headline, invoiceOf, openQuestionsText, paymentText } from "./summary";

/** The first four columns, which are in view beside the pane. */
const HEAD_WIDTH = 108;
const LONGEST_TAB = 31;

export interface BillResults {
  sheet: OutputSheet<Rows>;
  /** From 0. A line that is not listed gives the header's row. */
  rowOf: (line: CheckedLine) => number;
}

/** The number tells one bill from the next, so it is the carrier's name that is cut to fit. */
function tabName({ bill }: Claim): string {
  const tail = ` ${bill.state} ${invoiceOf(bill).slice(-LONGEST_TAB / 2)}`.trimEnd();
  return bill.carrier.slice(0, LONGEST_TAB - tail.length).trimEnd() + tail;
}

/** One invoice's results: the amount to dispute, what to pay, and every line. */
export function billSheet({ check }: Pick<Review, "check">, claim: Claim): BillResults {
  const { bill, total, proof, questions, findings, leftOut, date, catalogVersion } = claim;
  const head = new SheetBuilder("", [HEAD_WIDTH]).text(headline(total), "title").text(billName(bill), "label");
  const deadline = total > 0 && bill.deadline !== undefined ? `Send the notice by ${formatDay(bill.deadline)}.` : "";
  const sentences = [
    proof && proof.missing > 0 && proof.text,
    openQuestionsText(questions),
    `${paymentText(claim)} ${deadline}`,
  ];
  for (const sentence of sentences) if (sentence) head.text(sentence.trim());
  head.text(`Checked on ${formatDay(date)} with Ratebook catalog ${catalogVersion}.`, "note").text("");
  const lines = claim.lines.filter(isListed);
  const standings = new Standings({ findings: [...findings, ...leftOut], questions });
  const sheet = lineList({ name: tabName(claim), lines, sheets: check.sheets, standings, head: head.sheet });
  return { sheet, rowOf: (line) => head.sheet.rows.length + 1 + lines.indexOf(line) };
}
