// Small edits of XML as text, so that all else in a part stays byte for byte.
import { columnIndex, columnLetters } from "../column-letters";
import type { Box } from "../write/sheet";

export const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export function attributeOf(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag.slice(0, tag.indexOf(">") + 1 || undefined))?.[2];
}

/** Sets an attribute of the first element of that name, where it has one already. */
export function withAttribute(xml: string, element: string, name: string, value: string | number): string {
  return xml.replace(
    new RegExp(`(<${element}\\b[^>]*?\\s${name}\\s*=\\s*)(["']).*?\\2`),
    (_, start: string) => `${start}"${value}"`,
  );
}

/** Adds a last child to the first element of that name, which may be empty. */
export function withChild(xml: string, element: string, child: string): string {
  return xml.replace(new RegExp(`</${element}>|<${element}\\b[^>]*/>`), (end) =>
    end.startsWith("</") ? child + end : `${end.slice(0, -2)}>${child}</${element}>`,
  );
}

/** The whole of each element of that name, which must not hold another. */
export function elementsOf(xml: string, element: string): string[] {
  return xml.match(new RegExp(`<${element}(?=[\\s/>])[^>]*?(?:/>|>[^]*?</${element}>)`, "g")) ?? [];
}

export function boxOf(reference = ""): Box | undefined {
  const [, left, top, right = left, bottom = top] =
    /^\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?$/i.exec(reference) ?? [];
  if (!left || !right) return undefined;
  const [row, column] = [Number(top) - 1, columnIndex(left)];
  return { row, column, rows: Number(bottom) - row, columns: columnIndex(right) + 1 - column };
}

export function referenceOf({ row, column, rows, columns }: Box): string {
  return `${columnLetters(column)}${row + 1}:${columnLetters(column + columns - 1)}${row + rows}`;
}

export function overlaps(a: Box, b: Box): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}
