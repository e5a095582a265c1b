// A typeset table may name a group's jurisdiction or traffic once, halfway down the group's rows.
import type { Cell } from "../../values/cell";

/** The lines in runs, each of which ends where a description comes round again. */
function runsOf(lines: readonly Cell[][], descriptionAt: number): Cell[][][] {
  const runs: Cell[][][] = [];
  let seen = new Set<Cell | undefined>();
  for (const row of lines) {
    if (runs.length === 0 || seen.has(row[descriptionAt])) {
      runs.push([]);
      seen = new Set();
    }
    seen.add(row[descriptionAt]);
    runs.at(-1)?.push(row);
  }
  return runs;
}

/** Gives every line its group's value, where the first line has none and each run has exactly one. */
export function spreadCentred(lines: readonly Cell[][], column: number, descriptionAt: number): void {
  if (lines[0]?.[column] !== "") return;
  const runs = runsOf(lines, descriptionAt).map((rows) => ({ rows, values: rows.flatMap((row) => row[column] || []) }));
  if (runs.length < 2 || runs.some(({ values }) => values.length !== 1)) return;
  for (const { rows, values } of runs) for (const row of rows) row[column] = values[0] ?? "";
}
