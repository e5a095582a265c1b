import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { type Claim, totalOf } from "../../disputes/claim";
import { GROUNDS } from "../../disputes/grounds";
import { claimLetter } from "../../reports/letter";
import { formatNumber } from "../../values/decimal";
import { formatCents } from "../../values/money";
import { countOf } from "../../values/names";
import { Figures, type Term } from "../checks/parts";
import { showSheet } from "../checks/sheets";
import { type Action, Button, Disclosure } from "../components";
import { usePane } from "../context";
import { download } from "../download";
import { pairLabel } from "../pick/pick";
import type { DraftedClaim } from "./results";

/** Laying out a longer letter, or writing one, would hold up the pane. */
const [MOST_SHOWN, MOST_WRITTEN] = [300, 5_000];

function Preview({ claim }: { claim: Claim }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const letter = useMemo(() => claimLetter([claim]), [claim]);
  return (
    <>
      <div class="letter">
        <iframe
          ref={frame}
          title={`Letter to ${pairLabel(claim)}`}
          sandbox="allow-same-origin allow-modals"
          srcdoc={letter}
        />
      </div>
      <div class="row">
        <Button onClick={() => frame.current?.contentWindow?.print()}>Print…</Button>
      </div>
    </>
  );
}

function ClaimCard({ claim, sheet, action }: DraftedClaim & { action: Action }): JSX.Element {
  const { workbook } = usePane();
  const { sections, total, underbilled, questions } = claim;
  const party = pairLabel(claim);
  const count = sections.reduce((sum, { items }) => sum + items.length, 0);
  const terms = sections.map(({ ground, total: part }): Term => ({
    label: GROUNDS[ground].title,
    figure: formatCents(part),
  }));
  const save = (): void => {
    const fileName = `Claim ${party.replace(/[^\p{L}\p{N} -]/gu, "")}.html`;
    download(fileName, new Blob([claimLetter([claim])], { type: "text/html" }));
  };
  return (
    <section class="card stack tight" aria-label={`Draft claim on ${party}`}>
      <h2>Draft claim on {party}</h2>
      <Figures
        label={`Claimed from ${party}`}
        terms={[...terms, { label: "Claimed", figure: formatCents(total), isTotal: true }]}
      />
      {questions.length > 0 && <p class="caption">It also asks about {countOf(questions.length, "stated total")}.</p>}
      {underbilled.length > 0 && (
        <p class="caption">
          {formatCents(totalOf(underbilled))} is underbilled. The sheet shows you that; the letter leaves it out.
        </p>
      )}
      <div class="columns">
        <Button label={`Show the sheet ${sheet}`} onClick={() => action.run(() => showSheet(workbook, sheet))}>
          Show the sheet
        </Button>
        <Button label={`Save the letter to ${party}`} disabled={count > MOST_WRITTEN} onClick={save}>
          Save the letter
        </Button>
      </div>
      {count > MOST_WRITTEN && (
        <p class="caption">
          The pane writes letters of up to {formatNumber(MOST_WRITTEN)} lines. Send the sheet, or use ratebook check
          --claim.
        </p>
      )}
      {count <= MOST_SHOWN && (
        <div class="flush">
          <Disclosure summary="Read and print the letter">
            <Preview claim={claim} />
          </Disclosure>
        </div>
      )}
    </section>
  );
}

export function Claims({ claims, action }: { claims: readonly DraftedClaim[]; action: Action }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => list.current?.firstElementChild?.scrollIntoView({ block: "nearest" }), [claims]);
  return (
    <div ref={list} class="stack">
      {claims.map((drafted) => (
        <ClaimCard key={drafted.sheet} {...drafted} action={action} />
      ))}
    </div>
  );
}
