// Where a bill stands, in a few words.
import type { Claim } from "../../disputes/claim";
import { findDispute, type Register } from "../../disputes/register";
import { isClosed, isSent } from "../../disputes/register/status";
import { type Day, formatDay } from "../../values/calendar";
import { formatCents } from "../../values/money";
import { capitalised, countOf } from "../../values/names";
import type { MessageTone } from "../components/message";

const URGENT_DAYS = 14;

export interface Standing {
  tone: MessageTone;
  text: string;
}

/** The carrier has the dispute already, or the user has closed it, so its deadline is no worry. */
export function isAnswered(register: Register, { bill }: Claim): boolean {
  const dispute = findDispute(register, bill);
  return dispute !== undefined && (isSent(dispute) || isClosed(dispute) || dispute.credited > 0);
}

/** The time to dispute ended with no notice sent, so nothing may be withheld. */
export function hasLapsed(register: Register, claim: Claim): boolean {
  return (claim.bill.deadline ?? Infinity) < claim.date && !isAnswered(register, claim);
}

function daysLeft(deadline: Day, today: Day): Standing {
  const left = deadline - today;
  if (left < 0) return { tone: "error", text: `Ended ${countOf(-left, "day")} ago` };
  return {
    tone: left > URGENT_DAYS ? "info" : "warning",
    text: left === 0 ? "Last day today" : `${countOf(left, "day")} left`,
  };
}

export function standingOf(register: Register, claim: Claim): Standing | undefined {
  const { bill, total, questions, proof, date } = claim;
  const dispute = total > 0 ? findDispute(register, bill) : undefined;
  if (dispute && isClosed(dispute)) return { tone: "info", text: capitalised(dispute.status) };
  if (dispute && dispute.credited > 0)
    return {
      tone: "success",
      text: dispute.open > 0 ? `${formatCents(dispute.credited)} credited` : "Credited in full",
    };
  if (dispute && isSent(dispute))
    return { tone: "success", text: dispute.sent === undefined ? "Sent" : `Sent ${formatDay(dispute.sent)}` };
  if (total > 0 && bill.deadline !== undefined) return daysLeft(bill.deadline, date);
  if (proof && proof.missing > 0) return { tone: "error", text: "Partly read" };
  return questions.length > 0 ? { tone: "warning", text: countOf(questions.length, "question") } : undefined;
}
