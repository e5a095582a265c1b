import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Finding } from "../../audit/finding";
import { GROUNDS } from "../../audit/grounds";
import { disputedLine } from "../../reports/disputed-line";
import { placeName } from "../../reports/places";
import { largestFirst, MOST_LISTED } from "../../reports/ranking";
import { billName } from "../../reports/summary";
import { formatNumber } from "../../values/decimal";
import { formatCents } from "../../values/money";
import { countOf } from "../../values/names";
import { Paged } from "../checks/parts";
import { Badge, Button, Explained, Select, TextArea } from "../components";
import { Icon } from "../components/icon";
import { pairLabel } from "../pick/pick";
import { keyOfBill } from "./bill-key";
import { useDesk } from "./desk";
import { LinePlaces } from "./line-places";
import type { ReviewedBills } from "./use-bills";

interface FindingProps {
  finding: Finding;
  bills: ReviewedBills;
}

function Choices({ finding, bills: { notes, minimum } }: FindingProps): JSX.Element {
  const { action, busy, leaveOut, saveNotes } = useDesk();
  const [draft, setDraft] = useState<string>();
  const { key, isLeftOut, amount } = finding;
  if (draft !== undefined) {
    const save = (): void => {
      action.run(() => saveNotes({ [key]: draft }));
      setDraft(undefined);
    };
    return (
      <>
        <TextArea
          label="Your note on this line"
          hint="The carrier will read it in the notice."
          value={draft}
          onChange={setDraft}
        />
        <div class="row">
          <Button disabled={busy} onClick={save}>
            Save the note
          </Button>
          <Button kind="subtle" onClick={() => setDraft(undefined)}>
            Cancel
          </Button>
        </div>
      </>
    );
  }
  if (amount < minimum) return <p class="caption">It is under your minimum of {formatCents(minimum)}.</p>;
  return (
    <div class="row">
      <Button disabled={busy} onClick={() => leaveOut(finding, !isLeftOut)}>
        {isLeftOut ? "Put it back" : "Leave it out"}
      </Button>
      {!isLeftOut && (
        <Button onClick={() => setDraft(notes[key] ?? "")}>{notes[key] ? "Change the note" : "Add a note"}</Button>
      )}
    </div>
  );
}

function FindingRow({
  finding,
  bills,
  isOpen,
  onToggle,
}: FindingProps & { isOpen: boolean; onToggle: () => void }): JSX.Element {
  const { key, ground, bill, lines, amount, reason, source, caveats, isLeftOut } = finding;
  const { charge, office } = disputedLine(finding);
  const [first] = lines;
  const place = first && (lines.length > 1 ? countOf(lines.length, "line") : placeName(first));
  const invoice = bills.review.claims.length > 1 && `${pairLabel(bill)} ${bill.number}`;
  const note = bills.notes[key];
  return (
    <div class={`finding ${isOpen ? "open" : ""} ${isLeftOut ? "left-out" : ""}`}>
      <button type="button" class="finding-head" aria-expanded={isOpen} onClick={onToggle}>
        <Icon name="chevron" />
        <span class="summary">
          <span class="spread">
            <strong>{charge || GROUNDS[ground].title}</strong>
            <strong class="figure">{formatCents(amount)}</strong>
          </span>
          <span class="spread">
            <span class="caption">{[invoice, place, office].filter(Boolean).join(" · ")}</span>
            {isLeftOut && <Badge>Left out</Badge>}
          </span>
        </span>
      </button>
      <div class="finding-reason stack snug">
        <Explained text={reason} />
        {note && <p class="meaning">Your note: {note}</p>}
        {isOpen && source && <p class="caption">Source: {source}</p>}
        {isOpen && caveats.length > 0 && <p class="caption">For you only: {caveats.join(" ")}</p>}
      </div>
      {isOpen && (
        <div class="stack tight">
          <LinePlaces lines={lines} first={first} />
          <Choices finding={finding} bills={bills} />
        </div>
      )}
    </div>
  );
}

export function Findings({ bills }: { bills: ReviewedBills }): JSX.Element | null {
  const { showLine } = useDesk();
  const { findings, claims } = bills.review;
  const [openKey, setOpenKey] = useState<string>();
  const [wanted, setWanted] = useState("");
  const disputed = claims.filter((claim) => claim.findings.length + claim.leftOut.length > 0);
  const only = disputed.find(({ bill }) => keyOfBill(bill) === wanted)?.bill;
  const listed = useMemo(
    () => largestFirst(only ? findings.filter(({ bill }) => bill === only) : findings),
    [findings, only],
  );
  if (findings.length === 0) return null;

  const toggle = ({ key, lines: [first] }: Finding): void => {
    setOpenKey(key === openKey ? undefined : key);
    if (key !== openKey && first) showLine(first);
  };
  const choices = [
    { value: "", label: "All bills" },
    ...disputed.map(({ bill }) => ({ value: keyOfBill(bill), label: billName(bill) })),
  ];
  return (
    <section class="findings stack snug">
      <h2>{countOf(findings.length, "finding")}</h2>
      {disputed.length > 1 && (
        <Select label="Show the findings of" value={only ? wanted : ""} choices={choices} onChange={setWanted} />
      )}
      <Paged key={wanted} noun="findings" items={listed}>
        {(finding) => (
          <FindingRow
            key={finding.key}
            finding={finding}
            bills={bills}
            isOpen={finding.key === openKey}
            onToggle={() => toggle(finding)}
          />
        )}
      </Paged>
      {listed.length === MOST_LISTED && (
        <p class="caption">
          The list ends at the largest {formatNumber(MOST_LISTED)}. The results sheet has every line.
        </p>
      )}
    </section>
  );
}
