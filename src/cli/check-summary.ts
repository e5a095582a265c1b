import type { InvoiceCheck } from "../audit/check";
import { type CheckedLine, FLAGS } from "../audit/line";
import { periodName, serviceName } from "../audit/service-names";
import { chargeCount } from "../audit/totals";
import type { Reconciliation, UsageFinding } from "../audit/usage/reconcile";
import { largestFindings } from "../reports/ranking";
import { billName, deadlineText, summaryLines } from "../reports/summary";
import type { Review } from "../review/review";
import { quote } from "../values/cell";
import { formatNumber } from "../values/decimal";
import { type Cents, formatCents } from "../values/money";
import { countOf } from "../values/names";
import { formatPercent } from "../values/percent";

const MOST_SHOWN = 20;
const [LABEL_WIDTH, MONEY_WIDTH] = [36, 16];

function figure(label: string, amount: Cents, rows: number): string {
  return `  ${label.padEnd(LABEL_WIDTH)}${formatCents(amount).padStart(MONEY_WIDTH)}  ${countOf(rows, "row")}`;
}

/** The first few under a heading, and a count of the rest. */
function section<Item>(
  heading: string,
  items: readonly Item[],
  show: (item: Item) => string | string[],
  count = items.length,
): string[] {
  const rest = count - MOST_SHOWN;
  const more = rest > 0 ? [`and ${formatNumber(rest)} more. --out and --json list them all.`] : [];
  const lines = [...items.slice(0, MOST_SHOWN).flatMap(show), ...more];
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : [];
}

function totalLines({ totals, lines }: InvoiceCheck): string[] {
  const parts = summaryLines(totals).filter(({ amount, lines: count }, at) => at < 2 || amount !== 0 || count > 0);
  const flags = FLAGS.filter((flag) => totals.byFlag[flag].lines > 0);
  return [
    ...parts.map(({ label, amount, lines: count }) => figure(label, amount, count)),
    `  ${"-".repeat(LABEL_WIDTH + MONEY_WIDTH)}`,
    figure("Billed", totals.billed, lines.length),
    ...flags.map((flag) => figure(`Flagged: ${flag}`, totals.byFlag[flag].billed, totals.byFlag[flag].lines)),
  ];
}

function findingLines({ row, verdict, variance, billed, flags, service, reason, source }: CheckedLine): string[] {
  const amount = variance ? ` by ${formatCents(Math.abs(variance))}` : "";
  const size = verdict.endsWith("billed") ? amount : billed === null ? "" : `, ${formatCents(billed)} billed`;
  const head = `Row ${row}${service ? ` (${serviceName(service)})` : ""}: ${[verdict + size, ...flags].join(", ")}`;
  return [head, `    ${reason}${source && ` [${source}]`}`];
}

function usageLines({ findings, tolerance, claim }: Reconciliation): string[] {
  const show = (finding: UsageFinding): string[] => [
    `${serviceName(finding)}, ${periodName(finding)}: ${finding.status}${finding.claim > 0 ? `, ${formatCents(finding.claim)} to claim` : ""}`,
    ...[finding.reason, ...finding.caveats].map((text) => `    ${text}`),
  ];
  const heading = `Against the call records, with a tolerance of ${formatPercent(tolerance)}: ${formatCents(claim)} to claim`;
  if (findings.length === 0) return ["The invoice bills no minutes or queries that call records can check."];
  return section(
    heading,
    [...findings].sort((a, b) => b.claim - a.claim),
    show,
  );
}

function adviceLines({ notes, ownRatesNeeded, unknownDescriptions: [unknown] }: InvoiceCheck): string[] {
  const advice = [
    ...notes,
    ownRatesNeeded.length > 0 &&
      `Unverified lines need ${countOf(ownRatesNeeded.length, "rate")} of your own. --out FILE.xlsx lists them on a sheet to fill in and give to --own-rates.`,
    unknown &&
      `Say what a description means with --element ${quote(`${unknown.description}=${unknown.suggestion ?? "ELEMENT"}`)}.`,
  ];
  return advice.flatMap((note) => (note ? `Note: ${note}` : []));
}

export function checkSummary(name: string, { check, today, usage }: Review, written: readonly string[]): string {
  const { totals, totalMismatches, bills, sheets, catalogVersion } = check;
  const charges = chargeCount(totals);
  const attention =
    totals.attention === 0 ? "none needs" : `${formatNumber(totals.attention)} need${totals.attention > 1 ? "" : "s"}`;
  const unused = sheets
    .flatMap(({ columns }) => columns)
    .filter(({ field }) => !field)
    .map(({ header }) => header);
  const blocks = [
    [
      `${name}: ${countOf(charges, "charge")} checked against catalog ${catalogVersion}; ${attention} attention.`,
      ...(unused.length > 0 ? [`Columns that were kept and not read: ${unused.join(", ")}.`] : []),
    ],
    totalLines(check),
    section("Findings, the largest first", largestFindings(check), findingLines, totals.attention),
    section("Stated totals", totalMismatches, ({ row, reason }) => `Row ${row}: ${reason}`),
    usage ? usageLines(usage) : [],
    section("Deadlines to dispute", bills, (bill) => `${billName(bill)}: ${deadlineText(bill, today)}`),
    adviceLines(check),
    written,
  ];
  // A control character from the file would drive the terminal.
  const printable = (lines: readonly string[]): string => lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n");
  return `${blocks.map(printable).filter(Boolean).join("\n\n")}\n`;
}
