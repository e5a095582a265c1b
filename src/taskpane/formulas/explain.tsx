import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { capitalised, countOf, inTradeCase } from "../../values/names";
import type { WorkingLine } from "../../values/trace";
import type { Area } from "../../workbook/workbook";
import { type Action, ActionStatus, Button, Message, useAction, useWatched } from "../components";
import { usePane } from "../context";
import type { ScreenProps } from "../errand";
import { connectArea } from "../own-rates/connect";
import { remedy, rowsLacking } from "../own-rates/remedy";
import { inviteRate } from "../rates/invite-rate";
import { toLabel } from "../places";
import { type ExplainedCall, type ExplainedCell, explainSelection } from "./explain-cell";
import { labelOf } from "./form";
import { showOutput } from "./formats";
import { isWholeFormula, lacksOwnRates } from "./parse";
import { ResultView } from "./result";

const EVENTS = ["change", "selection"] as const;
const MOST_LINES = 150;

const PARTS: readonly { title: string; kinds: readonly WorkingLine["kind"][] }[] = [
  { title: "Inputs", kinds: ["input"] },
  { title: "Steps", kinds: ["step", "rounding"] },
  { title: "Sources", kinds: ["source"] },
  { title: "Good to know", kinds: ["caveat"] },
];

function Line({ kind, label, detail, value }: WorkingLine): JSX.Element {
  if (kind === "source" || kind === "caveat") return <li>{detail}</li>;
  if (kind === "input") {
    return (
      <li class="spread">
        <span class="caption figure">{labelOf(label)}</span> <span>{inTradeCase(detail)}</span>
      </li>
    );
  }
  return (
    <li>
      <p class="spread">
        {capitalised(inTradeCase(label))}{" "}
        <strong class="figure">{value === "federal" ? "federal rate" : showOutput(value)}</strong>
      </p>
      <p class="caption">{detail}</p>
    </li>
  );
}

function Working({ working }: Pick<ExplainedCall, "working">): JSX.Element {
  return (
    <>
      {PARTS.map(({ title, kinds }) => {
        const lines = working.filter(({ kind }) => kinds.includes(kind));
        if (lines.length === 0) return null;
        return (
          <div key={title}>
            <h3>{title}</h3>
            <ul class="list dense">
              {lines.slice(0, MOST_LINES).map((line) => (
                <Line {...line} />
              ))}
            </ul>
            {lines.length > MOST_LINES && (
              <p class="caption">
                The function TARIFF.EXPLAIN lists {countOf(lines.length - MOST_LINES, "more line")}.
              </p>
            )}
          </div>
        );
      })}
    </>
  );
}

interface RemedyProps {
  explained: ExplainedCall;
  origin: Area;
  action: Action;
}

/** The way from a missing rate to a figure. */
function Remedy({ explained, origin, action }: RemedyProps): JSX.Element | null {
  const { workbook, ownRates } = usePane();
  const back = <Button onClick={() => action.run(() => workbook.select(origin))}>Back to {toLabel(origin)}</Button>;
  if (ownRates && lacksOwnRates(explained.call)) {
    const connect = (): void =>
      action.run(async () =>
        (await connectArea(workbook, ownRates, origin)) > 0
          ? `${toLabel(origin)} now uses your own rates.`
          : { tone: "warning", text: "A formula inside the own-rates table cannot use that table." },
      );
    return (
      <Message actions={<Button onClick={connect}>Add own rates to this formula</Button>}>
        This formula does not use your own rates.
      </Message>
    );
  }
  if (rowsLacking(explained).length === 0) return null;
  const enter = (): void =>
    action.run(async () => {
      const cell = await remedy(workbook, explained, origin);
      return cell && { tone: "info", text: await inviteRate(workbook, cell), actions: back };
    });
  return (
    <div class="row">
      <Button kind="primary" disabled={action.busy} onClick={enter}>
        Enter the missing rate
      </Button>
    </div>
  );
}

function CellView({
  cell,
  origin,
  formula,
  calls,
  needsProbe,
  action,
}: ExplainedCell & { action: Action }): JSX.Element {
  const isSpilled = cell.row !== origin.row || cell.column !== origin.column;
  return (
    <>
      <div class="stack tight">
        <h2>{toLabel(cell)}</h2>
        {isSpilled && <p class="caption">Its value comes from the formula in {toLabel(origin)}.</p>}
        {formula && <code>{formula}</code>}
        {calls.length === 0 && !needsProbe && (
          <p>
            Select a cell that holds a TARIFF formula. You will see how its figure was worked out, or why it shows an
            error.
          </p>
        )}
      </div>
      {calls.map((explained) => (
        <section key={explained.call.start} class="stack">
          <div class="stack tight">
            {!isWholeFormula(formula ?? "", explained.call) && <h3>Its call to {explained.call.fn.id} gives</h3>}
            <ResultView fn={explained.call.fn} result={explained.result} />
            <Remedy explained={explained} origin={origin} action={action} />
          </div>
          <Working working={explained.working} />
        </section>
      ))}
    </>
  );
}

export function Explain({ shown }: ScreenProps): JSX.Element {
  const { workbook } = usePane();
  const action = useAction();
  const { value, failure } = useWatched(workbook, explainSelection, shown ? EVENTS : undefined);
  // What Excel worked out holds only for the reading that it was asked about.
  const [probed, setProbed] = useState<{ of: ExplainedCell | undefined; cell: ExplainedCell }>();
  const cell = probed && probed.of === value ? probed.cell : value;
  const probe = (): void =>
    action.run(async () => setProbed({ of: value, cell: await explainSelection(workbook, true) }));
  return (
    <>
      {failure ? <Message tone="warning">{failure}</Message> : cell && <CellView {...cell} action={action} />}
      {!failure && cell?.needsProbe && (
        <Message actions={<Button onClick={probe}>Ask Excel</Button>}>
          Only Excel can work out one of this formula’s arguments. Asking it changes no cell, but may clear Undo.
        </Message>
      )}
      <ActionStatus action={action} />
    </>
  );
}
