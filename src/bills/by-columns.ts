import type { Cell, Row } from "../values/cell";

const MOST_REMEMBERED = 50_000;

type Branch = Map<Cell | undefined, unknown>;

/** Remembers what follows from some of a row's cells, which an invoice repeats on many lines. */
export function byColumns<Value extends object>(
  columns: readonly number[],
  compute: (row: Row) => Value,
): (row: Row) => Value {
  const [last = -1, ...others] = columns;
  let root: Branch = new Map();
  let count = 0;
  return (row) => {
    let branch = root;
    for (const column of others) {
      let next = branch.get(row[column]) as Branch | undefined;
      if (!next) branch.set(row[column], (next = new Map()));
      branch = next;
    }
    let value = branch.get(row[last]) as Value | undefined;
    if (!value) {
      branch.set(row[last], (value = compute(row)));
      if (++count % MOST_REMEMBERED === 0) root = new Map();
    }
    return value;
  };
}
