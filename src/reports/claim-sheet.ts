import type { Finding } from "../audit/finding";
import { GROUNDS } from "../audit/grounds";
import { type Claim, sectionsOf, totalOf } from "../disputes/claim";
import { type Look, MONEY_FORMAT, type OutputSheet, RATE_FORMAT } from "../files/write/sheet";
import { SheetBuilder } from "../files/write/sheet-builder";
import { formatDay } from "../values/calendar";
import type { Row } from "../values/cell";
import { toCellNumber } from "../values/decimal";
import { formatCents, toDollars } from "../values/money";
import { stateName } from "../values/states";
import { disputedLine } from "./disputed-line";
import { invoiceOf } from "./summary";

const MONEY: Look = { numberFormat: MONEY_FORMAT };
const RATE: Look = { numberFormat: RATE_FORMAT };
const WRAPPED: Look = { wrap: true };
const COLUMNS = [
  ["Invoice", WRAPPED, 13],
  ["Place", WRAPPED, 10],
  ["Charge", WRAPPED, 24],
  ["Office", WRAPPED, 15],
  ["Period", WRAPPED, 14],
  ["Quantity", { align: "right" }, 11],
  ["Rate billed", RATE, 13],
  ["Rate allowed", RATE, 13],
  ["Billed", MONEY, 13],
  ["Disputed", MONEY, 13],
  ["Reason", WRAPPED, 42],
  ["Source", WRAPPED, 24],
] as const;

function findingRow(finding: Finding): Row {
  const { charge, office, period, place, quantity, billedRate, allowedRate, billed } = disputedLine(finding);
  const figures = [quantity, billedRate, allowedRate].map((figure) => (figure ? toCellNumber(figure) : null));
  const amounts = [billed === undefined ? null : toDollars(billed), toDollars(finding.amount)];
  return [
    invoiceOf(finding.bill),
    place,
    charge,
    office,
    period,
    ...figures,
    ...amounts,
    finding.reason,
    finding.source,
  ];
}

function claimSheet({ bill: { carrier, state }, addressee, date }: Claim, findings: readonly Finding[]): OutputSheet {
  const widths = COLUMNS.map(([, , width]) => width);
  const sheet = new SheetBuilder(`Claim ${carrier} ${state}`, widths)
    .text(`Disputed charges: ${formatCents(totalOf(findings))}`, "title")
    .text(`To ${addressee}, for ${stateName(state)}, on ${formatDay(date)}. No amount is counted under two headings.`);
  for (const { ground, findings: some, total } of sectionsOf(findings)) {
    sheet.text(GROUNDS[ground].title, "heading").text(GROUNDS[ground].request, "note");
    sheet.table(
      COLUMNS.map(([header, look]) => [header, look]),
      some.map(findingRow),
      COLUMNS.map(([header], at) => (at === 0 ? "Total" : header === "Disputed" ? toDollars(total) : null)),
    );
  }
  return sheet.sheet;
}

/** The notice's schedule as a sheet that can be sent with it: one for each carrier and state with a claim. */
export function claimSheets(claims: readonly Claim[]): OutputSheet[] {
  const byParty = new Map<string, [Claim, ...Claim[]]>();
  for (const claim of claims.filter(({ total }) => total > 0)) {
    const key = `${claim.bill.state} ${claim.bill.carrier}`;
    if (!byParty.get(key)?.push(claim)) byParty.set(key, [claim]);
  }
  return [...byParty.values()].map((same) =>
    claimSheet(
      same[0],
      same.flatMap(({ findings }) => findings),
    ),
  );
}
