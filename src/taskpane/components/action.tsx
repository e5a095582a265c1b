import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Monitor } from "../../values/pause";
import { describeFailure } from "../failure";
import { Message, type MessageTone } from "./message";
import { Progress } from "./progress";

export interface Outcome {
  tone: MessageTone;
  text: string;
  actions?: ComponentChildren;
}

/** Text that it resolves to is shown as its success. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most work has nothing to say
type Work = (monitor: Monitor) => Promise<string | Outcome | void>;

export interface Action {
  /** Does nothing while earlier work runs. If the work lasts, `label` heads a bar with Cancel. */
  run: (work: Work, label?: string) => void;
  busy: boolean;
  progress: { label: string; done: number } | undefined;
  outcome: Outcome | undefined;
  cancel: () => void;
  dismiss: () => void;
}

/** Quicker work shows no bar, which would only flash. */
const QUIET_MS = 250;
const WORKING = "Working…";

/** Runs work on the workbook. `<ActionStatus>` shows its progress, then its result or failure. */
export function useAction(): Action {
  const running = useRef<AbortController>();
  const [state, setState] = useState<Partial<Pick<Action, "busy" | "progress" | "outcome">>>({});

  async function start(work: Work, label: string): Promise<void> {
    const { signal } = (running.current = new AbortController());
    let outcome: Outcome | undefined;
    const started = performance.now();
    let latest = 0;
    const onProgress = (done: number): void => {
      latest = done;
      if (performance.now() - started >= QUIET_MS) setState({ busy: true, progress: { label, done } });
    };
    // Work that waits on a slow file reports nothing, and must still offer Cancel.
    const timer =
      label === WORKING
        ? undefined
        : setTimeout(() => setState({ busy: true, progress: { label, done: latest } }), QUIET_MS);
    setState({ busy: true });
    try {
      const result = await work({ signal, onProgress });
      outcome = typeof result === "string" ? { tone: "success", text: result } : (result ?? undefined);
    } catch (error) {
      outcome = signal.aborted ? { tone: "info", text: "Cancelled." } : { tone: "error", text: describeFailure(error) };
    }
    clearTimeout(timer);
    running.current = undefined;
    setState({ outcome });
  }

  return {
    run(work, label = WORKING) {
      if (!running.current) void start(work, label);
    },
    busy: state.busy ?? false,
    progress: state.progress,
    outcome: state.outcome,
    cancel: () => running.current?.abort(),
    dismiss: () => setState((current) => ({ ...current, outcome: undefined })),
  };
}

/** Put it last in a screen: it then stays in sight at the foot of the pane. */
export function ActionStatus({ action: { progress, outcome, cancel, dismiss } }: { action: Action }): JSX.Element {
  return (
    <div class="outcome" role="status">
      {progress && <Progress {...progress} onCancel={cancel} />}
      {outcome && (
        <Message tone={outcome.tone} actions={outcome.actions} onDismiss={dismiss}>
          {outcome.text}
        </Message>
      )}
    </div>
  );
}
