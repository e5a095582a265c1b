// A notice before it has a format. The page, the email and the Word file each lay out the same blocks.

/** A detail that the user has yet to give. */
export interface Blank {
  blank: string;
}

export type Phrase = string | Blank;

export interface ScheduleColumn {
  header: string;
  /** Its share of the page's width, in percent. */
  width: number;
  isFigure: boolean;
}

/** One disputed line: a cell for each column, with the reason under them. A cell may have several lines. */
export interface ScheduleItem {
  cells: string[];
  reason: string;
}

export interface Schedule {
  kind: "schedule";
  columns: readonly ScheduleColumn[];
  items: ScheduleItem[];
  total: string;
}

export type Block =
  | { kind: "title" | "heading" | "footnote"; text: string }
  | { kind: "paragraph"; lines: Phrase[] }
  | { kind: "facts"; facts: [label: string, value: Phrase][] }
  | { kind: "list"; items: string[] }
  | Schedule;

export interface Notice {
  /** The subject of an email that carries it. */
  subject: string;
  /** For its carrier and invoice, without an extension. */
  fileName: string;
  blocks: Block[];
}

export function phraseText(phrase: Phrase): string {
  return typeof phrase === "string" ? phrase : `[${phrase.blank}]`;
}

/** What the user has yet to fill in. */
export function blanksOf({ blocks }: Notice): string[] {
  const phrases = blocks.flatMap((block) => {
    if (block.kind === "facts") return block.facts.map(([, value]) => value);
    return block.kind === "paragraph" ? block.lines : [];
  });
  return phrases.flatMap((phrase) => (typeof phrase === "string" ? [] : phrase.blank));
}

export const linesOf = (text = ""): string[] => text.split(/\r\n?|\n/).flatMap((line) => line.trim() || []);
export const paragraph = (...lines: Phrase[]): Block => ({ kind: "paragraph", lines });

/** The lines of a detail, or else a blank that says what belongs there. */
export function given(text: string | undefined, blank: string): Phrase[] {
  const lines = linesOf(text);
  return lines.length > 0 ? lines : [{ blank }];
}
