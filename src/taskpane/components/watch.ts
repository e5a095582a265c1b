import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { describeFailure } from "../failure";
import { isEditing, type Workbook, type WorkbookEvent } from "../../workbook/workbook";

/** A paste or a held arrow key sends many events; one reading answers them all. */
const SETTLE_MS = 80;

export interface Watched<T> {
  /** The last good reading. */
  value?: T;
  failure?: string;
  refresh: () => Promise<void>;
}

/** Typing in a cell is no failure, so a reading waits for its end, unless a later one has taken its place. */
async function betweenEdits<T>(
  workbook: Workbook,
  read: (workbook: Workbook) => Promise<T>,
  isWanted: () => boolean,
): Promise<T> {
  for (;;) {
    try {
      return await read(workbook);
    } catch (error) {
      if (!isEditing(error)) throw error;
      await workbook.editingEnded();
      if (!isWanted()) throw error;
    }
  }
}

/**
 * Reads now and after each event of these kinds, and after any event while the last reading failed.
 * `read` must not write, which would erase Undo. It and `kinds` must keep their identity. Without kinds it rests.
 */
export function useWatched<T>(
  workbook: Workbook,
  read: (workbook: Workbook) => Promise<T>,
  kinds: readonly WorkbookEvent["kind"][] | undefined,
): Watched<T> {
  const [state, setState] = useState<Omit<Watched<T>, "refresh">>({});
  const readings = useRef({ latest: 0, failed: false }).current;

  const refresh = useCallback(async () => {
    const turn = ++readings.latest;
    const next = await betweenEdits(workbook, read, () => turn === readings.latest).then(
      (value) => ({ value, failure: undefined }),
      (error: unknown) => ({ failure: describeFailure(error) }),
    );
    if (turn !== readings.latest) return;
    readings.failed = next.failure !== undefined;
    setState((last) => ({ ...last, ...next }));
  }, [workbook, read, readings]);

  useEffect(() => {
    if (!kinds) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    void refresh();
    const stop = workbook.subscribe(({ kind }) => {
      if (!kinds.includes(kind) && !readings.failed) return;
      clearTimeout(timer);
      timer = setTimeout(() => void refresh(), SETTLE_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [workbook, refresh, kinds, readings]);

  return { ...state, refresh };
}
