// Finds the rows that belong to one call: linked legs, rung agents, conference rows, start and end events.
import { Call, CALL_WORDS, EVENT, KEY_WORD, KIND, PAIRED } from "./call";
import { ROUNDED } from "./fields/phone-numbers";
import { CALL_TRAFFIC, JURISDICTIONS } from "./totals";

/** A switch writes a call's rows near each other, so only this many are kept in mind. */
const WINDOW = 1 << 18;
const SLOT = WINDOW - 1;
const HEADS = 1 << 18;
/** Identifiers are used again, so rows that are further apart in time than this are two calls. */
const APART_MS = 300_000;
/** These two bound the work where a column gives many calls one identifier. */
const MOST_STEPS = 32;
const MOST_ROWS = 500;
const ALONE = -1;
const TERMINATING = CALL_TRAFFIC.indexOf("terminating") * JURISDICTIONS.length;

const headOf = (key: number): number => (key & (HEADS - 1)) * 2;

/** Two whole numbers that differ, or two directions, are two calls to the carrier, whatever tied them in the switch. */
function conflicts(one: Call, other: Call): boolean {
  const differs = (field: "calling" | "called"): boolean => {
    return one[field] > ROUNDED && other[field] > ROUNDED && one[field] !== other[field];
  };
  const isTerminating = ({ flags }: Call): boolean => (flags & KIND) >= TERMINATING;
  return differs("calling") || differs("called") || isTerminating(one) !== isTerminating(other);
}

function isNear(one: Call, other: Call): boolean {
  return one.began <= other.began + other.seizure + APART_MS && other.began <= one.began + one.seizure + APART_MS;
}

function belongs(call: Call, rows: readonly Call[]): boolean {
  if (call.flags & EVENT) return true;
  return (
    rows.some((row) => isNear(call, row)) && (!!(call.flags & PAIRED) || !rows.some((row) => conflicts(call, row)))
  );
}

/** Holds the latest rows in a ring, with hash chains over their keys, and hands on each call as it leaves. */
export class LegFinder {
  private readonly words = new Float64Array(WINDOW * CALL_WORDS);
  /** For each row, the serial number of its call's first row. */
  private readonly leaders = new Int32Array(WINDOW);
  /**
   * For each chain, its latest entry and a bit for each key in it, which spares most walks. An entry is twice a row's
   * serial number, plus 1 for its other key. Serial numbers start at 1.
   */
  private readonly heads = new Int32Array(HEADS * 2);
  private readonly earlier = new Int32Array(WINDOW * 2);
  private readonly calls = new Map<number, Call[]>();
  private readonly leaving = new Call();
  private oldest = 1;
  private next = 1;

  constructor(private readonly sink: { one: (call: Call) => void; several: (rows: Call[]) => void }) {}

  /** Each chain is a cache miss. Fetched together before their rows are added, the misses overlap. */
  fetch(words: Float64Array, first: number, end: number): number {
    let sum = 0;
    for (let at = first; at < end; at++)
      sum |= this.heads[headOf(words[at * CALL_WORDS + KEY_WORD] as number)] as number;
    return sum;
  }

  add(call: Call): void {
    if (this.next - this.oldest === WINDOW) this.release();
    const serial = this.next++;
    const slot = serial & SLOT;
    call.write(this.words, slot);
    this.leaders[slot] = ALONE;
    if (call.key) this.link(call, call.key, serial * 2);
    if (call.otherKey) this.link(call, call.otherKey, serial * 2 + 1);
  }

  private link(call: Call, key: number, own: number): void {
    const { heads } = this;
    const head = headOf(key);
    const bit = 1 << (key >>> 27);
    let entry = (this.earlier[own & (WINDOW * 2 - 1)] = heads[head] as number);
    const bits = entry >> 1 >= this.oldest ? (heads[head + 1] as number) : 0;
    heads[head] = own;
    heads[head + 1] = bits | bit;
    if (!(bits & bit)) return;
    for (let step = 0; entry >> 1 >= this.oldest && step < MOST_STEPS; step++) {
      const isSame = this.words[((entry >> 1) & SLOT) * CALL_WORDS + KEY_WORD + (entry & 1)] === key;
      // Where legs name each other, a record's own identifier says nothing of its call.
      const isTie = isSame && entry >> 1 !== own >> 1 && (!(call.flags & PAIRED) || ((entry | own) & 1) === 1);
      if (isTie && this.join(own >> 1, entry >> 1)) return;
      entry = this.earlier[entry & (WINDOW * 2 - 1)] as number;
    }
  }

  private join(serial: number, other: number): boolean {
    const { leaders, words } = this;
    if (leaders[serial & SLOT] !== ALONE) return true;
    const leader = leaders[other & SLOT] === ALONE ? other : (leaders[other & SLOT] as number);
    if (leader < this.oldest) return false;
    const rows = this.calls.get(leader) ?? [new Call().read(words, leader & SLOT)];
    const call = new Call().read(words, serial & SLOT);
    if (rows.length === MOST_ROWS || !belongs(call, rows)) return false;
    rows.push(call);
    this.calls.set(leader, rows);
    leaders[serial & SLOT] = leaders[leader & SLOT] = leader;
    return true;
  }

  private release(): void {
    const serial = this.oldest++;
    const leader = this.leaders[serial & SLOT];
    if (leader === ALONE) this.sink.one(this.leaving.read(this.words, serial & SLOT));
    else if (leader === serial) {
      this.sink.several(this.calls.get(serial) ?? []);
      this.calls.delete(serial);
    }
  }

  finish(): void {
    while (this.oldest < this.next) this.release();
  }
}
