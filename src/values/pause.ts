/** Lets the host paint and answer. Excel restarts an add-in that blocks for five seconds. */
export function pause(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") {
      setTimeout(resolve);
      return;
    }
    // A hidden pane's timers are slowed to one a second; messages are not.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** How the caller of long work follows it and stops it. */
export interface Monitor {
  /** The share that is done, from 0 to 1. */
  onProgress?: (done: number) => void;
  signal?: AbortSignal;
}

/** Between two slices of long work: reports, pauses, and throws the signal's reason once it is cancelled. */
export async function checkpoint(done: number, monitor?: Monitor): Promise<void> {
  monitor?.onProgress?.(done);
  await pause();
  monitor?.signal?.throwIfAborted();
}

/** The monitor for the part of some work that runs between two shares of it. */
export function stage(monitor: Monitor | undefined, from: number, to: number): Monitor {
  return { signal: monitor?.signal, onProgress: (done) => monitor?.onProgress?.(from + (to - from) * done) };
}
