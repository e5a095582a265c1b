import type { Cell, Row } from "../../values/cell";
import { memoize } from "../../values/memoize";
import type { Monitor } from "../../values/pause";
import { columnLetters } from "../column-letters";
import { pageSetupXml, USUAL_WIDTH } from "./page-setup";
import { type Paint, PAINTS } from "./paints";
import { contains, type Look, looksOf, type OutputSheet, type Rows, type Tone } from "./sheet";
import { encodeRows } from "./slices";
import type { Styles } from "./xlsx-styles";
import { escapeXml, SPREADSHEET_XMLNS, XML_START } from "./xml";

const LONGEST_CELL = 32_767;
const CUT = "… [cut: too long for a cell]";
const [LINE_HEIGHT, TALLEST_ROW] = [15, 409];
const lettersOf = memoize(columnLetters);

/** An inline string is text whatever it starts with. Excel refuses a file with an over-long one. */
const textContent = memoize((text: string): string => {
  const fitting = text.length > LONGEST_CELL ? text.slice(0, LONGEST_CELL - CUT.length) + CUT : text;
  const space = /^\s|\s$|\n/.test(fitting) ? ' xml:space="preserve"' : "";
  return ` t="inlineStr"><is><t${space}>${escapeXml(fitting)}</t></is></c>`;
});

/** All of a cell's XML that follows its place and style. */
export function cellContent(cell: Cell): string {
  if (cell === null || cell === "") return "/>";
  if (typeof cell === "boolean") return ` t="b"><v>${Number(cell)}</v></c>`;
  return Number.isFinite(cell) ? `><v>${cell}</v></c>` : textContent(String(cell));
}

/** In points, on the generous side. Some readers do not fit a row to its text by themselves. */
function heightOf(cell: Cell, { style, wrap }: Look, width = USUAL_WIDTH): number {
  const lines = wrap && typeof cell === "string" ? Math.ceil(cell.length / width) : 1;
  const { size }: Paint = style ? PAINTS[style] : {};
  return Math.min(TALLEST_ROW, lines * (size ? size + 6 : LINE_HEIGHT));
}

function opening({ frozenRows, hideGridlines, columnWidths = [] }: OutputSheet<Rows>): string {
  const pane = frozenRows
    ? `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/>`
    : "";
  const view = `<sheetView showGridLines="${hideGridlines ? 0 : 1}" workbookViewId="0">${pane}</sheetView>`;
  const widths = columnWidths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  const columns = widths.length > 0 ? `<cols>${widths.join("")}</cols>` : "";
  const fitted = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
  const layout = `<sheetViews>${view}</sheetViews><sheetFormatPr defaultRowHeight="${LINE_HEIGHT}"/>${columns}`;
  return `${XML_START}<worksheet ${SPREADSHEET_XMLNS}>${fitted}${layout}<sheetData>`;
}

/** One worksheet's XML, in pieces. */
export async function* sheetChunks(
  sheet: OutputSheet<Rows>,
  styles: Styles,
  monitor?: Monitor,
): AsyncGenerator<Uint8Array> {
  const looksIn = looksOf(sheet.formats);
  let columns = sheet.columnWidths?.length ?? 0;
  const rowXml = (row: Row, index: number): string => {
    columns = Math.max(columns, row.length);
    const lookAt = looksIn(index);
    const highlights = sheet.highlights?.filter(({ box, text, column }) =>
      column === undefined ? contains(box, index, box.column) : row[column] === text,
    );
    const toneOf = (cell: Cell, at: number): Tone | undefined =>
      highlights?.find(({ box, text, column }) => (column !== undefined || text === cell) && contains(box, index, at))
        ?.tone;
    let [xml, height] = ["", LINE_HEIGHT];
    for (const [column, cell] of row.entries()) {
      const look = lookAt(column);
      const tone = toneOf(cell, column);
      if ((cell === null || cell === "") && !look.style && !tone) continue;
      const style = styles.indexOf(look, tone);
      height = Math.max(height, heightOf(cell, look, sheet.columnWidths?.[column]));
      xml += `<c r="${lettersOf(column)}${index + 1}" s="${style}"${cellContent(cell)}`;
    }
    return `<row r="${index + 1}"${height > LINE_HEIGHT ? ` ht="${height}"` : ""}>${xml}</row>`;
  };
  const encoder = new TextEncoder();
  yield encoder.encode(opening(sheet));
  yield* encodeRows(sheet.rows, rowXml, monitor);
  yield encoder.encode(`</sheetData>${pageSetupXml(sheet, columns)}</worksheet>`);
}
