// What `ratebook check` prints: the amount to dispute first, then what the user must do about it.
import type { InvoiceCheck } from "../audit/check";
import type { Finding, Question } from "../audit/finding";
import { type CheckedLine, FLAGS } from "../audit/line";
import { periodName, serviceName } from "../audit/service-names";
import { chargeCount } from "../audit/totals";
import type { Reconciliation, UsageFinding } from "../audit/usage/reconcile";
import type { Place } from "../bills/entry";
import type { Claim } from "../disputes/claim";
import type { Review } from "../disputes/outcome";
import { type DisputeRow, disputesOf } from "../disputes/register";
import { chargeName, disputedLine } from "../reports/disputed-line";
import { placeInFile, placeName } from "../reports/places";
import { largestFirst, unsettledLines } from "../reports/ranking";
import { gapsIn, notesOn, warningsOn } from "../reports/remarks";
import { billName, deadlineText, headline, openQuestionsText, paymentText, summaryLines } from "../reports/summary";
import { quote } from "../values/cell";
import { type Cents, formatCents } from "../values/money";
import { countOf } from "../values/names";
import { formatPercent } from "../values/percent";
import { type Paragraph, printable, section } from "./layout";

const [LABEL_WIDTH, MONEY_WIDTH] = [36, 16];

type Naming = (place: Place) => string;

function claimLines(claim: Claim): string[] {
  const { bill, total, date } = claim;
  const deadline = total > 0 ? [`    Dispute by: ${deadlineText(bill, date)}`] : [];
  return [`${billName(bill)}: ${headline(total).toLowerCase()}`, `    ${paymentText(claim)}`, ...deadline];
}

function questionLines({ id, text, amount, choices, takes }: Question): string[] {
  const typed = takes === "date" ? [{ value: "YYYY-MM-DD", label: "" }] : [];
  const flag = (value: string): string => (/^[\w.=-]+$/.test(id + value) ? `${id}=${value}` : `"${id}=${value}"`);
  return [
    amount > 0 ? `${formatCents(amount)} at stake. ${text}` : text,
    ...[...typed, ...choices].map(({ value, label }) => `    --answer ${flag(value)}${label && `   (${label})`}`),
  ];
}

function findingLines(finding: Finding, naming: Naming): string[] {
  const { amount, lines, reason, source, key } = finding;
  const more = lines.length > 1 ? ` and ${countOf(lines.length - 1, "more line")}` : "";
  const head = [lines[0] && naming(lines[0]) + more, disputedLine(finding).charge].filter(Boolean).join(": ");
  return [`${formatCents(amount)}  ${head}`, `    ${reason}${source && ` [${source}]`}`, `    Key: ${key}`];
}

function unsettledLine(line: CheckedLine, naming: Naming): string[] {
  const { verdict, variance, billed, flags, reason, source } = line;
  const size = variance
    ? ` by ${formatCents(Math.abs(variance))}`
    : billed === null
      ? ""
      : `, ${formatCents(billed)} billed`;
  const name = chargeName(line);
  return [
    `${naming(line)}${name && ` (${name})`}: ${[verdict + size, ...flags].join(", ")}`,
    `    ${reason}${source && ` [${source}]`}`,
  ];
}

function disputeLine({ carrier, state, invoice, claimed, credited, open, status }: DisputeRow): string {
  const figures = `${formatCents(claimed)} claimed, ${formatCents(credited)} credited, ${formatCents(open)} open`;
  return `${carrier} ${state}, invoice ${invoice}: ${figures} (${status})`;
}

function usageLines({ findings, tolerance, claim }: Reconciliation): Paragraph {
  if (findings.length === 0) return ["The invoice bills no minutes or queries that call records can check."];
  const show = (finding: UsageFinding): string[] => [
    `${serviceName(finding)}, ${periodName(finding)}: ${finding.status}${finding.claim > 0 ? `, ${formatCents(finding.claim)} to claim` : ""}`,
    ...[finding.reason, ...finding.caveats].map((text) => `    ${text}`),
  ];
  const heading = `Against the call records, with a tolerance of ${formatPercent(tolerance)}: ${formatCents(claim)} to claim`;
  return section(
    heading,
    [...findings].sort((a, b) => b.claim - a.claim),
    show,
  );
}

function totalLines({ totals, lines, catalogVersion }: InvoiceCheck): Paragraph {
  const figure = (label: string, amount: Cents, rows: number): string =>
    `  ${label.padEnd(LABEL_WIDTH)}${formatCents(amount).padStart(MONEY_WIDTH)}  ${countOf(rows, "row")}`;
  const parts = summaryLines(totals).filter(({ amount, lines: count }, at) => at < 2 || amount !== 0 || count > 0);
  const flags = FLAGS.filter((flag) => totals.byFlag[flag].lines > 0);
  return [
    `${countOf(chargeCount(totals), "charge")} checked against catalog ${catalogVersion}`,
    ...parts.map(({ label, amount, lines: count }) => figure(label, amount, count)),
    `  ${"-".repeat(LABEL_WIDTH + MONEY_WIDTH)}`,
    figure("Billed", totals.billed, lines.length),
    ...flags.map((flag) => figure(`Flagged: ${flag}`, totals.byFlag[flag].billed, totals.byFlag[flag].lines)),
  ];
}

function advice({ sheets, ownRatesNeeded, unknownDescriptions: [unknown] }: InvoiceCheck): string[] {
  const unused = new Set(
    sheets.flatMap(({ columns }) => columns.flatMap(({ field, header }) => (field ? [] : header))),
  );
  return [
    unused.size > 0 && `These columns were kept and not read: ${[...unused].join(", ")}.`,
    ownRatesNeeded.length > 0 &&
      `The unverified lines need ${countOf(ownRatesNeeded.length, "rate")} of your own. --out FILE.xlsx lists them on a sheet to fill in and give to --own-rates, and ratebook rates reads them from a tariff.`,
    unknown &&
      `Say what a description means with --element ${quote(`${unknown.description}=${unknown.suggestion ?? "ELEMENT"}`)}.`,
  ].filter((note) => typeof note === "string");
}

export function checkSummary(review: Review, more: readonly Paragraph[]): string {
  const { check, claims, questions, toDispute, usage, register, changes } = review;
  const naming = new Set(check.sheets.map(({ origin }) => origin.file)).size > 1 ? placeInFile : placeName;
  const findings = claims.flatMap((claim) => claim.findings);
  const leftOut = review.findings.length - findings.length;
  const unsettled = unsettledLines(check);
  const said = (text: string): string => text;
  return printable([
    section("Not read, so the result leaves it out", gapsIn(check), said),
    [`${headline(toDispute)}. ${openQuestionsText(questions)}`.trim()],
    section("Invoices", claims, claimLines),
    section("Before you send a notice", warningsOn(review), said),
    section(
      "Questions",
      questions.filter(({ answer }) => answer === undefined),
      questionLines,
    ),
    section(
      "Findings, the largest first",
      largestFirst(findings),
      (each) => findingLines(each, naming),
      findings.length,
    ),
    leftOut > 0 ? [`You left ${countOf(leftOut, "finding")} out of the claim.`] : [],
    section("Other lines that need a look", unsettled.largest, (line) => unsettledLine(line, naming), unsettled.count),
    section("Changes from earlier bills", changes, ({ carrier, state, text }) => `${carrier} ${state}: ${text}`),
    register ? section("Disputes in the register", disputesOf(register), disputeLine) : [],
    usage ? usageLines(usage) : [],
    totalLines(check),
    section("Notes", [...advice(check), ...notesOn(check)], said),
    ...more,
  ]);
}
