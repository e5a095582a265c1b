// All that the Calls screen can do.
import { useState } from "preact/hooks";
import type { CallField } from "../../calls/column-names";
import type { Reconciliation } from "../../audit/usage/reconcile";
import { usageSheet } from "../../reports/usage-sheet";
import { listOf } from "../../values/names";
import { type Monitor, stage } from "../../values/pause";
import { CALL_FIELD_NAMES, type CallsForm, type CallsRequest, type CountedCalls, countSource } from "./count";
import { callsSheet } from "./sheet";
import { checkSample } from "../bills/reviewing";
import { type Corrections, updateMemory, withLayout } from "../checks/memory";
import { SAMPLE_STATE, sampleCalls } from "./sample";
import type { Months } from "./bill-form";
import { useOpenChecks } from "../checks/open-checks";
import { addSheet, showSheet } from "../checks/sheets";
import { fileSource, type Source } from "../checks/source";
import { type Action, type Outcome, useAction } from "../components";
import { usePane } from "../context";
import { useEdits } from "../checks/use-edits";

const COUNTING = "Counting the calls…";
/** What is said of one file does not hold for the next. */
const AS_RECORDED = { direction: "", measure: "talk", stampsIn: "", durationUnit: "", dateOrder: "", termination: "" };

export interface CallsWork {
  action: Action;
  calls: CountedCalls | undefined;
  settings: CallsForm;
  stale: string | undefined;
  change: (settings: Partial<CallsForm>) => void;
  open: (find: () => Source | Promise<Source>) => void;
  openFiles: (files: File[]) => void;
  openSample: () => void;
  /** Changes some settings, and counts again at once. */
  answer: (settings: Partial<CallsForm>) => void;
  close: () => void;
  countAgain: (change?: Partial<CallsRequest>) => void;
  correct: (corrections: Corrections<CallField>) => void;
  write: (months: Months, compared: Reconciliation | undefined) => void;
  /** Absent where the records are not in this workbook. */
  jump: ((row: number) => void) | undefined;
}

function whyStale(calls: CountedCalls, settings: CallsForm): string | undefined {
  if (calls.isEdited) return "The records' cells have changed since this count.";
  const isSame = JSON.stringify(calls.settings) === JSON.stringify(settings);
  return isSame ? undefined : "The settings have changed since this count.";
}

export function useCalls(): CallsWork {
  const pane = usePane();
  const { workbook, pick } = pane;
  const { invoice, calls, update } = useOpenChecks();
  const action = useAction();
  const [chosen, setChosen] = useState<Partial<CallsForm>>({});
  const billed = invoice?.isInvented ? undefined : invoice?.check?.bills[0]?.state;
  const usual = { state: billed ?? pick?.state ?? "", timeZone: "", ...AS_RECORDED };
  const isSample = calls?.source.kind === "invented";
  const settings = { ...(calls?.settings ?? usual), ...chosen };
  const cells = calls?.sheets[0]?.area;
  useEdits(cells);

  async function count(request: CallsRequest, monitor: Monitor): Promise<CountedCalls> {
    const counted = await countSource(workbook, request, monitor);
    update({ calls: counted });
    return counted;
  }

  return {
    action,
    calls,
    settings,
    stale: calls && whyStale(calls, settings),
    change: (fields) => setChosen({ ...chosen, ...fields }),
    open: (find) =>
      action.run(async (monitor) => {
        await count({ source: await find(), settings }, monitor);
      }, COUNTING),
    openFiles: (files) =>
      action.run(async (monitor) => {
        const [first, ...rest] = files as [File, ...File[]];
        const name = rest.length > 0 ? `${first.name} and ${rest.length} more` : first.name;
        await count({ source: { ...fileSource(first), name }, files, settings }, monitor);
      }, COUNTING),
    answer: (fields) =>
      action.run(async (monitor) => {
        if (calls) await count({ ...calls, settings: { ...settings, ...fields } }, monitor);
        setChosen({ ...chosen, ...fields });
      }, COUNTING),
    openSample: () =>
      action.run(async (monitor) => {
        const source = await sampleCalls(stage(monitor, 0, 0.2));
        await count({ source, settings: { ...usual, state: SAMPLE_STATE } }, stage(monitor, 0.2, 1));
        setChosen({});
        if (invoice?.isInvented ?? true) update({ invoice: await checkSample(pane) });
      }, COUNTING),
    close: () => {
      update({ calls: undefined });
      setChosen(({ state, timeZone }) => ({ ...(state && { state }), ...(timeZone && { timeZone }) }));
      action.dismiss();
    },
    countAgain: (fields) =>
      action.run(async (monitor) => {
        if (calls) await count({ ...calls, settings, ...fields }, monitor);
      }, COUNTING),
    correct: (corrections) =>
      action.run(async (monitor): Promise<Outcome | undefined> => {
        const counted = calls && (await count({ ...calls, settings, corrections }, monitor));
        if (!counted || isSample) return undefined;
        const failure = await updateMemory(workbook, "ratebook.calls", (memory) =>
          withLayout(memory, counted.view.header, corrections, CALL_FIELD_NAMES),
        );
        return failure ? { tone: "warning", text: failure } : undefined;
      }, COUNTING),
    write: (months, compared) =>
      action.run(async (monitor) => {
        if (!calls?.totals) return undefined;
        const first = await addSheet(workbook, callsSheet(calls.source.name, calls.totals, months), monitor);
        const names = compared
          ? [first, await addSheet(workbook, { ...usageSheet(compared), name: "Billed against measured" }, monitor)]
          : [first];
        await showSheet(workbook, first);
        return `The results are on ${listOf(names, "and")}.`;
      }, "Writing the results…"),
    jump: cells && ((row) => action.run(() => workbook.select({ ...cells, row: row - 1, rows: 1 }))),
  };
}
