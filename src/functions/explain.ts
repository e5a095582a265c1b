import type { Catalog } from "../catalog/catalog";
import { CATALOG } from "../catalog/embedded";
import { isEmpty } from "../values/cell";
import { badInput } from "../values/errors";
import { Trace, type WorkingLine } from "../values/trace";
import type { Argument, Result, WorksheetFunction } from "./declaration";
import { evaluate } from "./evaluate";
import { asGrid } from "./parameters";

export interface Explanation {
  /** Inputs and steps in their order, then sources, then caveats. */
  working: WorkingLine[];
  result: Result;
}

const PLACE: Record<WorkingLine["kind"], number> = { input: 0, step: 0, rounding: 0, source: 1, caveat: 2 };

/** Runs the function once, and returns that very run's working with its result. */
export function explain(
  fn: WorksheetFunction,
  args: readonly Argument[],
  catalog: Catalog = CATALOG,
): Explanation | Promise<Explanation> {
  const trace = new Trace();
  const finish = (result: Result): Explanation => {
    trace.source(`Ratebook catalog ${catalog.version}`);
    return { working: trace.lines.sort((a, b) => PLACE[a.kind] - PLACE[b.kind]), result };
  };
  const { length } = fn.parameters;
  if (args.slice(length).some((extra) => !asGrid(extra).flat().every(isEmpty))) {
    return finish([[badInput(`${fn.id} takes at most ${length} arguments, and was given ${args.length}.`)]]);
  }
  const result = evaluate(fn, args, { catalog, trace });
  return Array.isArray(result) ? finish(result) : result.then(finish);
}
