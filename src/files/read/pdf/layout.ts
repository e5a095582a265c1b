// Stands a PDF's page upright, sets its watermarks aside, and lays out the rest.
import { pageRows } from "../page";
import { joinDrawnTogether } from "../page/drawn-together";
import { linesOf } from "../page/lines";
import { phraseRows } from "../page/phrases";
import { median, type Word } from "../page/word";
import { joinWrapped } from "../page/wrapped";
import type { PageLayout, PageRow } from "../sheet";
import { type PdfPage, PLACE_FIELDS } from "./messages";

/** Text that is further than this from level or upright is a watermark. */
const MOST_SLANT_DEGREES = 8;
/** So is type of this many times the usual size, where it lies across other text. */
const STAMP_SIZE = 2.5;

type Piece = { text: string } & Record<(typeof PLACE_FIELDS)[number], number>;
interface Frame {
  width: number;
  height: number;
}

function piecesOf({ texts, places }: PdfPage): Piece[] {
  const pieces = texts.map((text, index) => {
    const at = (field: number): number => places[index * PLACE_FIELDS.length + field] ?? 0;
    return {
      text: text.trim(),
      x: at(0),
      y: at(1),
      degrees: at(2),
      width: at(3),
      size: at(4),
      font: at(5),
      spaces: at(6),
    };
  });
  return pieces.filter(({ x, y, degrees, width, size }) => Number.isFinite(x + y + degrees + width) && size > 0);
}

/** The fonts in which every letter is as wide as the next. Digits are so in most fonts, and prove nothing. */
function fixedFonts(pieces: readonly Piece[]): Set<number> {
  const widths = new Map<number, number[]>();
  for (const { text, width, size, font } of pieces) {
    if (!/[a-z]/i.test(text)) continue;
    if (!widths.has(font)) widths.set(font, []);
    widths.get(font)?.push(width / text.length / size);
  }
  const isFixed = (each: number[]): boolean => {
    const usual = median(each);
    return each.length > 2 && each.filter((width) => Math.abs(width - usual) < usual / 200).length > each.length * 0.9;
  };
  return new Set([...widths].filter(([, each]) => isFixed(each)).map(([font]) => font));
}

/** Where a point of a frame lies once the frame is turned clockwise. */
function turned(x: number, y: number, { width, height }: Frame, rotation: number): [number, number] {
  if (rotation === 90) return [height - y, x];
  if (rotation === 180) return [width - x, height - y];
  return rotation === 270 ? [y, width - x] : [x, y];
}

function frameAt({ width, height }: Frame, rotation: number): Frame {
  return rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}

/** Takes outsize text that lies across other lines out of the words. */
function takeStamps(words: Word[], stamps: string[]): Word[] {
  const limit = median(words.map(({ size }) => size)) * STAMP_SIZE;
  const large = words.filter(({ size }) => size > limit).slice(0, 200);
  const crosses = ({ left, right, baseline, size }: Word): boolean =>
    words.some((word) => {
      const rise = baseline - word.baseline;
      return word.size <= limit && word.left < right && word.right > left && rise > -word.size && rise < size * 0.7;
    });
  const baselines = new Set(large.filter(crosses).map(({ baseline }) => baseline));
  const stamped = new Set(large.filter(({ baseline }) => baselines.has(baseline)));
  for (const line of linesOf([...stamped])) stamps.push(line.words.map(({ text }) => text).join(" "));
  return stamped.size === 0 ? words : words.filter((word) => !stamped.has(word));
}

/** A row that runs another way than its page, with the box that it takes on the upright page. */
function sideways(row: PageRow, frame: Frame, rotation: number): PageRow {
  const corners = row.cells.map(({ left, right }) => {
    const [[x1, y1], [x2, y2]] = [turned(left, row.top, frame, rotation), turned(right, row.bottom, frame, rotation)];
    return { left: Math.min(x1, x2), right: Math.max(x1, x2), top: Math.min(y1, y2), bottom: Math.max(y1, y2) };
  });
  return {
    top: corners.reduce((least, { top }) => Math.min(least, top), Infinity),
    bottom: corners.reduce((most, { bottom }) => Math.max(most, bottom), 0),
    size: row.size,
    cells: row.cells.map((cell, at) => ({ ...cell, left: corners[at]?.left ?? 0, right: corners[at]?.right ?? 0 })),
  };
}

/** The page is turned so that most of its text is level. Text that runs another way follows in rows of its own. */
export function layOut(page: PdfPage): PageLayout {
  const pieces = piecesOf(page);
  const fixed = fixedFonts(pieces);
  const directions = new Map<number, Word[]>();
  const slanted: string[] = [];
  for (const [drawn, { text, x, y, degrees, width, size, font, spaces }] of pieces.entries()) {
    const quarters = Math.round(degrees / 90);
    if (Math.abs(degrees - quarters * 90) > MOST_SLANT_DEGREES) {
      slanted.push(text);
      continue;
    }
    const rotation = ((4 - quarters) % 4) * 90;
    const [left, baseline] = turned(x, y, page, rotation);
    const pitch = fixed.has(font) ? width / text.length : 0;
    if (!directions.has(rotation)) directions.set(rotation, []);
    directions
      .get(rotation)
      ?.push({ text, left, right: left + width, baseline, size, pitch, isSpaced: spaces === 1, drawn });
  }
  const stamps = slanted.length > 0 ? [slanted.join(slanted.every(({ length }) => length === 1) ? "" : " ")] : [];
  const ranked = [...directions].sort(([, one], [, other]) => other.length - one.length);
  const upright = ranked[0]?.[0] ?? page.rotation;
  const rows = ranked.flatMap(([rotation, words]) => {
    const lines = phraseRows(linesOf(takeStamps(words, stamps))).filter(({ phrases }) => phrases.length > 0);
    const level = pageRows(joinWrapped(joinDrawnTogether(lines)));
    const rest = (upright - rotation + 360) % 360;
    return rest === 0 ? level : level.map((row) => sideways(row, frameAt(page, rotation), rest));
  });
  return { ...frameAt(page, upright), rotation: upright, rows, stamps };
}
