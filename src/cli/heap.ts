import { getHeapStatistics, setFlagsFromString } from "node:v8";

const LARGE_BYTES = 250 * 2 ** 20;
const WATCH_MS = 200;

/** A long invoice is held whole, and V8 would let garbage pile up to several times its size. A short one is spared the cost. */
export function holdHeapDown(): void {
  const watch = setInterval(() => {
    if (getHeapStatistics().used_heap_size < LARGE_BYTES) return;
    setFlagsFromString("--heap-growing-percent=15");
    clearInterval(watch);
  }, WATCH_MS).unref();
}
