import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Claim } from "../../disputes/claim";
import type { Register } from "../../disputes/register";
import { billName } from "../../reports/summary";
import { formatDay } from "../../values/calendar";
import { formatCents } from "../../values/money";
import { Paged } from "../checks/parts";
import { Badge, Button, Disclosure } from "../components";
import { pairLabel } from "../pick/pick";
import { keyOfBill } from "./bill-key";
import { useDesk } from "./desk";
import { PaymentFacts } from "./lead";
import { standingOf } from "./standing";
import type { ReviewedBills } from "./use-bills";

function BillRow({ claim, register }: { claim: Claim; register: Register }): JSX.Element {
  const { busy, draftNotice, showResults } = useDesk();
  const { bill, total, proof } = claim;
  const standing = standingOf(register, claim);
  const summary = (
    <span class="summary">
      <span class="spread">
        <strong>{pairLabel(bill)}</strong>
        {total > 0 ? (
          <strong class="figure">{formatCents(total)}</strong>
        ) : (
          <span class="figure caption">
            {claim.lines.some(({ expected }) => expected !== null) ? "Nothing to dispute" : "No rate checked"}
          </span>
        )}
      </span>
      <span class="spread">
        <span class="caption">
          {[bill.number, bill.date !== undefined && formatDay(bill.date)].filter(Boolean).join(" · ")}
        </span>
        {standing && <Badge tone={standing.tone}>{standing.text}</Badge>}
      </span>
    </span>
  );
  return (
    <Disclosure key={keyOfBill(bill)} summary={summary}>
      <PaymentFacts claims={[claim]} register={register} />
      {proof && <p class="caption">{proof.text}</p>}
      <div class="row">
        {total > 0 && (
          <Button label={`Draft the notice for ${billName(bill)}`} disabled={busy} onClick={() => draftNotice(claim)}>
            Draft the notice
          </Button>
        )}
        <Button label={`Results sheet for ${billName(bill)}`} disabled={busy} onClick={() => showResults(claim)}>
          Results sheet
        </Button>
      </div>
    </Disclosure>
  );
}

/** By carrier and then by age, so that no row moves when an answer changes its amount. */
export function BillList({ bills: { review, register } }: { bills: ReviewedBills }): JSX.Element {
  const claims = useMemo(
    () =>
      [...review.claims].sort(
        ({ bill: a }, { bill: b }) => pairLabel(a).localeCompare(pairLabel(b), "en") || (a.date ?? 0) - (b.date ?? 0),
      ),
    [review],
  );
  return (
    <section class="bill-list stack snug">
      <h2>Bills</h2>
      <Paged noun="bills" items={claims} size={12}>
        {(claim) => <BillRow claim={claim} register={register} />}
      </Paged>
    </section>
  );
}
