import { OPS, type PDFDocumentProxy, type PDFPageProxy, Util } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { PdfPage } from "../messages";
import { warnings } from "./surroundings";

const DAMAGE = /Invalid stream|ignoring errors|ignoring one sub-stream|ignoring XObject|Unknown command|Unterminated/i;
/** A blank page may have a background and a border. Letters that are drawn as outlines take many more. */
const MOST_PATHS_ON_BLANK_PAGE = 10;

interface TextItem {
  str: string;
  transform: number[];
  width: number;
  fontName: string;
}

/** scripts/build/pdf-worker.js has pdf.js report each picture's area among the text. */
type Item = TextItem | { pictureArea: number };

interface Field {
  fieldType?: string;
  fieldValue?: unknown;
  hidden?: boolean;
  rect: number[];
}

/** What was typed into a form is no part of the page's text. */
async function formItems(page: PDFPageProxy): Promise<TextItem[]> {
  return ((await page.getAnnotations()) as Field[]).flatMap(({ fieldType, fieldValue, hidden, rect }) => {
    if (hidden || (fieldType !== "Tx" && fieldType !== "Ch")) return [];
    const [left = 0, bottom = 0, right = 0, top = 0] = rect;
    const str = [fieldValue].flat().join(" ").replace(/\s+/g, " ");
    const size = Math.min(10, top - bottom);
    const width = Math.min((right - left) * 0.9, (str.length * size) / 2);
    return { str, transform: [size, 0, 0, size, left, (bottom + top) / 2 - size / 3], width, fontName: "" };
  });
}

async function isDrawing(page: PDFPageProxy): Promise<boolean> {
  const { fnArray } = await page.getOperatorList();
  const marks: number[] = [OPS.paintInlineImageXObject, OPS.paintImageXObject, OPS.paintImageMaskXObject, OPS.showText];
  const paths = fnArray.filter((operator) => operator === OPS.constructPath).length;
  return paths > MOST_PATHS_ON_BLANK_PAGE || fnArray.some((operator) => marks.includes(operator));
}

async function extract(page: PDFPageProxy, hasForm: boolean): Promise<PdfPage> {
  const { width, height, transform: toPage } = page.getViewport({ scale: 1, rotation: 0 });
  const texts: string[] = [];
  const places: number[] = [];
  const fonts = new Map<string, number>();
  let [pictured, spaces] = [0, 0];
  const add = (item: Item): void => {
    if ("pictureArea" in item) pictured += item.pictureArea / (width * height);
    else if (item.str === " ") spaces++;
    else if (item.str.trim() !== "") {
      const [a = 0, b = 0, c = 0, d = 0, x = 0, y = 0] = Util.transform(toPage, item.transform) as number[];
      if (!fonts.has(item.fontName)) fonts.set(item.fontName, fonts.size);
      const size = Math.abs(a * d - b * c) / Math.hypot(a, b);
      texts.push(item.str);
      places.push(x, y, (Math.atan2(b, a) * 180) / Math.PI, item.width * page.userUnit, size);
      places.push(fonts.get(item.fontName) ?? 0, spaces);
      spaces = 0;
    }
  };
  const reader = (page.streamTextContent() as ReadableStream<{ items: Item[] }>).getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) chunk.value.items.forEach(add);
  if (hasForm) (await formItems(page)).forEach(add);
  const isDamaged = warnings.some((warning) => DAMAGE.test(warning));
  const drawn = texts.length === 0 && (pictured > 0 || (await isDrawing(page)));
  const rotation = page.rotate;
  page.cleanup();
  return { width, height, rotation, texts, places: Float64Array.from(places), pictured, isDrawing: drawn, isDamaged };
}

/** A page's text with its places. A page that cannot be parsed comes back empty and marked, so that the rest are read. */
export async function extractPage(document: PDFDocumentProxy, number: number, hasForm: boolean): Promise<PdfPage> {
  warnings.length = 0;
  try {
    return await extract(await document.getPage(number), hasForm);
  } catch {
    const nothing = { texts: [], places: new Float64Array(), pictured: 0, isDrawing: false };
    return { width: 612, height: 792, rotation: 0, ...nothing, isDamaged: true };
  }
}
