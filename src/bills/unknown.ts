import type { Element } from "../catalog/elements";
import type { RateBook } from "../catalog/find-rate";
import type { Cents } from "../values/money";
import type { Place, UnreadableEntry } from "./entry";
import { suggestElements } from "./fields/descriptions";

/** A description that names no element, for the user to map. */
export interface UnknownDescription {
  description: string;
  lines: number;
  billed: Cents;
  /** Where it first stands. */
  place: Place;
  firstRow: number;
  /** By its words and its rate, the likeliest first. */
  suggestions: Element[];
  suggestion: Element | undefined;
}

const MOST_LISTED = 1_000;

export class UnknownDescriptions {
  private readonly byText = new Map<string, UnknownDescription>();

  constructor(private readonly book: RateBook) {}

  add({ description, unknown, amount, origin, row, column, invoice }: UnreadableEntry): void {
    if (unknown && !this.byText.has(description) && this.byText.size < MOST_LISTED) {
      const suggestions = suggestElements(this.book, description, { rate: unknown.rate, carrier: invoice.carrier });
      const place = { origin, row, column };
      this.byText.set(description, {
        description,
        lines: 0,
        billed: 0,
        place,
        firstRow: row,
        suggestions,
        suggestion: suggestions[0],
      });
    }
    const listed = unknown && this.byText.get(description);
    if (!listed) return;
    listed.lines++;
    listed.billed += amount ?? 0;
  }

  get all(): UnknownDescription[] {
    return [...this.byText.values()];
  }
}
