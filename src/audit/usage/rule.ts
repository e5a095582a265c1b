// The comparison with call records, as a ground for a claim.
import { formatDay } from "../../values/calendar";
import type { Finding, Question } from "../finding";
import { claimOrAccept, type Doubt, questionId, type Remark, type Rule, warning } from "../rule";
import type { Reconciliation, UsageDoubt, UsageFinding } from "./reconcile";

const GROUND = "call records";

const ASKED: Record<UsageDoubt["cause"], readonly [question: string, claim: string, accept: string]> = {
  "records-complete": [
    "Do the records hold every call that this carrier billed?",
    "Yes, claim the difference",
    "No, calls are missing",
  ],
  "records-lower-bound": [
    "The carrier may be right. Do you want to claim the difference and ask for its call detail?",
    "Yes, claim the difference",
    "No, accept the bill",
  ],
  "records-toll-free": [
    "Did this carrier bill those toll-free minutes somewhere else, or not carry them?",
    "Yes, claim the difference",
    "No, they are among these",
  ],
};

/** One question for a carrier, a period and a direction, however many elements it touches. */
function doubtOf(finding: UsageFinding): Doubt | undefined {
  const [first] = finding.doubts;
  if (!first) return undefined;
  const [question, claim, accept] = ASKED[first.cause];
  const causes = finding.doubts.map(({ cause }) => cause).join("+");
  return {
    id: questionId(causes, finding, formatDay(finding.from), finding.traffic ?? ""),
    text: ["The bill shows more use than your call records.", ...finding.doubts.map(({ why }) => why), question].join(
      " ",
    ),
    choices: claimOrAccept(claim, accept),
    isLasting: false,
  };
}

export function isUsageQuestion({ id }: Question): boolean {
  return Object.keys(ASKED).some((cause) => id.startsWith(cause));
}

/** Where several invoices bill the same calls, the earliest are paid first, and the excess falls on the last. */
function* objections(finding: UsageFinding): Generator<Remark> {
  const { reason, source, caveats, shares } = finding;
  let left = finding.due;
  for (const share of shares) {
    const { bill, lines } = share;
    const due = share === shares.at(-1) ? left : Math.min(left, share.undisputed);
    left -= due;
    if (share !== shares.at(-1) && due === share.undisputed) continue;
    const doubt = doubtOf(finding);
    yield { kind: "objection", ground: GROUND, bill, lines, due, reason, source, lacks: "call detail", caveats, doubt };
  }
}

export function usageRule({ findings, gaps }: Reconciliation): Rule {
  return function* () {
    for (const gap of gaps) yield warning("call records", `${gap} Those lines were not compared with the records.`);
    for (const finding of findings) if (finding.isExcess) yield* objections(finding);
  };
}

/** The comparison with what the audit came to claim for it, once answers and the other grounds are known. */
export function withClaims(usage: Reconciliation, claims: readonly Finding[]): Reconciliation {
  const made = claims.filter(({ ground, isLeftOut }) => ground === GROUND && !isLeftOut);
  const owners = new Map(
    usage.findings.flatMap((each) => each.shares.flatMap(({ lines }) => lines.map((line) => [line, each]))),
  );
  const sums = new Map<UsageFinding | undefined, number>();
  for (const { lines, amount } of made) {
    const owner = lines[0] && owners.get(lines[0]);
    sums.set(owner, (sums.get(owner) ?? 0) + amount);
  }
  const findings = usage.findings.map((finding) => {
    const claim = sums.get(finding) ?? 0;
    return { ...finding, claim, status: claim > 0 ? finding.outcome : finding.status };
  });
  return { ...usage, findings, claim: findings.reduce((cents, { claim }) => cents + claim, 0) };
}
