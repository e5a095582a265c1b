// The workbook as the browser keeps it between visits.
import type { IWorkbookData } from "@univerjs/presets";
import { createStore, del, get, set } from "idb-keyval";

const VERSION = 1;
const KEY = "workbook";
const LEAST_WAIT_MS = 250;
/** A large workbook is copied less often, so that copying never takes more than this share of the time. */
const BUSY_SHARE = 0.1;

export interface KeptWorkbook {
  book: Partial<IWorkbookData>;
  /** As JSON, by key. */
  settings: Record<string, string>;
}

export type Keeping = "kept" | "unsaved" | "other tab" | "later release" | "refused";

export const KEEPING_TEXTS: Readonly<Record<Keeping, string>> = {
  kept: "Saved in this browser. Nothing is uploaded.",
  unsaved: "Saving in this browser…",
  "other tab": "Not saved, because another tab has this workbook open. Close this tab, or close that one and reload.",
  "later release": "Not saved, because this browser holds a workbook from a later Ratebook, which is left as it is.",
  refused: "Not saved, because the browser refused. Download the workbook before you close this tab.",
};

const STORE = createStore("ratebook", "kept");

/** Two tabs would overwrite each other's work, so only the first one saves. A reload frees the lock a moment late. */
function isFirstTab(): Promise<boolean> {
  if (!("locks" in navigator)) return Promise.resolve(true);
  return new Promise((resolve) => {
    const hold = (): Promise<never> => new Promise(() => resolve(true));
    navigator.locks
      .request("ratebook workbook", { signal: AbortSignal.timeout(1_000) }, hold)
      .catch(() => resolve(false));
  });
}

export class Keeper {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private changes = 0;
  private wait = LEAST_WAIT_MS;
  private copy: (() => KeptWorkbook) | undefined;

  private constructor(
    /** What the last visit left. */
    readonly found: KeptWorkbook | undefined,
    private state: Keeping,
    private readonly maySave: boolean,
    private readonly show: (state: Keeping) => void,
  ) {}

  static async open(show: (state: Keeping) => void): Promise<Keeper> {
    try {
      const isFirst = await isFirstTab();
      const found = await get<KeptWorkbook & { version: number }>(KEY, STORE);
      if (found && found.version !== VERSION) return new Keeper(undefined, "later release", false, show);
      return new Keeper(found, isFirst ? "kept" : "other tab", isFirst, show);
    } catch {
      return new Keeper(undefined, "refused", false, show);
    }
  }

  /** From now on, each change is saved. */
  start(copy: () => KeptWorkbook): void {
    this.show(this.state);
    if (!this.maySave) return;
    this.copy = copy;
    document.addEventListener("visibilitychange", () => this.timer && void this.save());
    window.addEventListener("beforeunload", (event) => {
      if (!this.copy || this.state === "kept") return;
      void this.save();
      event.preventDefault();
    });
  }

  changed(): void {
    if (!this.copy) return;
    this.changes++;
    if (this.state === "kept") this.enter("unsaved");
    this.timer ??= setTimeout(() => void this.save(), this.wait);
  }

  /** False where another tab would save its own copy again. */
  async erase(): Promise<boolean> {
    if (this.state === "other tab") return false;
    this.copy = undefined;
    await del(KEY, STORE);
    return true;
  }

  private async save(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.copy) return;
    const [began, { changes }] = [performance.now(), this];
    try {
      await set(KEY, { version: VERSION, ...this.copy() }, STORE);
      if (this.changes === changes) this.enter("kept");
    } catch {
      this.enter("refused");
    }
    this.wait = Math.max(LEAST_WAIT_MS, (performance.now() - began) / BUSY_SHARE);
  }

  private enter(state: Keeping): void {
    this.show((this.state = state));
  }
}
