import type { Format, Style, Tone } from "../workbook";

export interface Look extends Pick<Format, "numberFormat" | "wrap" | "align"> {
  bold?: boolean;
  italic?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  /** The colour of a line above the cells. */
  rule?: string;
}

export const SIDES = ["left", "center", "right"] as const;

const STYLES: Record<Style, Look> = {
  title: { bold: true, size: 16, color: "#0C5C30" },
  heading: { bold: true, size: 12, color: "#0C5C30" },
  header: { bold: true, color: "#FFFFFF", fill: "#107C41" },
  label: { bold: true },
  note: { italic: true, color: "#616161" },
  input: { color: "#1F3F8F", fill: "#FFF8DC" },
  total: { bold: true, fill: "#F0F0F0", rule: "#424242" },
};

export const TONES: Record<Tone, { color: string; fill: string }> = {
  good: { color: "#0C5C30", fill: "#DFF6DD" },
  bad: { color: "#9C0006", fill: "#FDE7E9" },
  warning: { color: "#7A4F00", fill: "#FFF4CE" },
  muted: { color: "#616161", fill: "#F0F0F0" },
};

/** What a format sets; whatever is undefined stays as it is. */
export function lookOf({ style, numberFormat, wrap, align }: Format): Look {
  return { ...(style && STYLES[style]), numberFormat, wrap, align };
}

/** The named style that a cell has, or the nearest to what the user gave it. */
export function styleOf({ bold, italic, size = 0, fill }: Look): Style | undefined {
  const filled = (["header", "input", "total"] as const).find((style) => STYLES[style].fill === fill?.toUpperCase());
  if (filled) return filled;
  if (bold) return (["title", "heading"] as const).find((style) => size >= (STYLES[style].size ?? 0)) ?? "label";
  return italic ? "note" : undefined;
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
