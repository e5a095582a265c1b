// The one number, with what to pay, what may be withheld and by when.
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Claim } from "../../disputes/claim";
import { findDispute, type Register } from "../../disputes/register";
import { billName, headline, openQuestionsText } from "../../reports/summary";
import { type Day, formatDay } from "../../values/calendar";
import { formatCents } from "../../values/money";
import { countOf } from "../../values/names";
import { Badge } from "../components";
import { unbroken } from "../components/unbroken";
import { hasLapsed, isAnswered, standingOf } from "./standing";
import type { ReviewedBills } from "./use-bills";

const sumOf = (claims: readonly Claim[], amountOf: (claim: Claim) => number): number =>
  claims.reduce((sum, claim) => sum + amountOf(claim), 0);

function earliest(claims: readonly Claim[], dayOf: (claim: Claim) => Day | undefined): Claim | undefined {
  return claims.filter((claim) => dayOf(claim) !== undefined).sort((a, b) => (dayOf(a) ?? 0) - (dayOf(b) ?? 0))[0];
}

function Fact({
  label,
  note,
  children,
}: {
  label: string;
  note?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      <dd class="caption">{note}</dd>
      <dd class="figure">{children}</dd>
    </div>
  );
}

function withholdingNote(register: Register, claim: Claim): string {
  const { notice } = claim.bill;
  if (!notice) return "tariff not on file";
  if (!notice.mayWithhold) return "the tariff forbids it";
  if (hasLapsed(register, claim)) return "unless sent in time";
  return isAnswered(register, claim) ? "" : "once you send the notice";
}

/** For one bill, or added up for several. */
export function PaymentFacts({ claims, register }: { claims: readonly Claim[]; register: Register }): JSX.Element {
  const only = claims.length === 1 ? claims[0] : undefined;
  const disputed = claims.filter(({ total }) => total > 0);
  const due = earliest(
    claims.filter(({ toPay }) => toPay > 0),
    ({ bill }) => bill.dueDate,
  )?.bill.dueDate;
  const waiting = disputed.filter((claim) => only ?? !isAnswered(register, claim));
  const ahead = waiting.filter(({ bill, date }) => (bill.deadline ?? date) >= date);
  const next = earliest(ahead, ({ bill }) => bill.deadline) ?? earliest(waiting, ({ bill }) => bill.deadline);
  const standing = next && standingOf(register, next);
  const withheld = sumOf(claims, (claim) => (hasLapsed(register, claim) ? 0 : claim.mayWithhold));
  return (
    <dl class="facts">
      <Fact
        label={disputed.length > 0 && withheld === 0 ? "Pay in full" : "Pay"}
        note={due !== undefined && `${only ? "by" : "first due"} ${formatDay(due)}`}
      >
        {formatCents(sumOf(claims, ({ toPay, mayWithhold }) => toPay + mayWithhold) - withheld)}
      </Fact>
      {disputed.length > 0 && (
        <Fact label="May withhold" note={only && withholdingNote(register, only)}>
          {only && !only.bill.notice ? "Not known" : formatCents(withheld)}
        </Fact>
      )}
      {next?.bill.deadline !== undefined && (
        <Fact
          label={only ? "Dispute by" : "Next deadline"}
          note={standing && <Badge tone={standing.tone}>{standing.text}</Badge>}
        >
          {formatDay(next.bill.deadline)}
        </Fact>
      )}
    </dl>
  );
}

/** The lines that nothing could be said of. */
function uncheckedText({ check: { lines } }: ReviewedBills["review"]): string {
  const unchecked = lines.filter(
    ({ verdict, claimed, question }) =>
      (verdict === "unverified" || verdict === "unreadable") && claimed === 0 && !question,
  );
  const billed = unchecked.reduce((sum, line) => sum + (line.billed ?? 0), 0);
  return unchecked.length > 0
    ? `${formatCents(billed)} on ${countOf(unchecked.length, "line")} could not be checked against a rate.`
    : "";
}

export function Lead({ bills: { review, register, inputs } }: { bills: ReviewedBills }): JSX.Element | null {
  const { claims, toDispute, questions, check } = review;
  const unchecked = useMemo(() => uncheckedText(review), [review]);
  const only = claims.length === 1 ? claims[0] : undefined;
  if (claims.length === 0 && check.lacks.length > 0) return null;

  const credited = sumOf(claims, ({ bill, total }) => Math.min(total, findDispute(register, bill)?.credited ?? 0));
  const sentences = [
    credited > 0 && `The carrier has credited ${formatCents(credited)} of that.`,
    openQuestionsText(questions),
    unchecked,
  ].filter(Boolean);
  const hasGaps =
    check.failures.length > 0 ||
    check.proofs.some(({ missing }) => missing > 0) ||
    inputs.some(({ failures, files }) => failures.length > 0 || files.some(({ read }) => read?.unreadPages.length));
  const { ok, overbilled, underbilled } = check.totals.byVerdict;
  const isUnchecked =
    toDispute === 0 && ok.lines + overbilled.lines + underbilled.lines + check.totals.notInTariff === 0;
  const isClean = toDispute === 0 && sentences.length === 0 && !hasGaps && !isUnchecked && review.findings.length === 0;
  const isOpen =
    toDispute === 0 && (hasGaps || questions.some(({ answer, amount }) => answer === undefined && amount > 0));
  const title = isOpen ? `${headline(0)} so far` : isUnchecked ? "No rate could be checked" : headline(toDispute);
  return (
    <section class={`lead card ${isClean ? "success toned" : ""}`} aria-label="The amount to dispute">
      <div role="status">
        <p class="headline">{title}</p>
        {claims.length > 0 && (
          <p>
            {formatCents(sumOf(claims, ({ billed }) => billed))} billed{" "}
            {only ? unbroken(`by ${billName(only.bill)}`) : `on ${countOf(claims.length, "bill")}`}
          </p>
        )}
      </div>
      {claims.length > 0 && <PaymentFacts claims={claims} register={register} />}
      {sentences.length > 0 && <p class="caption">{sentences.join(" ")}</p>}
    </section>
  );
}
