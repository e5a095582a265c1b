import type { Cell, Grid, Row } from "../values/cell";

const FNV_PRIME = 0x01000193;
const [SPACE, NO_BREAK_SPACE] = [0x20, 0xa0];
const FLOAT = new Float64Array(1);
const WORDS = new Int32Array(FLOAT.buffer);

/** A cell as it is compared: without its outer spaces, and with every kind of blank alike. */
function plain(cell: Cell | undefined): Cell {
  return (typeof cell === "string" ? cell.trim() : cell) || null;
}

function hashOf(row: Row, section: number): number {
  let hash = Math.imul(section, FNV_PRIME);
  for (const each of row) {
    const cell = plain(each);
    if (typeof cell === "string") {
      for (let at = 0; at < cell.length; at++) {
        const code = cell.charCodeAt(at);
        hash = Math.imul(hash ^ (code === NO_BREAK_SPACE ? SPACE : code), FNV_PRIME);
      }
    } else if (typeof cell === "number") {
      FLOAT[0] = cell;
      for (const word of [WORDS[0] ?? 0, WORDS[1] ?? 0]) hash = Math.imul(hash ^ word ^ (hash >>> 15), FNV_PRIME);
    }
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

function isSame(a: Row, b: Row): boolean {
  const spaced = (cell: Cell): Cell => (typeof cell === "string" ? cell.replaceAll("\u00a0", " ") : cell);
  for (let at = Math.max(a.length, b.length); at-- > 0;) {
    if (a[at] !== b[at] && spaced(plain(a[at])) !== spaced(plain(b[at]))) return false;
  }
  return true;
}

/** Finds the rows that are the same as an earlier one in every column and heading, in a few bytes a row. */
export class Repeats {
  /** An open-addressed table of row indexes, each plus one. */
  private readonly slots: Int32Array;
  private readonly hashes: Int32Array;
  private readonly sections: Int32Array;
  /** The rows whose blanks were filled from above. */
  private readonly filled = new Map<number, Row>();

  constructor(private readonly rows: Grid) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(rows.length * 2 + 2)));
    this.hashes = new Int32Array(rows.length);
    this.sections = new Int32Array(rows.length);
  }

  /** The index of the first row that is the same, among those asked about before. */
  earlier(index: number, row: Row, section: number): number | undefined {
    const { rows, slots, hashes, sections, filled } = this;
    const hash = (hashes[index] = hashOf(row, (sections[index] = section)));
    if (row !== rows[index]) filled.set(index, row);
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const other = (slots[slot] ?? 0) - 1;
      if (other < 0) {
        slots[slot] = index + 1;
        return undefined;
      }
      if (hashes[other] === hash && sections[other] === section && isSame(row, filled.get(other) ?? rows[other] ?? []))
        return other;
    }
  }
}
