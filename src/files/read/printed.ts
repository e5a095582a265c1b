// A report that was printed to a file: columns by position, and pages by form feed.
import { checkpoint, type Monitor } from "../../values/pause";
import { checkCount, LIMITS } from "../limits";
import type { Encoding } from "./format";
import { SAMPLE_LINES } from "./is-printed";
import { ASCENT, pageRows, pageSheet } from "./page";
import { phraseRows } from "./page/phrases";
import type { Line, Word } from "./page/word";
import type { Sheet } from "./sheet";
import type { ByteSource } from "./source";
import { expandTabs, tabsPad } from "./tabs";
import { textBlocks } from "./text";

/** Ten-point type, twelve characters and six lines to the inch. */
const PRINTED_TYPE = { size: 10, pitch: 6, leading: 12 } as const;
const LINES_IN_SLICE = 2_000;

/** A mainframe's print file steers the printer by each line's first character: 1 starts a page, + strikes over. */
function withoutCarriageControl(text: string): string {
  if (!text.startsWith("1") || /^[^ 01+\n-]/m.test(text) || !/^ /m.test(text) || /^1\d/.test(text)) return text;
  return text.replace(/\n\+.*/g, "").replace(/^./gm, (control) => (control === "1" ? "\f" : ""));
}

function lineOf(text: string, index: number): Line {
  const { size, pitch, leading } = PRINTED_TYPE;
  const baseline = index * leading + size * ASCENT;
  const words: Word[] = [];
  for (const { 0: word, index: at } of text.matchAll(/\S+/g)) {
    const end = at + word.length;
    // A tab parts two cells even where it takes only one place.
    const right = (text[end] === "\t" ? end - 0.6 : end) * pitch;
    words.push({ text: word, left: at * pitch, right, baseline, size, pitch, isSpaced: false, drawn: 0 });
  }
  return { words, baseline, size };
}

function pagesOf(text: string): string[] {
  const pages = withoutCarriageControl(text).split("\f");
  // A form feed before the first page or after the last makes no page.
  if (pages[0]?.trim() === "") pages.shift();
  if (pages.at(-1)?.trim() === "") pages.pop();
  return pages;
}

/** One sheet a page, and one row a line. */
export async function readPrinted(source: ByteSource, encoding: Encoding, monitor?: Monitor): Promise<Sheet[]> {
  const blocks: string[] = [];
  let lineCount = 0;
  for await (const { text } of textBlocks(source, encoding)) {
    blocks.push(text);
    checkCount(source.name, (lineCount += text.split("\n").length), LIMITS.printedLines, "lines");
  }
  const whole = blocks.join("\n");
  const arePadding = tabsPad(whole.split("\n", SAMPLE_LINES));
  const pages = pagesOf(whole);
  checkCount(source.name, pages.length, LIMITS.pages, "pages");
  const sheets: Sheet[] = [];
  let [done, paused] = [0, 0];
  for (const page of pages) {
    const lines = page.trimEnd().split("\n");
    const rows = [];
    // Without form feeds the whole file is one page.
    for (let start = 0; start < lines.length; start += LINES_IN_SLICE) {
      const slice = expandTabs(lines.slice(start, start + LINES_IN_SLICE), arePadding);
      rows.push(...phraseRows(slice.map((line, index) => lineOf(line, start + index))));
      if ((done += slice.length) - paused < LINES_IN_SLICE) continue;
      await checkpoint(Math.min(1, (paused = done) / lineCount), monitor);
    }
    const width = rows.reduce((most, { phrases }) => Math.max(most, phrases.at(-1)?.right ?? 0), 0);
    const height = lines.length * PRINTED_TYPE.leading;
    sheets.push(pageSheet(sheets.length + 1, { width, height, rotation: 0, rows: pageRows(rows), stamps: [] }));
  }
  await checkpoint(1, monitor);
  return sheets;
}
