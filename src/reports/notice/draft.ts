// What a notice of dispute says. It is written to the carrier, so none of our doubts are in it.
import { formatRate } from "../../audit/amount";
import type { Evidence, Finding } from "../../audit/finding";
import { GROUNDS } from "../../audit/grounds";
import type { Clause } from "../../audit/line";
import { type Claim, type ClaimSection, sectionsOf } from "../../disputes/claim";
import { formatDay } from "../../values/calendar";
import { formatNumber } from "../../values/decimal";
import { formatCents } from "../../values/money";
import { stateName } from "../../values/states";
import { disputedLine } from "../disputed-line";
import { fileNameOf } from "../summary";
import {
  type Block,
  given,
  linesOf,
  type Notice,
  paragraph,
  type Phrase,
  type ScheduleColumn,
  type ScheduleItem,
} from "./document";

/** What the user adds. A detail that is left out stays a marked blank. Any text may have several lines. */
export interface NoticeDetails {
  /** For an invoice that prints none. */
  account?: string | undefined;
  carrierAddress?: string | undefined;
  company?: string | undefined;
  address?: string | undefined;
  /** Name and title. */
  signer?: string | undefined;
  /** Phone and email. */
  contact?: string | undefined;
  /** A paragraph of the user's own. */
  note?: string | undefined;
  /** A sentence to add to a line's reason, by the finding's key. */
  notes?: Readonly<Record<string, string>> | undefined;
  /** Beyond those that the claim itself calls for, one on a line. */
  enclosures?: string | undefined;
}

const COLUMNS: readonly ScheduleColumn[] = [
  { header: "Charge", width: 35, isFigure: false },
  { header: "Quantity", width: 12, isFigure: true },
  { header: "Rate billed", width: 14, isFigure: true },
  { header: "Rate allowed", width: 14, isFigure: true },
  { header: "Billed", width: 12.5, isFigure: true },
  { header: "Disputed", width: 12.5, isFigure: true },
];

const REQUESTS: Readonly<Record<Evidence, string>> = {
  "call detail": "Please send the call detail behind the disputed usage.",
  "rate source": "Where we find no filed price, please send the tariff page or the contract that sets the rate.",
  "other carrier's bill": "Where you pass on another carrier's charge, please send that carrier's bill for it.",
};

const cited = ({ text, source }: Clause): string => `${text.replace(/\.$/, "")} (${source}).`;

function factsOf({ bill, billed, total }: Claim, details: NoticeDetails): Block {
  const facts: [string, Phrase][] = [
    ["Account", bill.account || linesOf(details.account).join(" ") || { blank: "Account number" }],
    ["Invoice", bill.number || { blank: "Invoice number" }],
    ["Invoice date", bill.date === undefined ? { blank: "Invoice date" } : formatDay(bill.date)],
    ["State", stateName(bill.state)],
    ["Amount billed", formatCents(billed)],
    ["Amount disputed", formatCents(total)],
  ];
  return { kind: "facts", facts };
}

function requestsOf({ bill: { notice }, findings, total }: Claim): string[] {
  const lacking = new Set(findings.flatMap(({ lacks }) => lacks ?? []));
  const request = (evidence: Evidence): string =>
    evidence === "call detail" && notice?.callDetail ? cited(notice.callDetail) : REQUESTS[evidence];
  return [
    `Please credit ${formatCents(total)} to our account, and name this invoice beside the credit.`,
    ...(notice?.interest ? [cited(notice.interest)] : []),
    ...[...lacking].map(request),
    "Please confirm in writing that you have this notice. If you hold any charge to be right, tell us why.",
  ];
}

/** It does not say what was paid, which only the user knows. */
function reservationOf({ bill: { notice } }: Claim): string {
  const withholding = notice?.mayWithhold
    ? `We may withhold the disputed amount until this is resolved (${notice.payment.source}). `
    : "";
  return `${withholding}No payment of this invoice waives this dispute, and we reserve the right to dispute other charges.`;
}

function enclosuresOf({ findings }: Claim, { enclosures }: NoticeDetails): string[] {
  const rests = (test: (finding: Finding) => boolean, enclosure: string): string[] =>
    findings.some(test) ? [enclosure] : [];
  return [
    "The schedule of disputed charges, which follows",
    "A copy of the invoice",
    ...rests(({ ground }) => ground === "billed before", "A copy of the earlier invoice that the schedule names"),
    ...rests(({ ground }) => ground === "call records", "The totals of our call records for the period"),
    ...linesOf(enclosures),
  ];
}

function itemOf(finding: Finding, { notes = {} }: NoticeDetails): ScheduleItem {
  const { charge, office, period, place, quantity, billedRate, allowedRate, billed } = disputedLine(finding);
  const { key, amount, reason, source } = finding;
  const note = Object.hasOwn(notes, key) ? linesOf(notes[key]) : [];
  return {
    cells: [
      [charge, [office, place].filter(Boolean).join(", "), period].filter(Boolean).join("\n"),
      quantity ? formatNumber(quantity) : "",
      billedRate ? formatRate(billedRate) : "",
      allowedRate ? formatRate(allowedRate) : "",
      billed === undefined ? "" : formatCents(billed),
      formatCents(amount),
    ],
    reason: [reason, ...note, source && `Source: ${source.replace(/\.$/, "")}.`].filter(Boolean).join(" "),
  };
}

function scheduleOf({ ground, findings, total }: ClaimSection, details: NoticeDetails): Block[] {
  const items = findings.map((finding) => itemOf(finding, details));
  return [
    { kind: "heading", text: `${GROUNDS[ground].title}: ${formatCents(total)}` },
    paragraph(GROUNDS[ground].request),
    { kind: "schedule", columns: COLUMNS, items, total: formatCents(total) },
  ];
}

/** The notice for one invoice. */
export function draftNotice(claim: Claim, details: NoticeDetails = {}): Notice {
  const { bill, addressee, tariff, date, findings, total } = claim;
  const subject = `Notice of dispute: ${formatCents(total)}${bill.number && ` on invoice ${bill.number}`}`;
  const under =
    tariff && bill.notice ? `, under §${bill.notice.form.source.replace(/^.*?§/, "")} of your ${tariff},` : "";
  const note = linesOf(details.note);
  const blocks: Block[] = [
    paragraph(...given(details.company, "Your company"), ...given(details.address, "Your address"), formatDay(date)),
    paragraph(addressee, ...given(details.carrierAddress, "The carrier's address for billing disputes")),
    { kind: "title", text: subject },
    factsOf(claim, details),
    paragraph(
      `This is our written notice${under} that we dispute ${formatCents(total)} of this invoice. The schedule gives each charge, with the reason and its source.`,
    ),
    { kind: "list", items: requestsOf(claim) },
    ...(note.length > 0 ? [paragraph(...note)] : []),
    paragraph(reservationOf(claim)),
    paragraph(
      "Sincerely,",
      "",
      ...given(details.signer, "Your name and title"),
      ...given(details.contact, "Your phone and email"),
    ),
    { kind: "heading", text: "Enclosures" },
    { kind: "list", items: enclosuresOf(claim, details) },
    { kind: "title", text: "Schedule of disputed charges" },
    ...sectionsOf(findings).flatMap((section) => scheduleOf(section, details)),
    { kind: "footnote", text: `Disputed in all: ${formatCents(total)}. No amount is counted under two headings.` },
  ];
  return { subject, fileName: fileNameOf("Dispute", [bill]), blocks };
}
