// What these bills show beside the earlier ones in the register: credits that arrived, and what changed.
import type { JSX } from "preact";
import { billNameOf } from "../../disputes/register/bill-rows";
import { billKey, type PostingRow } from "../../disputes/register/register";
import { formatCents } from "../../values/money";
import { capitalised } from "../../values/names";
import { Paged } from "../checks/parts";
import { Badge, Button, Explained } from "../components";
import type { MessageTone } from "../components/message";
import { usePane } from "../context";
import { pairLabel } from "../pick/pick";
import { useDesk } from "./desk";
import type { ReviewedBills } from "./use-bills";

interface News {
  kind: string;
  tone: MessageTone;
  about: string;
  text: string;
}

function newsOf({ review: { claims, changes }, register }: ReviewedBills): News[] {
  const keys = new Set(claims.map(({ bill }) => billKey(billNameOf(bill))));
  const about = (row: Pick<PostingRow, "carrier" | "state" | "invoice">): string =>
    claims.length > 1 ? `${pairLabel(row)} ${row.invoice}` : "";
  const credits = register.postings.filter((row) => row.kind === "credit" && row.appliedTo && keys.has(billKey(row)));
  return [
    ...credits.map((row): News => {
      const text = `A credit of ${formatCents(row.amount)} went to your dispute of ${row.appliedTo}.`;
      return { kind: "Credit", tone: "success", about: about(row), text };
    }),
    ...changes.map((change): News => ({
      kind: capitalised(change.kind),
      tone: "warning",
      about: about(change),
      text: change.text,
    })),
  ];
}

export function History({ bills }: { bills: ReviewedBills }): JSX.Element | null {
  const { show } = usePane();
  const { busy, recordSamples } = useDesk();
  const news = newsOf(bills);
  if (news.length === 0) return null;
  return (
    <section class="stack snug">
      <h2>Since earlier bills</h2>
      <Paged noun="credits and changes" items={news} size={4}>
        {({ kind, tone, about, text }) => (
          <>
            <p class="spread">
              <Badge tone={tone}>{kind}</Badge>
              <span class="caption">{about}</span>
            </p>
            <Explained text={text} />
          </>
        )}
      </Paged>
      <p class="outdent">
        <Button kind="subtle" disabled={busy} onClick={bills.isInvented ? recordSamples : () => show("register")}>
          {bills.isInvented ? "Enter these samples in the register" : "Open the register"}
        </Button>
      </p>
    </section>
  );
}
