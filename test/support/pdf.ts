// Writes invented PDFs. Places are points from the top left of the page as it is read.
import { degrees, PDFDocument, rgb, StandardFonts } from "@cantoo/pdf-lib";

export interface Drawn {
  text: string;
  x: number;
  /** The baseline. */
  y: number;
  size?: number;
  font?: keyof typeof StandardFonts;
  /** Which end of the text is at x. */
  align?: "left" | "right";
  /** Degrees anticlockwise. */
  slant?: number;
}

/** A page of text, or a picture of a page with any text beside it. */
export type DrawnPage = Drawn[] | "scan" | { scan: Drawn[] };

export interface PdfOptions {
  font?: keyof typeof StandardFonts;
  size?: number;
  width?: number;
  height?: number;
  password?: string;
  /** The text is drawn sideways or upside down, and reads level once the page is turned this far clockwise. */
  rotate?: 0 | 90 | 180 | 270;
  /** The file does not say that its pages are to be turned. */
  unmarked?: boolean;
  /** Each text is struck twice, as imitation bold is. */
  overprint?: boolean;
  glyphByGlyph?: boolean;
  /** Drawn from the last text to the first. */
  backwards?: boolean;
  watermark?: string;
}

const ONE_PIXEL_PNG =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

export async function drawnPdf(pages: DrawnPage[], options: PdfOptions = {}): Promise<Uint8Array> {
  const { width = 612, height = 792, rotate = 0 } = options;
  const document = await PDFDocument.create({ updateMetadata: false });
  const fonts = new Map();
  const place = (x, y) =>
    ({ 0: [x, height - y], 90: [y, x], 180: [width - x, y], 270: [height - y, width - x] })[rotate];
  for (const content of pages) {
    const page = document.addPage(rotate % 180 ? [height, width] : [width, height]);
    if (!options.unmarked) page.setRotation(degrees(rotate));
    if (!Array.isArray(content)) page.drawImage(await document.embedPng(ONE_PIXEL_PNG), page.getSize());
    const texts = Array.isArray(content) ? [...content] : content === "scan" ? [] : [...content.scan];
    if (options.watermark) texts.unshift({ text: options.watermark, x: 100, y: height * 0.7, size: 60, slant: 40 });
    const strokes = texts.flatMap(({ text, x, y, align, slant = 0, ...own }) => {
      const name = own.font ?? options.font ?? "Helvetica";
      if (!fonts.has(name)) fonts.set(name, document.embedStandardFont(StandardFonts[name]));
      const [font, size] = [fonts.get(name), own.size ?? options.size ?? 9];
      // Glyph by glyph, since pdf-lib measures a string with kerning that it does not draw.
      const widthOf = (part) => [...part].reduce((sum, glyph) => sum + font.widthOfTextAtSize(glyph, size), 0);
      let left = align === "right" ? x - widthOf(text) : x;
      return (options.glyphByGlyph && !slant ? [...text] : [text]).flatMap((part) => {
        const at = left;
        if (options.glyphByGlyph) left += widthOf(part);
        return (options.overprint && !slant ? [0, 0.3] : [0]).map((shift) => ({
          part,
          at: at + shift,
          y,
          font,
          size,
          slant,
        }));
      });
    });
    for (const { part, at, y, font, size, slant } of options.backwards ? strokes.reverse() : strokes) {
      const [x, up] = place(at, y);
      const shade = slant ? 0.85 : 0;
      if (page.getFont()[0] !== font) page.setFont(font);
      page.drawText(part, { x, y: up, size, rotate: degrees(rotate + slant), color: rgb(shade, shade, shade) });
    }
  }
  if (options.password) document.encrypt({ userPassword: options.password, ownerPassword: `${options.password}!` });
  return document.save();
}

/** Printed text in fixed type, with a page for each form feed. */
export function printedPdf(text: string, options: PdfOptions = {}): Promise<Uint8Array> {
  const size = options.size ?? 8;
  const pages = text
    .replace(/\f\s*$/, "")
    .split("\f")
    .map((page) => page.split("\n").map((line, index) => ({ text: line, x: 30, y: 40 + index * size * 1.25 })));
  return drawnPdf(pages, { font: "Courier", ...options, size });
}

export interface TableOptions extends PdfOptions {
  /** The points between columns. */
  gutter?: number;
  /** Where a row's one-line cells stand beside a cell that wraps. */
  verticalAlign?: "top" | "middle" | "bottom";
}

/** Tables in proportional type. Columns of figures are right-aligned, "\n" wraps a cell, and a lone cell is a heading. */
export async function tablePdf(pages: (string[][] | "scan")[], options: TableOptions = {}): Promise<Uint8Array> {
  const { size = 9, gutter = 14, verticalAlign = "top" } = options;
  const font = (await PDFDocument.create()).embedStandardFont(StandardFonts[options.font ?? "Helvetica"]);
  const widthOf = (text) => [...text].reduce((sum, glyph) => sum + font.widthOfTextAtSize(glyph, size), 0);
  const columns: { width: number; isFigures: boolean }[] = [];
  for (const row of pages.flatMap((rows) => (rows === "scan" ? [] : rows)).filter(({ length }) => length > 1)) {
    row.forEach((cell, index) => {
      const column = (columns[index] ??= { width: 0, isFigures: false });
      column.width = Math.max(column.width, ...cell.split("\n").map(widthOf));
      column.isFigures ||= index > 0 && /^[-($]*[\d,.]+(?:\)|CR|-)?$/.test(cell);
    });
  }
  const lefts = columns.map((_, index) => columns.slice(0, index).reduce((x, { width }) => x + width + gutter, 30));
  const drawn = pages.map((rows) => {
    if (rows === "scan") return rows;
    let top = 40;
    return rows.flatMap((row) => {
      const cells = row.map((cell) => cell.split("\n"));
      const [y, lines] = [top, Math.max(1, ...cells.map(({ length }) => length))];
      top += (lines * 1.2 + 0.5) * size;
      return cells.flatMap((cell, index) => {
        const drop = (lines - cell.length) * { top: 0, middle: 0.5, bottom: 1 }[verticalAlign];
        const isRight = row.length > 1 && columns[index].isFigures;
        const x = (lefts[index] ?? 30) + (isRight ? columns[index].width : 0);
        return cell.map((text, line): Drawn => ({
          text,
          x,
          y: y + (drop + line) * size * 1.2,
          align: isRight ? "right" : "left",
        }));
      });
    });
  });
  const width = Math.max(612, (lefts.at(-1) ?? 0) + (columns.at(-1)?.width ?? 0) + 30);
  const height = drawn.flat().reduce((most, each) => Math.max(most, each === "scan" ? 0 : each.y + 40), 792);
  return drawnPdf(drawn, { width, height, ...options });
}
