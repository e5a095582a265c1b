import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { TariffReading } from "../../rate-pages";
import { planMerge } from "../../rate-pages/merge";
import { draftName, readingSummary } from "../../rate-pages/wording";
import { countOf } from "../../values/names";
import { Paged } from "../checks/parts";
import { type Action, ActionStatus, Button, Disclosure, Message } from "../components";
import { usePane } from "../context";
import { type Decision, isReady, nextOpen, type ReviewedDraft, startReview } from "./decisions";
import { DecisionBadge, DraftCard, draftPrice } from "./draft-card";
import { Changes, Effects, outcomeOf } from "./effects";
import { joinOwnRates } from "./join";
import "./import.css";

interface ReviewProps {
  reading: TariffReading;
  action: Action;
  /** A bill is waiting for these rates. */
  isForBill: boolean;
}

export function Review({ reading, action, isForBill }: ReviewProps): JSX.Element {
  const { workbook, book, show } = usePane();
  const [rows, setRows] = useState(() => startReview(reading));
  const [current, setCurrent] = useState(() =>
    Math.max(
      0,
      rows.findIndex(({ draft, decision }) => decision === "open" && isReady(draft)),
    ),
  );
  const having = (decision: Decision): ReviewedDraft[] => rows.filter((row) => row.decision === decision);
  const [open, accepted] = [having("open"), having("accepted")];
  const ready = open.filter(({ draft }) => isReady(draft));
  const merge = useMemo(
    () =>
      planMerge(
        book.ownRates,
        reading,
        accepted.map(({ draft }) => draft),
      ),
    [book, rows],
  );

  const update = (next: ReviewedDraft[]): void => {
    setRows(next);
    setCurrent(nextOpen(next, current));
    action.dismiss();
  };
  const decideAll = (chosen: readonly ReviewedDraft[], decision: Decision): void =>
    update(rows.map((row) => (chosen.includes(row) ? { ...row, decision } : row)));
  const add = (): void =>
    action.run(async () => {
      const done = await joinOwnRates(
        workbook,
        reading,
        accepted.map(({ draft }) => draft),
      );
      const isIn = (row: ReviewedDraft): boolean =>
        accepted.includes(row) && !done.clashes.some(({ draft }) => draft === row.draft);
      setRows((known) => known.map((row) => (isIn(row) ? { ...row, decision: "added" } : row)));
      return { tone: done.clashes.length > 0 ? "warning" : "success", text: outcomeOf(done) };
    });
  const row = rows[current];
  const isDone = accepted.length === 0 && having("added").length > 0;
  const next = isForBill ? (
    <Button kind="primary" onClick={() => show("bills", { kind: "recheck" })}>
      Back to the bill
    </Button>
  ) : (
    <Button kind="primary" onClick={() => show("own-rates")}>
      See your own rates
    </Button>
  );

  return (
    <>
      <p>{readingSummary(reading)}</p>
      {reading.unreadPages.slice(0, 3).map(({ page, message }) => (
        <Message key={page} tone="warning">
          {message}
        </Message>
      ))}
      {reading.unreadPages.length > 3 && (
        <Message tone="warning">
          These pages could not be read either:{" "}
          {reading.unreadPages
            .slice(3)
            .map(({ page }) => page)
            .join(", ")}
          .
        </Message>
      )}
      <Changes reading={reading} />
      {row && (
        <>
          <section class="card stack tight draft" aria-label="Draft rate">
            <div class="spread">
              <Button
                kind="subtle"
                label="Previous row"
                disabled={current === 0}
                onClick={() => setCurrent(current - 1)}
              >
                Previous
              </Button>
              <span class="caption">
                Row {current + 1} of {rows.length}
              </span>
              <Button
                kind="subtle"
                label="Next row"
                disabled={current === rows.length - 1}
                onClick={() => setCurrent(current + 1)}
              >
                Next
              </Button>
            </div>
            <DraftCard
              reading={reading}
              row={row}
              onDecide={(decided) => update(rows.map((each) => (each === row ? decided : each)))}
            />
          </section>
          <Disclosure summary={`All ${countOf(rows.length, "row")}`}>
            <Paged noun="rows" items={rows}>
              {(each) => (
                <button
                  type="button"
                  class="draft-line"
                  aria-current={each === row}
                  onClick={() => setCurrent(rows.indexOf(each))}
                >
                  <span>{draftName(each.draft)}</span>
                  <span class="spread caption">
                    {draftPrice(each.draft)}
                    <DecisionBadge {...each} />
                  </span>
                </button>
              )}
            </Paged>
            {open.length > 0 && (
              <Button onClick={() => decideAll(open, "rejected")}>Reject all {open.length} that are left</Button>
            )}
          </Disclosure>
          <Effects merge={merge} />
        </>
      )}
      <div class="foot docked">
        <ActionStatus action={action} />
        <div class="next-step">
          {accepted.length > 0 && (
            <Button kind="primary" disabled={action.busy} onClick={add}>
              Add {countOf(accepted.length, "row")} to own rates
            </Button>
          )}
          {isDone && next}
          {ready.length > 0 && (
            <Button
              kind={accepted.length > 0 || isDone ? undefined : "primary"}
              onClick={() => decideAll(ready, "accepted")}
            >
              Accept all {ready.length}
            </Button>
          )}
          {accepted.length + ready.length === 0 && !isDone && (
            <span class="caption">
              {open.length > 0 ? "Correct or reject the rows that are left." : "There is nothing to add."}
            </span>
          )}
        </div>
      </div>
    </>
  );
}
