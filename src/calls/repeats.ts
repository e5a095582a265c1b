import { PRINT_WORDS } from "./call";

/** Each table grows by itself, so growing never doubles the memory or holds up the runtime. */
const TABLE_BITS = 10;
const FIRST_SLOTS = 8;
const FULLEST = 0.75;
/** Repeats began together, so the time chooses among the tables. A switch writes in order, which keeps a few in the cache. */
const MS_IN_SLICE = 6 * 3_600_000;
const HASH_BITS = 3;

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

/** Three lanes of hash over a record's words. */
export class Fingerprint {
  private a = 0;
  private b = 0;
  private c = 0;

  reset(): void {
    this.a = 0x243f6a88;
    this.b = 0x13198a2e;
    this.c = 0x299f31d0;
  }

  add(word: number): void {
    this.a = stirred(this.a ^ word, 0x9e3779b1, 15);
    this.b = stirred(this.b ^ word, 0x85ebca77, 13);
    this.c = stirred(this.c ^ word, 0x27d4eb2f, 16);
  }

  /** 52 bits of the words so far, and never 0. */
  key(): number {
    return (this.a >>> 12) * 2 ** 32 + (mixed(this.b) >>> 0) + 1;
  }

  /** Its table, and the two words that are kept there. */
  write(prints: Int32Array, index: number, began: number): void {
    const at = index * PRINT_WORDS;
    const slice = (began / MS_IN_SLICE) & ((1 << (TABLE_BITS - HASH_BITS)) - 1);
    prints[at] = (slice << HASH_BITS) | (this.a >>> (32 - HASH_BITS));
    prints[at + 1] = this.b || 1;
    prints[at + 2] = mixed(this.c);
  }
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
 * The records seen so far, as 67-bit fingerprints. Among ten million records, the odds that any two different ones
 * share one are 1 in 3 million at worst, when all began within six hours.
 */
export class SeenRecords {
  private readonly tables: (Int32Array | undefined)[] = new Array<undefined>(2 ** TABLE_BITS).fill(undefined);
  private readonly counts = new Int32Array(2 ** TABLE_BITS);

  /** Remembers some records, and gives 1 for each that was seen before. */
  repeatsAmong(prints: Int32Array, count: number): Uint8Array {
    const repeats = new Uint8Array(count);
    for (let index = 0, at = 0; index < count; index++, at += PRINT_WORDS) {
      if (!this.add(prints[at] as number, prints[at + 1] as number, prints[at + 2] as number)) repeats[index] = 1;
    }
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
