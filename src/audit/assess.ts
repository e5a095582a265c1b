// From checked lines to findings, questions and warnings: what the user may demand, apart from each line's verdict.
import type { RateBook } from "../catalog/find-rate";
import type { Work } from "../values/work";
import { answerReader, strayAnswers } from "./answers";
import { flagBilledBefore } from "./billed-before";
import { isCharge } from "./charge";
import { type Charges, gathering } from "./charges";
import type { InvoiceCheck } from "./check";
import type { Answers, Assessment, Finding, Warning } from "./finding";
import { askForDates, dateBills } from "./invoice-date";
import type { CheckedLine } from "./line";
import type { Inquiry, Objection, Rule } from "./rule";
import { RULES } from "./rules";
import { Settlement } from "./settlement";
import { refundWarnings } from "./warnings";

export interface AssessOptions {
  answers?: Answers | undefined;
  /** Run after the audit's own: the comparison with call records, and the register's. */
  rules?: readonly Rule<Charges>[] | undefined;
  isLeftOut?: ((finding: Finding) => boolean) | undefined;
}

const REMARKS_IN_STEP = 512;

/** What the rules have said so far. */
class Remarks {
  readonly inquiries: Inquiry[] = [];
  readonly warnings: Warning[] = [];
  private objections: Objection[] = [];

  *hearing(rules: readonly Rule<Charges>[], charges: Charges, [before, after]: readonly [number, number]): Work<void> {
    let count = 0;
    for (const [at, rule] of rules.entries()) {
      const [earlier, settled] = [this.objections.length, new Set<CheckedLine>()];
      for (const remark of rule(charges)) {
        if (++count % REMARKS_IN_STEP === 0) yield before + ((after - before) * at) / rules.length;
        if (remark?.kind === "objection") this.objections.push(remark);
        else if (remark?.kind === "inquiry") this.inquiries.push(remark);
        else if (remark?.kind === "warning") this.warnings.push(remark.warning);
        else if (remark) for (const line of remark.lines) settled.add(line);
      }
      yield before + ((after - before) * (at + 1)) / rules.length;
      if (settled.size > 0) this.take(({ lines }, place) => place < earlier && lines.some((line) => settled.has(line)));
    }
  }

  take(isTaken: (objection: Objection, place: number) => boolean): Objection[] {
    const taken = this.objections.filter(isTaken);
    this.objections = this.objections.filter((objection, place) => !isTaken(objection, place));
    return taken;
  }
}

/** Sets `claimed` and `question` on every line afresh, so one check may be assessed again with other answers. */
export function* assessing(book: RateBook, check: InvoiceCheck, options: AssessOptions = {}): Work<Assessment> {
  const { answers = {}, rules = [], isLeftOut } = options;
  const context = { book, check, answerTo: answerReader(answers) };
  dateBills(context);
  const charges = yield* gathering(context);
  const [remarks, settlement] = [new Remarks(), new Settlement(charges, isLeftOut)];

  // The other rules may read what is claimed on a charge. They may still know better than we do about a fee.
  yield* remarks.hearing(RULES, charges, [0.3, 0.6]);
  const proved = remarks.take(({ doubt, lines }) => !doubt && lines.every(isCharge));
  yield* settlement.settling(proved, [0.6, 0.8]);
  yield* remarks.hearing(rules, charges, [0.8, 0.9]);
  const rest = remarks.take(() => true);
  yield* settlement.settling(rest, [0.9, 1]);

  for (const inquiry of [...remarks.inquiries, ...askForDates(settlement.disputedBills)]) settlement.inquire(inquiry);
  flagBilledBefore(check, rest);
  const { findings, questions } = settlement;
  const warnings = [...remarks.warnings, ...refundWarnings(findings), ...strayAnswers(answers, questions)];
  return { findings, questions, warnings };
}
