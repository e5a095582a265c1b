// Writes cells into a worksheet's XML. Rows and cells that are not written stay as they are.
import type { Cell } from "../../values/cell";
import { memoize } from "../../values/memoize";
import { columnIndex, columnLetters } from "../column-letters";
import { cellContent } from "../write/xlsx-sheet";
import { escapeXml } from "../write/xml";
import { attributeOf, boxOf, elementsOf, referenceOf, withAttribute } from "./markup";

export interface CellWrite {
  value: Cell | { formula: string };
  /** For a cell that has no style of its own. */
  style: number;
}

/** By row and then by column, both from 0. */
export type SheetWrites = Map<number, Map<number, CellWrite>>;

const lettersOf = memoize(columnLetters);

function cellXml(row: number, column: number, { value, style }: CellWrite, old = ""): string {
  if (/<f[\s>/]/.test(old) || (value === null && !old)) return old;
  const kept = Number(old && attributeOf(old, "s")) || style;
  const start = `<c r="${lettersOf(column)}${row + 1}"${kept ? ` s="${kept}"` : ""}`;
  return start + (value instanceof Object ? `><f>${escapeXml(value.formula)}</f></c>` : cellContent(value));
}

function rowXml(row: number, writes: ReadonlyMap<number, CellWrite>, old = "<row>"): string {
  const cells: string[] = [];
  let column = -1;
  for (const cell of elementsOf(old, "c")) {
    const letters = attributeOf(cell, "r")?.replace(/\d+/, "");
    column = letters ? columnIndex(letters) : column + 1;
    cells[column] = letters ? cell : `<c r="${lettersOf(column)}${row + 1}"${cell.slice(2)}`;
  }
  for (const [at, write] of writes) cells[at] = cellXml(row, at, write, cells[at]);
  const kept = old.slice("<row".length, old.indexOf(">")).replace(/\s(?:r|spans)\s*=\s*(["']).*?\1|\/$/g, "");
  return `<row r="${row + 1}"${kept}>${cells.join("")}</row>`;
}

/** Some readers stop at the size that the sheet states. */
function withDimension(head: string, writes: SheetWrites): string {
  const old = boxOf(attributeOf(elementsOf(head, "dimension")[0] ?? "", "ref"));
  if (!old) return head;
  let [bottom, right] = [old.row + old.rows, old.column + old.columns];
  for (const [row, cells] of writes)
    [bottom, right] = [Math.max(bottom, row + 1), Math.max(right, Math.max(...cells.keys()) + 1)];
  return withAttribute(
    head,
    "dimension",
    "ref",
    referenceOf({ ...old, rows: bottom - old.row, columns: right - old.column }),
  );
}

export function withCells(sheet: string, writes: SheetWrites): string {
  const xml = sheet.replace(/<sheetData\s*\/>/, "<sheetData></sheetData>");
  const [start, end] = [xml.indexOf("<sheetData"), xml.lastIndexOf("</sheetData>")];
  const pieces = [withDimension(xml.slice(0, start), writes)];
  const waiting = [...writes].sort(([a], [b]) => b - a);
  const rows = /<row(?=[\s/>])(?:[^>]*?\sr\s*=\s*["'](\d+))?[^>]*>/g;
  let [copied, row] = [start, -1];
  const addBefore = (limit: number): void => {
    while ((waiting.at(-1)?.[0] ?? Infinity) < limit)
      pieces.push(rowXml(...(waiting.pop() as [number, Map<number, CellWrite>])));
  };

  rows.lastIndex = start;
  for (let found; waiting.length > 0 && (found = rows.exec(xml)) && found.index < end;) {
    row = found[1] ? Number(found[1]) - 1 : row + 1;
    if (!found[0].endsWith("/>")) rows.lastIndex = xml.indexOf("</row>", found.index) + "</row>".length;
    if ((waiting.at(-1)?.[0] ?? Infinity) > row) continue;
    pieces.push(xml.slice(copied, found.index));
    addBefore(row);
    copied = found.index;
    const own = waiting.at(-1)?.[0] === row ? waiting.pop() : undefined;
    if (!own) continue;
    pieces.push(rowXml(row, own[1], xml.slice(found.index, rows.lastIndex)));
    copied = rows.lastIndex;
  }
  pieces.push(xml.slice(copied, end));
  addBefore(Infinity);
  return pieces.join("") + xml.slice(end);
}
