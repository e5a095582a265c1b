import type { Monitor } from "../values/pause";

/** The monitor for the part of some work that runs between two shares of it. */
export function stage({ signal, onProgress }: Monitor, from: number, to: number): Monitor {
  return { signal, onProgress: (done) => onProgress?.(from + (to - from) * done) };
}
