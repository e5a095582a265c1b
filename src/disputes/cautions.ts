import type { Warning } from "../audit/finding";
import type { Bill } from "../audit/line";
import { type Day, formatDay } from "../values/calendar";
import type { Cents } from "../values/money";
import { countOf } from "../values/names";

/** Time enough to be read, signed and delivered. */
const DAYS_OF_HASTE = 10;

/** What could cost the user a claim that is sound: a deadline, or withholding what must be paid. */
export function cautionsOn({ bill, total, date: today }: { bill: Bill; total: Cents; date: Day }): Warning[] {
  if (total === 0) return [];
  const { deadline, deadlineNote, notice } = bill;
  const cautions: Warning[] = [];
  if (deadline !== undefined && deadline < today) {
    const text = `The time to dispute this invoice ended on ${formatDay(deadline)}, so the carrier may refuse the claim. ${deadlineNote}`;
    cautions.push({ kind: "deadline passed", text, bill });
  } else if (deadline !== undefined && deadline - today <= DAYS_OF_HASTE) {
    const left = deadline === today ? "today" : `in ${countOf(deadline - today, "day")}, on ${formatDay(deadline)}`;
    cautions.push({ kind: "deadline near", text: `The time to dispute this invoice ends ${left}.`, bill });
  }
  if (notice && !notice.mayWithhold) {
    cautions.push({ kind: "pay in full", text: `${notice.payment.text} See ${notice.payment.source}.`, bill });
  }
  return cautions;
}
