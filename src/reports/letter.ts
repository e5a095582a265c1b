import type { Bill } from "../audit/line";
import type { Claim, ClaimItem, ClaimSection } from "../disputes/claim";
import { GROUNDS } from "../disputes/grounds";
import { formatDay } from "../values/calendar";
import { formatCents } from "../values/money";
import { basisOf, deadlineOf, invoiceOf, rowsOf, subjectOf } from "./claim-wording";
import { LETTER_STYLE } from "./letter-style";

/** Markup that is safe already. Any other value in a template is escaped. */
class Markup {
  constructor(readonly text: string) {}
}

type Part = string | Markup | false | readonly Markup[];

function toText(part: Part | undefined): string {
  if (typeof part === "string") return part.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  if (!part) return "";
  return part instanceof Markup ? part.text : part.map(({ text }) => text).join("\n");
}

function tags(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.map((text, at) => text + toText(parts[at])).join(""));
}

/** The user can type over it in the browser before printing. */
const blank = (what: string): Markup => tags`<mark contenteditable="true">[${what}]</mark>`;

function billRow(bill: Bill): Markup {
  const date = bill.date === undefined ? blank("invoice date") : formatDay(bill.date);
  const deadline = bill.deadline === undefined ? deadlineOf(bill) : `${deadlineOf(bill)}: ${bill.disputeWindow ?? ""}`;
  return tags`<tr><td>${bill.number || blank("invoice number")}</td><td>${date}</td><td>${deadline}</td></tr>`;
}

function itemRow(item: ClaimItem, namesInvoice: boolean): Markup {
  const { bill, charge, period, billed, amount, reason, source } = item;
  return tags`<tr><td>${rowsOf(item)}</td>
<td>${charge}<small>${period}</small>${namesInvoice && tags`<small>Invoice ${invoiceOf(bill)}</small>`}</td>
<td>${reason}<small>${source}</small></td>
<td class="money">${formatCents(billed)}</td><td class="money">${formatCents(amount)}</td></tr>`;
}

function schedule({ ground, items, total }: ClaimSection, namesInvoice: boolean): Markup {
  return tags`<h2>${GROUNDS[ground].title}</h2>
<p class="request">${GROUNDS[ground].request}</p>
<table class="items">
<thead><tr><th>Row</th><th>Charge</th><th>Reason and source</th><th class="money">Billed</th><th class="money">Disputed</th></tr></thead>
<tbody>${items.map((item) => itemRow(item, namesInvoice))}
<tr class="total"><td colspan="4">Total</td><td class="money">${formatCents(total)}</td></tr></tbody>
</table>`;
}

function overview({ sections, total }: Claim): Markup {
  const row = (section: ClaimSection): Markup =>
    tags`<tr><td>${GROUNDS[section.ground].title}</td><td class="money">${formatCents(section.total)}</td></tr>`;
  return tags`<table class="brief"><thead><tr><th>Ground</th><th class="money">Disputed</th></tr></thead>
<tbody>${sections.map(row)}<tr class="total"><td>Total</td><td class="money">${formatCents(total)}</td></tr></tbody></table>`;
}

function list(heading: string, lines: readonly string[]): Markup | false {
  return lines.length > 0 && tags`<h2>${heading}</h2><ul>${lines.map((line) => tags`<li>${line}</li>`)}</ul>`;
}

function letter(claim: Claim): Markup {
  const { addressee, date, bills, sections, questions, caveats } = claim;
  return tags`<article>
<p>${blank("Your company")}<br>${blank("Your address")}<br>${formatDay(date)}</p>
<p>${addressee}<br>${blank("The carrier's address for billing disputes")}</p>
<h1>${subjectOf(claim)}</h1>
<p>This is written notice that we dispute the charges set out below, on account ${blank("account number")}.</p>
<table class="brief"><thead><tr><th>Invoice</th><th>Dated</th><th>Deadline to dispute</th></tr></thead>
<tbody>${bills.map(billRow)}</tbody></table>
${sections.length > 0 && overview(claim)}
<p>Please confirm that you have this notice, and either credit these amounts or tell us in writing why they stand.
We reserve the right to dispute other charges.</p>
<p class="signature">Sincerely,<br><br>${blank("Your name and title")}<br>${blank("Your phone and email")}</p>
${sections.map((section) => schedule(section, bills.length > 1))}
${list("Totals to explain", questions)}
${list("Notes on the sources", caveats)}
<footer>${basisOf(claim)} Rows are numbered as in the invoice's spreadsheet.</footer>
</article>`;
}

/** A page that needs no other file and runs no script. Each claim prints as a letter of its own. */
export function claimLetter(claims: readonly Claim[]): string {
  const several = claims.length > 1 ? ` There are ${claims.length} letters here: send each carrier only its own.` : "";
  const advice =
    claims.length > 0
      ? `This is a draft. Review it, type over the marked blanks, then print it or save it as a PDF.${several}`
      : "The check found nothing to claim.";
  return tags`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Dispute of switched access charges</title>
<style>${new Markup(LETTER_STYLE)}</style>
</head>
<body>
<main>
<p class="${claims.length > 0 ? "advice" : ""}">${advice}</p>
${claims.map(letter)}
</main>
</body>
</html>
`.text;
}
