import type { Monitor } from "../values/pause";

const QUIET_MS = 1_000;
const CLEAR_LINE = "\r\x1b[K";
/** A log gets a line for each tenth, where a terminal's one line is rewritten for each percent. */
const LOG_STEP = 10;

/** Runs work, and shows its progress on stderr once it has taken more than a second. */
export async function withProgress<Result>(
  label: string,
  work: (monitor: Monitor) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  const started = performance.now();
  const step = stderr.isTTY ? 1 : LOG_STEP;
  let shown = -1;
  const onProgress = (done: number): void => {
    const percent = Math.floor((done * 100) / step) * step;
    if (percent <= shown || performance.now() - started < QUIET_MS) return;
    shown = percent;
    stderr.write(stderr.isTTY ? `${CLEAR_LINE}${label}: ${percent}%` : `${label}: ${percent}%\n`);
  };
  try {
    return await work({ onProgress });
  } finally {
    if (stderr.isTTY && shown >= 0) stderr.write(CLEAR_LINE);
  }
}
