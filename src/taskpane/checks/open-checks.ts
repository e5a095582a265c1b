// What the Bills and Calls screens know, kept where each can see the other's.
import { useEffect, useState } from "preact/hooks";
import { usePane } from "../context";
import type { Area, Workbook } from "../../workbook/workbook";
import type { CountedCalls } from "../calls/count";
import { type ComparisonForm, DEFAULT_COMPARISON } from "../calls/compare";
import { cellsOf } from "../bills/inputs";
import type { OpenBills } from "../bills/reviewing";

export interface OpenChecks {
  invoice?: OpenBills | undefined;
  calls?: CountedCalls | undefined;
  form: ComparisonForm;
}

class ChecksStore {
  checks: OpenChecks = { form: DEFAULT_COMPARISON };
  readonly listeners = new Set<(checks: OpenChecks) => void>();

  /** Marks whichever side is still the one that was read from these cells. */
  readonly noteEdit = (cells: Area): void => {
    const { invoice, calls } = this.checks;
    if (invoice && cellsOf(invoice.inputs)?.area === cells) this.update({ invoice: { ...invoice, isEdited: true } });
    if (calls?.sheets[0]?.area === cells) this.update({ calls: { ...calls, isEdited: true } });
  };

  /** Changes the bills as they stand, which may be later than the caller's last render. */
  readonly amendBills = (change: (bills: OpenBills) => Partial<OpenBills>): void => {
    const { invoice } = this.checks;
    if (invoice) this.update({ invoice: { ...invoice, ...change(invoice) } });
  };

  readonly update = (change: Partial<OpenChecks>): void => {
    this.checks = { ...this.checks, ...change };
    for (const listener of this.listeners) listener(this.checks);
  };
}

const stores = new WeakMap<Workbook, ChecksStore>();

export function useOpenChecks(): OpenChecks & Pick<ChecksStore, "update" | "noteEdit" | "amendBills"> {
  const { workbook } = usePane();
  const store = stores.get(workbook) ?? new ChecksStore();
  stores.set(workbook, store);
  const [, setSeen] = useState(store.checks);
  useEffect(() => {
    store.listeners.add(setSeen);
    setSeen(store.checks);
    return () => void store.listeners.delete(setSeen);
  }, [store]);
  return { ...store.checks, update: store.update, noteEdit: store.noteEdit, amendBills: store.amendBills };
}
