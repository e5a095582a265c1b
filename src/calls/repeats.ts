import type { Row } from "../values/cell";

/** Each table grows by itself, so growing never doubles the memory or holds up the runtime. */
const TABLE_BITS = 10;
const FIRST_SLOTS = 8;
const FULLEST = 0.75;
const BATCH = 256;
/** Takes a value that is read only to bring it into the cache, so that the read is not optimised away. */
const FETCHED = new Int32Array(1);

const slotOf = (table: Int32Array, second: number): number => (second << 1) & (table.length - 1);

function stirred(lane: number, multiplier: number, shift: number): number {
  const product = Math.imul(lane, multiplier);
  return product ^ (product >>> shift);
}

function mixed(lane: number): number {
  const once = Math.imul(lane ^ (lane >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Puts a pair of words in an open-addressed table, where a first word of 0 is a free slot. False if it was there. */
function insert(table: Int32Array, first: number, second: number): boolean {
  const mask = table.length - 1;
  let at = slotOf(table, second);
  for (; table[at] !== 0; at = (at + 2) & mask) if (table[at] === first && table[at + 1] === second) return false;
  table[at] = first;
  table[at + 1] = second;
  return true;
}

function doubled(table: Int32Array): Int32Array {
  const larger = new Int32Array(table.length * 2);
  for (let at = 0; at < table.length; at += 2) if (table[at]) insert(larger, table[at] ?? 0, table[at + 1] ?? 0);
  return larger;
}

/**
 * The records seen so far, as 74-bit fingerprints: 10 bits choose a table and 64 are kept in it.
 * Among ten million records, the odds that any two different ones share a fingerprint are 1 in 370 million.
 */
export class SeenRecords {
  private readonly tables: (Int32Array | undefined)[] = new Array<undefined>(2 ** TABLE_BITS).fill(undefined);
  private readonly counts = new Int32Array(2 ** TABLE_BITS);
  /** Three words for each record that waits: its table, and the two that are kept. */
  private readonly waiting = new Int32Array(BATCH * 3);
  private waitingWords = 0;

  get isFull(): boolean {
    return this.waitingWords === this.waiting.length;
  }

  /** Adds a record to the batch, by the given columns or else by all. */
  queue(row: Row, columns?: readonly number[]): void {
    let a = 0x243f6a88;
    let b = 0x13198a2e;
    let c = 0x299f31d0;
    for (let index = 0; index < (columns ?? row).length; index++) {
      const cell = row[columns ? (columns[index] ?? 0) : index];
      // An empty cell leaves no mark, so padding at the end of a row changes nothing.
      if (!cell) continue;
      const text = String(cell);
      const { length } = text;
      // A cell's words are its characters, two at a time, and then its last odd one with its position and length.
      for (let at = 1; at < length; at += 2) {
        const word = text.charCodeAt(at - 1) | (text.charCodeAt(at) << 16);
        a = stirred(a ^ word, 0x9e3779b1, 15);
        b = stirred(b ^ word, 0x85ebca77, 13);
        c = stirred(c ^ word, 0x27d4eb2f, 16);
      }
      const last = (length & 1 ? text.charCodeAt(length - 1) : 0) | (index << 16) | (length << 26);
      a = stirred(a ^ last, 0xc2b2ae3d, 14);
      b = stirred(b ^ last, 0x165667b1, 15);
      c = stirred(c ^ last, 0x9e3779b1, 13);
    }
    const { waiting } = this;
    waiting[this.waitingWords++] = mixed(a) >>> (32 - TABLE_BITS);
    waiting[this.waitingWords++] = mixed(b) || 1;
    waiting[this.waitingWords++] = mixed(c);
  }

  /** Remembers the batch, and tells for each of its records whether it was seen before. */
  settle(): boolean[] {
    const { waiting, waitingWords, tables } = this;
    // Each slot is a cache miss. Fetched together first, the misses overlap.
    for (let at = 0; at < waitingWords; at += 3) {
      const table = tables[waiting[at] ?? 0];
      if (table) FETCHED[0] = table[slotOf(table, waiting[at + 2] ?? 0)] ?? 0;
    }
    const repeats: boolean[] = [];
    for (let at = 0; at < waitingWords; at += 3)
      repeats.push(!this.add(waiting[at] ?? 0, waiting[at + 1] ?? 0, waiting[at + 2] ?? 0));
    this.waitingWords = 0;
    return repeats;
  }

  private add(choice: number, first: number, second: number): boolean {
    const table = (this.tables[choice] ??= new Int32Array(FIRST_SLOTS * 2));
    if (!insert(table, first, second)) return false;
    const count = (this.counts[choice] = (this.counts[choice] ?? 0) + 1);
    if (count * 2 > table.length * FULLEST) this.tables[choice] = doubled(table);
    return true;
  }
}
