// Makes one call of its several rows. Time that two rows share counts once.
import { ANSWERS, type Call, DECLINED, ENDS, EVENT } from "./call";
import { elapsed, type Fault } from "./columns";

type Span = readonly [from: number, to: number];

function covered(spans: Span[]): number {
  let [total, reached] = [0, -Infinity];
  for (const [from, to] of spans.sort((one, other) => one[0] - other[0])) {
    total += Math.max(0, to - Math.max(from, reached));
    reached = Math.max(reached, to);
  }
  return total;
}

/** The row whose numbers the network saw. Those of an end event are swapped when the called party hangs up. */
function rank({ flags, calling, called, talk, otherKey }: Call): number {
  const numbers = Math.sign(calling) + Math.sign(called);
  return (numbers && !(flags & ENDS) ? 16 : 0) + numbers * 4 + (talk || flags & ANSWERS ? 2 : 0) + Math.sign(otherKey);
}

/** From each answer to the next end. An answer that repeats, as when a call is put on hold, changes nothing. */
function talkBetweenEvents(rows: readonly Call[]): number | Fault {
  const events = [...rows].sort((one, other) => one.began - other.began || (one.flags & ENDS) - (other.flags & ENDS));
  let [talk, answered]: (number | undefined)[] = [];
  for (const { flags, began } of events) {
    if (flags & ANSWERS) answered ??= began;
    else if (flags & ENDS && answered !== undefined) {
      const length = elapsed(answered - (talk ?? 0), began, "answer");
      if (typeof length === "string") return length;
      [talk, answered] = [length, undefined];
    }
  }
  if (talk !== undefined) return talk;
  if (answered !== undefined) return "The call was answered, and the records hold no end for it.";
  return rows.every(({ flags }) => flags & ENDS) ? "The call ends here, and the records hold no start for it." : 0;
}

/** Changes one of the rows to stand for them all. */
export function oneCall(rows: readonly Call[]): Call | Fault {
  const call = rows.reduce((best, row) => (rank(row) > rank(best) ? row : best));
  const began = Math.min(...rows.map((row) => row.began));
  const attempts = rows.map((row): Span => [row.began, row.began + row.seizure]);
  const talking = rows.filter(({ flags }) => !(flags & DECLINED));
  const talk =
    call.flags & EVENT
      ? talkBetweenEvents(rows)
      : covered(talking.map((row) => [row.began + row.seizure - row.talk, row.began + row.seizure]));
  if (typeof talk === "string") return talk;
  const seizure = call.flags & EVENT ? Math.max(...attempts.map(([, to]) => to)) - began : covered(attempts);
  return Object.assign(call, { began, talk, seizure });
}
