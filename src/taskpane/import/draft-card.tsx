import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FileRead } from "../../files/read";
import type { DraftRate, TariffReading } from "../../rate-pages";
import { datesText, draftName, priceText } from "../../rate-pages/wording";
import { Badge, Button, Message } from "../components";
import { PageView } from "../pages";
import { Correction } from "./correction";
import { type Decision, isReady, type ReviewedDraft } from "./decisions";

const DECIDED: Record<Exclude<Decision, "open">, string> = {
  accepted: "Accepted",
  rejected: "Rejected",
  added: "In your own rates",
  "on file": "Same as on file",
};

export function DecisionBadge({ draft, decision }: ReviewedDraft): JSX.Element | null {
  if (decision === "open") return isReady(draft) ? null : <Badge tone="warning">Needs a look</Badge>;
  return <Badge tone={decision === "accepted" || decision === "added" ? "success" : "info"}>{DECIDED[decision]}</Badge>;
}

export function draftPrice(draft: DraftRate): string {
  if (draft.rate !== undefined) return priceText(draft, draft.rate);
  return draft.elsewhere === "federal" ? "The federal rate" : "No rate";
}

/** The cell of the page's row that holds the figure. Without one, the whole row is marked. */
function columnOf({ sheets }: FileRead, { spot }: DraftRate): number | undefined {
  const bare = (text: string): string => text.replace(/[\s\\$]/g, "");
  const cells = sheets.find(({ page }) => page === spot.page)?.layout?.rows[spot.row]?.cells ?? [];
  return spot.printed
    ? cells.filter(({ text }) => bare(text).includes(bare(spot.printed)))[spot.repeat]?.column
    : undefined;
}

interface DraftCardProps {
  reading: TariffReading;
  row: ReviewedDraft;
  onDecide: (row: ReviewedDraft) => void;
}

/** One draft over the page that it came from. */
export function DraftCard({ reading, row, onDecide }: DraftCardProps): JSX.Element {
  const { draft, decision } = row;
  const [correcting, setCorrecting] = useState<DraftRate>();
  const hasPages = reading.file.sheets.some(({ layout }) => layout);
  const note =
    draft.elsewhere === "federal"
      ? "Accept this, and import the federal tariff with the state FCC to price it."
      : draft.note;
  const decide = (next: ReviewedDraft): void => {
    setCorrecting(undefined);
    onDecide(next);
  };
  return (
    <>
      <div aria-live="polite">
        <div class="spread">
          <h3>{draftName(draft)}</h3>
          <DecisionBadge {...row} />
        </div>
        <p>
          <strong>{draftPrice(draft)}</strong>
          {datesText(draft) && `, ${datesText(draft)}`}
        </p>
        <p class="caption">{draft.source}</p>
      </div>
      {correcting !== draft && decision !== "added" && (
        <div class="row">
          {isReady(draft) && <Button onClick={() => decide({ draft, decision: "accepted" })}>Accept</Button>}
          <Button onClick={() => setCorrecting(draft)}>Correct</Button>
          <Button onClick={() => decide({ draft, decision: "rejected" })}>Reject</Button>
        </div>
      )}
      {note && (isReady(draft) ? <p class="caption">{note}</p> : <Message tone="warning">{note}</Message>)}
      {correcting === draft && (
        <Correction
          filer={reading}
          draft={draft}
          onAccept={(next) => decide({ draft: next, decision: "accepted" })}
          onCancel={() => setCorrecting(undefined)}
        />
      )}
      {hasPages && (
        <PageView
          file={reading.file}
          page={draft.spot.page}
          row={draft.spot.row}
          column={columnOf(reading.file, draft)}
        />
      )}
    </>
  );
}
