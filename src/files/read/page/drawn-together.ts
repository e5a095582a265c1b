// Most programs draw a table cell by cell, so the order of drawing shows which lines are one row.
import { hasFigures, overlap, stacked } from "./stack";
import { isFigure, type PhraseRow } from "./word";

const MOST_LINES = 12;
/** As a share of the type's size. */
const WIDEST_LEADING = 2;

/** The lines as one row, unless they are blocks of text side by side, or a table that was drawn by columns. */
function asRow(lines: readonly PhraseRow[]): PhraseRow | undefined {
  const figured = lines.filter(hasFigures).length;
  if (lines.length > MOST_LINES || figured > 1) return undefined;
  const all = lines.flatMap(({ phrases }) => phrases);
  const row = lines.reduce(stacked);
  const isCellByCell = row.phrases.every((cell, at) => cell.firstDrawn > (row.phrases[at - 1]?.lastDrawn ?? -1));
  const columnsApart = row.phrases.every((cell, at) => cell.left >= (row.phrases[at - 1]?.right ?? -Infinity));
  const stacksAmount = all.some(
    (one) => /[.$]/.test(one.text) && isFigure(one.text) && all.some((other) => other !== one && overlap(one, other)),
  );
  const hasLabel = row.phrases.some(({ text }, at) => text.endsWith(":") || (at > 0 && text.includes(":")));
  const isTabular = figured === 0 ? row.phrases.length > 3 && !hasLabel : row.phrases.length > 3 || !hasLabel;
  return isCellByCell && columnsApart && !stacksAmount && isTabular ? row : undefined;
}

export function joinDrawnTogether(lines: readonly PhraseRow[]): PhraseRow[] {
  const groups: { lines: PhraseRow[]; from: number; to: number }[] = [];
  for (const line of lines) {
    const from = line.phrases.reduce((least, { firstDrawn }) => Math.min(least, firstDrawn), Infinity);
    const to = line.phrases.reduce((most, { lastDrawn }) => Math.max(most, lastDrawn), 0);
    let group = { lines: [line], from, to };
    for (let above = groups.at(-1); above && above.to > group.from && above.from < group.to; above = groups.at(-1)) {
      const step = (group.lines[0]?.first ?? 0) - (above.lines.at(-1)?.last ?? 0);
      if (step > line.size * WIDEST_LEADING) break;
      groups.pop();
      above.lines.push(...group.lines);
      group = { lines: above.lines, from: Math.min(above.from, group.from), to: Math.max(above.to, group.to) };
    }
    groups.push(group);
  }
  return groups.flatMap((group) => (group.lines.length > 1 ? (asRow(group.lines) ?? group.lines) : group.lines));
}
