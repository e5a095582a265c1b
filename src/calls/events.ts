// Records in which a row is one event of a call: a SIP request, or an accounting start or stop.
import type { Cell, Grid } from "../values/cell";
import { memoize } from "../values/memoize";
import type { RecordCells } from "./cells";
import type { CallColumns } from "./column-names";

export type EventRole = "attempt" | "answer" | "end" | "other";

const WORDS = {
  start: /^(?:start|begin|setup)$/,
  answer: /^(?:invite|answer(?:ed)?|connect(?:ed)?)$/,
  end: /^(?:bye|stop|end(?:ed)?|hangup|disconnect(?:ed)?|release)$/,
  attempt: /^(?:attempt|failed)$/,
  other: /^(?:ack|cancel|update|info|refer|prack|notify|options|register|alive|inter(?:im.*|mediate)|ring(?:ing)?)$/,
};

const wordOf = memoize((cell: Cell) => {
  const word = String(cell)
    .toLowerCase()
    .replace(/[^a-z]/g, "")
    .replace(/^(?:call|channel)/, "");
  return Object.entries(WORDS).find(([, pattern]) => pattern.test(word))?.[0] as keyof typeof WORDS | undefined;
});

export function isEventWord(cell: Cell): boolean {
  return wordOf(cell) !== undefined;
}

/** Undefined for a row that names no event that is known. */
export function eventReader(
  columns: CallColumns,
  rows: Grid,
): ((cells: RecordCells) => EventRole | undefined) | undefined {
  const { event, status = -1 } = columns;
  if (event === undefined) return undefined;
  // Accounting starts at the answer, unless the answer is an event of its own.
  const start = rows.some((row) => wordOf(row[event] ?? null) === "answer") ? "attempt" : "answer";
  return (cells) => {
    const word = wordOf(cells.cell(event));
    if (word === "start") return start;
    return word === "answer" && /^[13-6]\d\d$/.test(String(cells.cell(status))) ? "attempt" : word;
  };
}
