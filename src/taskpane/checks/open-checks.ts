// What the Invoice and Calls screens know, kept where each can see the other's.
import { useEffect, useState } from "preact/hooks";
import { usePane } from "../context";
import type { Area, Workbook } from "../../workbook/workbook";
import type { CountedCalls } from "../calls/count";
import { type ComparisonForm, DEFAULT_COMPARISON } from "../calls/compare";
import type { CheckedInvoice } from "../bills/check";

export interface OpenChecks {
  invoice?: CheckedInvoice | undefined;
  calls?: CountedCalls | undefined;
  form: ComparisonForm;
}

class ChecksStore {
  checks: OpenChecks = { form: DEFAULT_COMPARISON };
  readonly listeners = new Set<(checks: OpenChecks) => void>();

  /** Marks whichever side is still the one that was read from these cells. */
  readonly noteEdit = (cells: Area): void => {
    const { invoice, calls } = this.checks;
    if (invoice?.sheet.area === cells) this.update({ invoice: { ...invoice, isEdited: true } });
    if (calls?.sheets[0]?.area === cells) this.update({ calls: { ...calls, isEdited: true } });
  };

  readonly update = (change: Partial<OpenChecks>): void => {
    this.checks = { ...this.checks, ...change };
    for (const listener of this.listeners) listener(this.checks);
  };
}

const stores = new WeakMap<Workbook, ChecksStore>();

export function useOpenChecks(): OpenChecks & Pick<ChecksStore, "update" | "noteEdit"> {
  const { workbook } = usePane();
  const store = stores.get(workbook) ?? new ChecksStore();
  stores.set(workbook, store);
  const [, setSeen] = useState(store.checks);
  useEffect(() => {
    store.listeners.add(setSeen);
    setSeen(store.checks);
    return () => void store.listeners.delete(setSeen);
  }, [store]);
  return { ...store.checks, update: store.update, noteEdit: store.noteEdit };
}
