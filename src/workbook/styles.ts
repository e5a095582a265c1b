import { columnLetters } from "../files/column-letters";
import { type Paint, PAINTS } from "../files/write/paints";
import type { Box, Format, Highlight, Style } from "../files/write/sheet";
import type { Chart } from "./workbook";

/** How a host shows a cell. */
export type Look = Paint & Pick<Format, "numberFormat" | "wrap" | "align">;

export const SIDES = ["left", "center", "right"] as const;

/** What a format sets; whatever is undefined stays as it is. */
export function lookOf({ style, numberFormat, wrap, align }: Omit<Format, "box">): Look {
  return { ...(style && PAINTS[style]), numberFormat, wrap, align };
}

/** The named style that a cell has, or the nearest to what the user gave it. A host's colour starts with #. */
export function styleOf({ bold, italic, size = 0, fill }: Look): Style | undefined {
  const filled = (["header", "input", "total"] as const).find((style) =>
    fill?.toUpperCase().endsWith(PAINTS[style].fill),
  );
  if (filled) return filled;
  if (bold) return (["title", "heading"] as const).find((style) => size >= PAINTS[style].size) ?? "label";
  return italic ? "note" : undefined;
}

/** Whether the first cell of the box is to be coloured, written so that it holds for the others too. */
export function highlightFormula({ box, text, column }: Highlight): string {
  const letters = column === undefined ? columnLetters(box.column) : `$${columnLetters(column)}`;
  return `=${letters}${box.row + 1}="${text.replaceAll('"', '""')}"`;
}

/** A chart's labels, and its series with their header row. */
export function partsOfChart({ data, labelColumns = 1 }: Chart): { labels: Box; series: Box } {
  return {
    labels: { ...data, row: data.row + 1, rows: data.rows - 1, columns: labelColumns },
    series: { ...data, column: data.column + labelColumns, columns: data.columns - labelColumns },
  };
}

// A character of the default font, and a cell's margins.
const CHARACTER_PIXELS = 7;
const MARGIN_PIXELS = 5;

export function widthInPixels(characters: number): number {
  return Math.round(characters * CHARACTER_PIXELS + MARGIN_PIXELS);
}

export function widthInCharacters(pixels: number): number {
  return Math.max(1, Math.round((pixels - MARGIN_PIXELS) / CHARACTER_PIXELS));
}
