import type { Style, Tone } from "./sheet";

/** Colours are RRGGBB. */
export interface Paint {
  bold?: boolean;
  italic?: boolean;
  size?: number;
  ink?: string;
  fill?: string;
  /** A line above the cells. */
  ruled?: boolean;
}

/** How each style and tone looks, in a file and in an open workbook alike. */
export const PAINTS = {
  title: { bold: true, size: 16, ink: "0E5C2F" },
  heading: { bold: true, size: 12, ink: "0E5C2F" },
  header: { bold: true, ink: "FFFFFF", fill: "107C41" },
  label: { bold: true },
  note: { italic: true, ink: "595959" },
  input: { fill: "FFF9E5" },
  total: { bold: true, fill: "F2F2F2", ruled: true },
  good: { ink: "006100", fill: "C6EFCE" },
  bad: { ink: "9C0006", fill: "FFC7CE" },
  warning: { ink: "7F4F00", fill: "FFEB9C" },
  muted: { ink: "595959", fill: "EDEDED" },
} as const satisfies Record<Style | Tone, Paint>;
