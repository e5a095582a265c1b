import { LIMITS } from "../../limits";
import type { PdfReply, PdfRequest, PdfThread } from "./messages";
import { startThread } from "./thread";

/** Starting pdf.js costs more than reading a short bill, so a worker waits a while for the next file. */
const IDLE_MS = 5_000;

export type PdfEvent = PdfReply | { pdf: "stalled" } | { pdf: "failed"; error: Error };

class Reader {
  readonly thread: PdfThread;
  private readonly events: PdfEvent[] = [];
  private wake: (() => void) | undefined;

  constructor() {
    this.thread = startThread(
      (reply) => this.hear(reply),
      (error) => this.hear({ pdf: "failed", error }),
    );
  }

  private hear(event: PdfEvent): void {
    this.events.push(event);
    this.wake?.();
  }

  async next(signal?: AbortSignal): Promise<PdfEvent> {
    if (this.events.length === 0 && !signal?.aborted) {
      const wake = (): void => this.wake?.();
      const timer = setTimeout(wake, LIMITS.secondsForPdfPage * 1_000);
      signal?.addEventListener("abort", wake);
      await new Promise<void>((resolve) => (this.wake = resolve));
      signal?.removeEventListener("abort", wake);
      clearTimeout(timer);
    }
    signal?.throwIfAborted();
    return this.events.shift() ?? { pdf: "stalled" };
  }
}

let idle: { reader: Reader; timer: ReturnType<typeof setTimeout> } | undefined;

function takeReader(): Reader {
  const reader = idle?.reader ?? new Reader();
  clearTimeout(idle?.timer);
  idle = undefined;
  reader.thread.setIdle(false);
  return reader;
}

function keep(reader: Reader): void {
  const timer = setTimeout(() => takeReader().thread.stop(), IDLE_MS);
  // In a browser a timer is a number.
  if (typeof timer === "object") timer.unref();
  reader.thread.setIdle(true);
  idle = { reader, timer };
}

/** What the worker says about a file, to its last word. A worker that is left before then is stopped. */
export async function* converse(request: PdfRequest, signal?: AbortSignal): AsyncGenerator<PdfEvent> {
  const reader = takeReader();
  let isSound = false;
  try {
    reader.thread.send(request);
    for (let isOver = false; !isOver;) {
      const event = await reader.next(signal);
      isOver = event.pdf !== "opened" && event.pdf !== "page";
      isSound = isOver && event.pdf !== "stalled" && event.pdf !== "failed";
      yield event;
    }
  } finally {
    if (isSound && !idle) keep(reader);
    else reader.thread.stop();
  }
}
