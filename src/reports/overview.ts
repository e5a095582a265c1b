// The register's overview in the words that the pane and the command share.
import { ACCEPT, CLAIM } from "../audit/finding";
import type { BillToPay, Overview } from "../disputes/register/overview";
import type { BillName, DisputeRow } from "../disputes/register/register";
import type { ReportDue } from "../disputes/register/reports";
import { type Day, formatDay } from "../values/calendar";
import { quote } from "../values/cell";
import { formatCents } from "../values/money";
import { countOf } from "../values/names";

export const invoiceName = ({ carrier, state, invoice }: BillName): string => `${carrier} ${state}, ${invoice}`;

/** "2024-06-04 (12 days left)". */
export function dayAndDistance(day: Day, today: Day): string {
  const days = countOf(Math.abs(day - today), "day");
  return `${formatDay(day)} (${day === today ? "today" : day > today ? `${days} left` : `${days} ago`})`;
}

export function overviewHeadline({ open }: Overview): string {
  return open > 0 ? `${formatCents(open)} open` : "No dispute is open";
}

export function overviewDetail({ claimed, recovered, interest, bills }: Overview): string {
  if (claimed === 0) return `Nothing is claimed on ${countOf(bills, "bill")}.`;
  const owed = interest > 0 ? ` Carriers also owe ${formatCents(interest)} in interest.` : "";
  return `You have claimed ${formatCents(claimed)} and recovered ${formatCents(recovered)}.${owed} The register has ${countOf(bills, "bill")}.`;
}

export function sendText({ deadline }: DisputeRow, today: Day): string {
  if (deadline === undefined) return "No deadline is known. Send the notice soon.";
  return `${deadline < today ? "The notice was due on" : "Send the notice by"} ${dayAndDistance(deadline, today)}.`;
}

export function payText({ due, withheld }: BillToPay, today: Day): string {
  const when =
    due === undefined
      ? "No due date is known."
      : `${due < today ? "It was" : "It is"} due on ${dayAndDistance(due, today)}.`;
  return withheld > 0 ? `${when} The disputed ${formatCents(withheld)} is left out.` : when;
}

export function reportName({ carrier, state, factor, isOptional }: ReportDue): string {
  return `${carrier} ${state}, ${factor} report${isOptional ? " (optional)" : ""}`;
}

export function reportText({ due }: ReportDue, today: Day): string {
  if (due === undefined) return "The tariff fixes no day, and no earlier report is on record.";
  return `${due < today ? "It was" : "It is"} due on ${dayAndDistance(due, today)}.`;
}

export function disputeText({ claimed, credited, sent, interest = 0 }: DisputeRow): string {
  const parts = [
    `${formatCents(claimed)} was claimed${sent === undefined ? "" : ` on ${formatDay(sent)}`}${credited > 0 ? `, and ${formatCents(credited)} credited` : ""}.`,
  ];
  if (interest !== 0)
    parts.push(`${interest > 0 ? "The carrier owes" : "You owe"} ${formatCents(Math.abs(interest))} in interest.`);
  return parts.join(" ");
}

export function answerText(answer: string): string {
  if (answer === CLAIM || answer === ACCEPT) return `You chose to ${answer} it.`;
  return `You answered ${quote(answer)}.`;
}
