// Runs the rules over a checked bill, and shares each line's dollars out among what they say.
import type { RateBook } from "../catalog/find-rate";
import type { Work } from "../values/work";
import type { InvoiceCheck } from "./check";
import type { Answers, Assessment, Finding } from "./finding";
import type { Rule } from "./rule";
import { disputedOn, type LineGround } from "./disputed";

export interface AssessOptions {
  answers?: Answers | undefined;
  /** Run after the audit's own: the comparison with call records, and the register's. */
  rules?: readonly Rule[] | undefined;
  isLeftOut?: ((finding: Finding) => boolean) | undefined;
}

/** Sets `claimed` and `question` on every line afresh, so one check may be assessed again with other answers. */
export function* assessing(book: RateBook, check: InvoiceCheck, options: AssessOptions = {}): Work<Assessment> {
  const findings: Finding[] = [];
  const { lines } = check;
  for (const line of lines) line.claimed = 0;
  const add = (found: Omit<Finding, "key" | "question" | "isLeftOut">): void => {
    const finding = { ...found, key: `${found.bill.number} ${findings.length}`, question: undefined, isLeftOut: false };
    finding.isLeftOut = options.isLeftOut?.(finding) ?? false;
    if (found.lines[0] && !finding.isLeftOut) found.lines[0].claimed += found.amount;
    findings.push(finding);
  };
  for (const line of lines) {
    const { bill, reason, source } = line;
    for (const [ground, amount] of Object.entries(disputedOn(line)) as [LineGround, number][]) {
      if (bill) add({ ground, amount, bill, lines: [line], reason, source, lacks: undefined, caveats: [] });
    }
  }
  yield 0.5;
  for (const rule of options.rules ?? []) {
    for (const remark of rule({ book, check, answerTo: () => undefined })) {
      if (remark.kind !== "objection" || remark.doubt) continue;
      const rest = remark.lines.reduce((sum, line) => sum + (line.billed ?? 0) - line.claimed, 0);
      const amount = "due" in remark ? rest - remark.due : Math.min(rest, remark.excess);
      if (amount > 0) add({ ...remark, amount, lacks: remark.lacks, caveats: remark.caveats ?? [] });
    }
  }
  return { findings, questions: [], warnings: [] };
}
