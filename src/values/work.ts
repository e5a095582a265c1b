import { checkpoint, type Monitor } from "./pause";

/** Long work that yields the share it has done, often enough to be paused. */
export type Work<Result> = Generator<number, Result, void>;

const ROWS_IN_STEP = 256;
const SLICE_MS = 40;

function runSlice<Result>(work: Work<Result>): IteratorResult<number, Result> {
  const end = Date.now() + SLICE_MS;
  let step = work.next();
  while (!step.done && Date.now() < end) step = work.next();
  return step;
}

async function runRest<Result>(work: Work<Result>, done: number, monitor?: Monitor): Promise<Result> {
  let step: IteratorResult<number, Result> = { value: done };
  while (!step.done) {
    await checkpoint(step.value, monitor);
    step = runSlice(work);
  }
  return step.value;
}

/** Runs work in slices. The result is a promise only when there is more than one. */
export function inSlices<Result>(work: Work<Result>, monitor?: Monitor): Result | Promise<Result> {
  const step = runSlice(work);
  return step.done ? step.value : runRest(work, step.value, monitor);
}

/** Visits each index, as the part of some work that runs between two shares of it. */
export function* eachIndex(
  [first, end]: readonly [number, number],
  [before, after]: readonly [number, number],
  visit: (index: number) => void,
): Work<void> {
  for (let start = first; start < end; start += ROWS_IN_STEP) {
    if (start > first) yield before + ((after - before) * start) / end;
    const stop = Math.min(end, start + ROWS_IN_STEP);
    for (let index = start; index < stop; index++) visit(index);
  }
}
