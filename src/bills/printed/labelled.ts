// On a face page a value often stands under its label, with other blocks of text beside both.
import { gapBetween, type Span } from "./columns";

/** Each cell with a digit in it, after the words that stand nearest over it. Empty where none has any. */
export function labelledFrom(cells: readonly Span[], above: readonly (readonly Span[])[]): string {
  const upward = [...above].reverse().flat();
  return cells
    .flatMap((cell) => {
      const label = /\d/.test(cell.text) ? upward.find((other) => gapBetween(cell, other) < 0) : undefined;
      return label && !/\d/.test(label.text) ? [label.text, cell.text] : [];
    })
    .join("\t");
}
