import { distance } from "fastest-levenshtein";
import { type Cell, isBlank, missing, unreadable } from "./cell";
import { memoize } from "./memoize";

/** A name without its case, spacing and punctuation. */
export function nameKey(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[&+]/g, "and")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const INITIALS = /\b(?:8yy|ds[013]|piu|pvu|plu|fbu|lrn|ani|bna|pots|acna|ban|ckr|cic|lsr|pic)\b/g;

/** A name from the catalog as the trade writes it: "8yy query" as "8YY query". */
export function inTradeCase(name: string): string {
  return name.replace(INITIALS, (word) => word.toUpperCase()).replace(/\bvoip\b/g, "VoIP");
}

/** "a, b or c". */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1) ?? ""}`;
}

/** "1 line", "2 lines". */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

const MOST_CHOICES_LISTED = 8;
const LONGEST_NAME = 120;
const SHORTEST_PART = 4;

/** A closed set of names with their aliases. A near miss gets a suggestion, never a guess. */
export class Vocabulary<Name extends string> {
  readonly names: readonly Name[];
  readonly find: (cell: Cell) => Name | undefined;
  /** The name that the cell most likely misspells, if any is within a few letters. */
  readonly misspelt: (cell: Cell) => Name | undefined;
  /** That, or else a name that the cell contains or is a part of. */
  readonly nearest: (cell: Cell) => Name | undefined;
  private readonly byKey = new Map<string, Name>();

  constructor(
    aliases: Readonly<Record<Name, readonly string[]>>,
    private readonly keyOf: (text: string) => string = nameKey,
  ) {
    this.names = Object.keys(aliases) as Name[];
    for (const name of this.names) {
      for (const spelling of [name, ...aliases[name]]) {
        const other = this.byKey.get(keyOf(spelling)) ?? name;
        if (other !== name) throw new Error(`"${spelling}" would mean both ${other} and ${name}`);
        this.byKey.set(keyOf(spelling), name);
      }
    }
    this.find = memoize((cell: Cell) => (cell === null ? undefined : this.byKey.get(keyOf(String(cell)))));
    this.misspelt = memoize((cell: Cell) => this.closest(this.keyOf(String(cell)).slice(0, LONGEST_NAME)));
    this.nearest = memoize((cell: Cell) => this.misspelt(cell) ?? this.overlapping(this.keyOf(String(cell))));
  }

  read(cell: Cell, argument: string): Name {
    const name = this.find(cell);
    if (name !== undefined) return name;
    if (isBlank(cell)) throw missing(argument, `use ${this.choices()}`);
    throw unreadable(argument, cell, `is not known. ${this.advice(cell)}`);
  }

  /** What to write in place of a name that is not known. */
  advice(cell: Cell): string {
    const nearest = this.nearest(cell);
    return `${nearest === undefined ? "" : `Did you mean ${nearest}? `}Use ${this.choices()}.`;
  }

  private choices(): string {
    if (this.names.length <= MOST_CHOICES_LISTED) return listOf(this.names, "or");
    return `a name such as ${listOf(this.names.slice(0, 3), "or")}`;
  }

  private closest(key: string): Name | undefined {
    let best: Name | undefined;
    let fewest = Math.max(1, Math.floor(key.length / 3)) + 1;
    for (const [known, name] of this.byKey) {
      const edits = distance(key, known);
      if (edits < fewest && edits < known.length - 1) [best, fewest] = [name, edits];
    }
    return best;
  }

  private overlapping(key: string): Name | undefined {
    if (key.length < SHORTEST_PART) return undefined;
    return this.names.find((name) => {
      const known = this.keyOf(name);
      return known.includes(key) || (known.length >= SHORTEST_PART && key.includes(known));
    });
  }
}
