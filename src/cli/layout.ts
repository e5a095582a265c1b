// Text for a terminal.
import { formatNumber } from "../values/decimal";

export type Paragraph = readonly string[];

const MOST_SHOWN = 20;

/** The first few under a heading, and a count of the rest. */
export function section<Item>(
  heading: string,
  items: readonly Item[],
  show: (item: Item) => string | string[],
  count = items.length,
): Paragraph {
  const rest = count - MOST_SHOWN;
  const more = rest > 0 ? [`and ${formatNumber(rest)} more. --out and --json list them all.`] : [];
  const lines = [...items.slice(0, MOST_SHOWN).flatMap(show), ...more];
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : [];
}

/** A control character from a file would drive the terminal. */
export function printable(paragraphs: readonly Paragraph[]): string {
  const texts = paragraphs.map((lines) => lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"));
  return `${texts.filter(Boolean).join("\n\n")}\n`;
}

/** An unusable file or call. Status 1 is kept for findings under --strict. */
export const UNUSABLE = 2;

/** One line on standard error. */
export function complain(message: string): void {
  process.stderr.write(`ratebook: ${message.replace(/\p{Cc}+/gu, " ").trim()}\n`);
}
