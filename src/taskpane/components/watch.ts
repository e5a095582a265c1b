import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { describeFailure } from "../failure";
import type { Workbook, WorkbookEvent } from "../../workbook/workbook";

/** A paste or a held arrow key sends many events; one reading answers them all. */
const SETTLE_MS = 80;

export interface Watched<T> {
  /** The last good reading. */
  value?: T;
  failure?: string;
  refresh: () => Promise<void>;
}

/**
 * Reads now and after each event of these kinds, and after any event while the last reading failed.
 * `read` and `kinds` must keep their identity. Without kinds it rests.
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
    const next = await read(workbook).then(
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
