// Only a register knows what was billed before, so this flag is raised after the verdicts.
import type { InvoiceCheck } from "./check";
import { raise } from "./flags";
import type { CheckedLine } from "./line";
import type { Objection } from "./rule";
import { Totaller } from "./totals";

const FLAG = "billed before";

/** The flagged lines of each check as they were, since the next assessment may have another register. */
const unflagged = new WeakMap<
  InvoiceCheck,
  Map<CheckedLine, Pick<CheckedLine, "flags" | "reason" | "verdictReason">>
>();

export function flagBilledBefore(check: InvoiceCheck, objections: readonly Objection[]): void {
  const was = unflagged.get(check) ?? new Map<CheckedLine, never>();
  const repeats = objections.filter(({ ground }) => ground === FLAG);
  if (was.size === 0 && repeats.length === 0) return;
  for (const [line, before] of was) Object.assign(line, before);
  was.clear();
  unflagged.set(check, was);
  for (const objection of repeats) {
    for (const line of objection.lines.filter(({ flags }) => !flags.includes(FLAG))) {
      const { flags, reason, verdictReason } = line;
      unflagged.get(check)?.set(line, { flags, reason, verdictReason });
      raise(line, FLAG, ` ${objection.reason}`);
    }
  }
  const totaller = new Totaller();
  for (const line of check.lines) totaller.add(line);
  check.totals = totaller.totals;
}
