import type { Row } from "../../values/cell";

/** Each table grows by itself, so growing never doubles the memory or holds up the runtime. */
const TABLE_BITS = 10;
const FIRST_SLOTS = 8;
const FULLEST = 0.75;

function mixed(lane: number): number {
  const once = Math.imul(lane ^ (lane >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Puts a pair of words in an open-addressed table, where a first word of 0 is a free slot. False if it was there. */
function insert(table: Int32Array, first: number, second: number): boolean {
  const mask = table.length - 1;
  let at = (second << 1) & mask;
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

  /** Remembers a record by the given columns, or else by all. True if it was seen before. */
  repeats(row: Row, columns?: readonly number[]): boolean {
    let a = 0x243f6a88;
    let b = 0x13198a2e;
    let c = 0x299f31d0;
    for (let index = 0; index < (columns ?? row).length; index++) {
      const cell = row[columns ? (columns[index] ?? 0) : index];
      // An empty cell leaves no mark, so padding at the end of a row changes nothing.
      if (!cell) continue;
      const text = String(cell);
      const { length } = text;
      // A cell's first word is its position and length, and each further word is two characters.
      for (let at = -2; at < length; at += 2) {
        const next = at < 0 ? length : at + 1 < length ? text.charCodeAt(at + 1) : 0;
        const unit = (at < 0 ? index + 1 : text.charCodeAt(at)) | (next << 16);
        a = Math.imul(a ^ unit, 0x9e3779b1);
        b = Math.imul(b ^ unit, 0x85ebca77);
        c = Math.imul(c ^ unit, 0x27d4eb2f);
        a ^= a >>> 15;
        b ^= b >>> 13;
        c ^= c >>> 16;
      }
    }
    return !this.add(mixed(a) >>> (32 - TABLE_BITS), mixed(b) || 1, mixed(c));
  }

  private add(choice: number, first: number, second: number): boolean {
    const table = (this.tables[choice] ??= new Int32Array(FIRST_SLOTS * 2));
    if (!insert(table, first, second)) return false;
    const count = (this.counts[choice] = (this.counts[choice] ?? 0) + 1);
    if (count * 2 > table.length * FULLEST) this.tables[choice] = doubled(table);
    return true;
  }
}
