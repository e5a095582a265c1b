// What the Invoice and Calls screens know, kept where each can see the other's.
import { useEffect, useState } from "preact/hooks";
import { usePane } from "../context";
import type { Area, Workbook } from "../workbook";
import type { CountedCalls } from "./calls";
import { type ComparisonForm, DEFAULT_COMPARISON } from "./comparison";
import type { CheckedInvoice } from "./invoice";

export interface Session {
  invoice?: CheckedInvoice | undefined;
  calls?: CountedCalls | undefined;
  form: ComparisonForm;
}

class SessionStore {
  session: Session = { form: DEFAULT_COMPARISON };
  readonly listeners = new Set<(session: Session) => void>();

  /** Marks whichever side is still the one that was read from these cells. */
  readonly noteEdit = (cells: Area): void => {
    const { invoice, calls } = this.session;
    if (invoice?.sheet.area === cells) this.update({ invoice: { ...invoice, isEdited: true } });
    if (calls?.sheets[0]?.area === cells) this.update({ calls: { ...calls, isEdited: true } });
  };

  readonly update = (change: Partial<Session>): void => {
    this.session = { ...this.session, ...change };
    for (const listener of this.listeners) listener(this.session);
  };
}

const stores = new WeakMap<Workbook, SessionStore>();

export function useSession(): Session & Pick<SessionStore, "update" | "noteEdit"> {
  const { workbook } = usePane();
  const store = stores.get(workbook) ?? new SessionStore();
  stores.set(workbook, store);
  const [, setSeen] = useState(store.session);
  useEffect(() => {
    store.listeners.add(setSeen);
    setSeen(store.session);
    return () => void store.listeners.delete(setSeen);
  }, [store]);
  return { ...store.session, update: store.update, noteEdit: store.noteEdit };
}
