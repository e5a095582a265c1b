// Opening and checking bills, and the decisions that move their claims.
import { useRef } from "preact/hooks";
import type { Finding, Question } from "../../audit/finding";
import { INVOICE_COLUMNS } from "../../bills/columns";
import type { Review } from "../../review/review";
import type { Row } from "../../values/cell";
import { badInput } from "../../values/errors";
import type { Cents } from "../../values/money";
import { type Monitor, stage } from "../../values/pause";
import { comparisonOptions, sidesOf } from "../calls/compare";
import { type Meanings, type Memory, updateMemory, withLayout, withMeanings } from "../checks/memory";
import { useOpenChecks } from "../checks/open-checks";
import { isAsRead, type Source } from "../checks/source";
import { useEdits } from "../checks/use-edits";
import { type Action, type Outcome, useAction } from "../components";
import { usePane } from "../context";
import { useRegister } from "../register/use-register";
import { keptText, renewBillSheets } from "./bill-sheets";
import { type BillRequest, checkInputs, type FileCorrections, whyStale } from "./check";
import { cellsOf, type Input, readInput, withSources } from "./inputs";
import { type Decisions, type OpenBills, record, reviewBills, unreviewed } from "./reviewing";
import { changeStored, readStored } from "./stored";

export type ReviewedBills = OpenBills & { review: Review };

export interface BillsWork {
  action: Action;
  bills: OpenBills | undefined;
  stale: string | undefined;
  /** The bills as they stand now. Nothing is written or sent from a check that is out of date. */
  current: (monitor: Monitor) => Promise<ReviewedBills>;
  open: (find: () => Promise<Source[]>) => void;
  unlock: (input: Input, password: string) => void;
  /** One input, or else all. */
  close: (input?: Input) => void;
  checkAgain: (change?: Pick<BillRequest, "given">) => void;
  /** Takes in the Calls screen's records, and writes nothing. */
  followCalls: () => void;
  correct: (file: string, header: Row, corrections: FileCorrections) => void;
  mean: (changes: Meanings) => void;
  answer: (question: Question, answer: string | undefined) => void;
  leaveOut: (finding: Finding, isLeftOut: boolean) => void;
  setMinimum: (minimum: Cents) => void;
}

const CHECKING = "Checking the bills…";

export function useBills(): BillsWork {
  const pane = usePane();
  const { workbook } = pane;
  const { invoice: bills, calls, form, update, amendBills } = useOpenChecks();
  const register = useRegister(false);
  const action = useAction();
  /** What went wrong beside the work itself, to be said when that is done. */
  const warning = useRef<string>();
  const stale = bills && whyStale(bills, pane);
  useEdits(bills && cellsOf(bills.inputs)?.area);

  function takeWarning(): string | undefined {
    const text = warning.current;
    warning.current = undefined;
    return text;
  }

  function run(work: (monitor: Monitor) => Promise<unknown>): void {
    action.run(async (monitor): Promise<Outcome | undefined> => {
      takeWarning();
      await work(monitor);
      const text = takeWarning();
      return text ? { tone: "warning", text } : undefined;
    }, CHECKING);
  }

  function withCalls(open: OpenBills): OpenBills {
    const sides = sidesOf(open, calls);
    if (sides && calls?.isEdited)
      throw badInput("The call records' cells have changed. Count them again on the Calls tab.");
    return { ...open, calls: sides && { ...comparisonOptions(form), totals: sides[1] } };
  }

  async function review(open: OpenBills, monitor: Monitor): Promise<OpenBills> {
    // A review marks the check's own lines, so one that was stopped halfway would leave them at odds with the claims.
    const { onProgress } = stage(monitor, 0, 0.5);
    const shown = await reviewBills(pane, withCalls(open), register.load, { onProgress });
    update({ invoice: shown });
    const entered = await record(pane, shown, register.save);
    amendBills(() => entered);
    const reviewed = { ...shown, ...entered };
    if (!reviewed.review) return reviewed;
    const sheets = await renewBillSheets(workbook, reviewed.review, stage(monitor, 0.5, 1));
    warning.current = sheets.map(keptText).find(Boolean);
    return reviewed;
  }

  /** Cells are read again each time; a file is read once. */
  async function check(
    request: BillRequest & Partial<Pick<OpenBills, "decisions" | "minimum">>,
    monitor: Monitor,
  ): Promise<OpenBills> {
    const inputs: Input[] = [];
    for (const input of request.inputs) {
      inputs.push(
        input.source.kind === "file" ? input : await readInput(workbook, input.source, [], stage(monitor, 0, 0.2)),
      );
    }
    const checked = await checkInputs(pane, { ...request, inputs }, stage(monitor, 0.2, 0.7));
    const earlier = bills?.isInvented === request.isInvented ? bills : undefined;
    const base = earlier ?? unreviewed(checked, await readStored(workbook));
    const { decisions = base.decisions, minimum = base.minimum } = request;
    return review({ ...base, ...checked, decisions, minimum }, stage(monitor, 0.7, 1));
  }

  async function refresh(open: OpenBills, monitor: Monitor): Promise<OpenBills> {
    // Not every change to cells is announced, so they are read again.
    const cells = cellsOf(open.inputs);
    const isFresh = !stale && (!cells || (await isAsRead(workbook, cells, { signal: monitor.signal })));
    return isFresh ? review(open, monitor) : check(open, monitor);
  }

  function amend(change: Partial<BillRequest>, remember: (memory: Memory) => Memory): void {
    run(async (monitor) => {
      if (!bills) return;
      await check({ ...bills, ...change }, monitor);
      if (!bills.isInvented) warning.current ??= await updateMemory(workbook, "ratebook.invoice", remember);
    });
  }

  function decide({ answers, leftOut }: Partial<Decisions>): void {
    if (!bills) return;
    const earlier = bills.decisions;
    const decisions = { answers: { ...earlier.answers, ...answers }, leftOut: { ...earlier.leftOut, ...leftOut } };
    run((monitor) => refresh({ ...bills, decisions }, monitor));
  }

  return {
    ...{ action, bills, stale },
    current: async (monitor) => {
      const open = bills && (await refresh(bills, monitor));
      if (!open?.review) throw badInput(open?.refusal ?? "Check a bill first.");
      return { ...open, review: open.review };
    },
    open: (find) =>
      run(async (monitor) => {
        const own = bills?.isInvented ? undefined : bills;
        const inputs = await withSources(workbook, own?.inputs ?? [], await find(), stage(monitor, 0, 0.5));
        await check({ inputs, isInvented: false }, stage(monitor, 0.5, 1));
      }),
    unlock: (locked, password) =>
      run(async (monitor) => {
        const input = await readInput(workbook, locked.source, [...locked.passwords, password], stage(monitor, 0, 0.5));
        if (bills)
          await check(
            { ...bills, inputs: bills.inputs.map((each) => (each === locked ? input : each)) },
            stage(monitor, 0.5, 1),
          );
      }),
    close: (input) => {
      const inputs = bills?.inputs.filter((each) => input && each !== input) ?? [];
      action.dismiss();
      if (bills && inputs.length > 0) run((monitor) => check({ ...bills, inputs }, monitor));
      else update({ invoice: undefined });
    },
    checkAgain: (change) => bills && run((monitor) => check({ ...bills, ...change }, monitor)),
    followCalls: () =>
      bills && run(async () => update({ invoice: await reviewBills(pane, withCalls(bills), register.load, {}) })),
    correct: (file, header, corrections) =>
      amend({ corrections: new Map(bills?.corrections).set(file, corrections) }, (memory) =>
        withLayout(memory, header, corrections, INVOICE_COLUMNS.fields),
      ),
    mean: (changes) =>
      amend({ meanings: withMeanings(bills?.meanings ?? {}, changes) }, (memory) => ({
        ...memory,
        descriptions: withMeanings(memory.descriptions, changes),
      })),
    answer: ({ id }, answer) => decide({ answers: { [id]: answer } }),
    leaveOut: ({ key }, isLeftOut) => decide({ leftOut: { [key]: isLeftOut } }),
    setMinimum: (minimum) =>
      run(async (monitor) => {
        if (!bills) return;
        await refresh({ ...bills, minimum }, monitor);
        if (!bills.isInvented) await changeStored(workbook, () => ({ minimum }));
      }),
  };
}
