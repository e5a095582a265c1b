// Tells figures from words, before anything is known of a cell's column.
import { formatDay } from "../../values/calendar";
import { type Cell, isBlank, type Row } from "../../values/cell";
import { parseDay } from "../../values/dates";

const FIGURE =
  /^[\s$(<+−–-]*(?:usd?[\s$]*)?[.,]?\d[\d.,\s']*(?:e[+-]?\d+)?(?:[-)>%]|cr\.?|usd|mous?|min(?:ute)?s?|mi)?\s*$/i;
const MONEY = /[.,]\d\d\D*$|\$/;
const DATE_LABEL = /date|period|from|to\b|thru|through|by\b|cycle|start|end\b|month|^\d{4}-/i;
const LONGEST_FIGURE = 48;
const LONGEST_TEXT = 400;
/** Words that a sentence or an address has, and a heading or a name has not. */
export const PROSE =
  /\b(?:is|are|was|were|will|must|have|has|please|see|you|your|we|our|thank|questions?|suite|street|avenue|drive|road|blvd)\b|\d{3}\W{1,2}\d{3}\W\d{4}\b/i;

/** A zero that is not text may be a blank, and is no figure. */
export function isFigure(cell: Cell | undefined): boolean {
  if (typeof cell === "number") return cell !== 0;
  return typeof cell === "string" && cell.length <= LONGEST_FIGURE && FIGURE.test(cell);
}

/** A figure with cents or a dollar sign. A worksheet's numbers show neither. */
export function isMoney(cell: Cell | undefined): boolean {
  return isFigure(cell) && (typeof cell === "number" || MONEY.test(String(cell)));
}

/** Money beyond doubt: no invoice number or date has cents. */
export function hasCents(cell: Cell | undefined): boolean {
  return typeof cell === "number"
    ? !Number.isInteger(cell) || cell < 0
    : isFigure(cell) && /[.,]\d\d\D*$/.test(String(cell));
}

export function isCredit(cell: Cell | undefined): boolean {
  return hasCents(cell) && /[(−–-]|cr/i.test(String(cell));
}

export function textOf(cell: Cell | undefined): string {
  return isBlank(cell) ? "" : String(cell).trim();
}

export function filledCells(row: Row): Cell[] {
  return row.filter((cell) => !isBlank(cell));
}

/** A row's cells, with a tab between each two and for each wide gap. A serial after a date's label is spelled out. */
export function rowText(row: Row): string {
  const texts: string[] = [];
  for (const cell of filledCells(row)) {
    const day = typeof cell === "number" && cell > 30_000 && DATE_LABEL.test(texts.at(-1) ?? "") && parseDay(cell);
    texts.push(day ? formatDay(day) : textOf(cell).slice(0, LONGEST_TEXT));
  }
  return texts
    .join("\t")
    .slice(0, LONGEST_TEXT)
    .replace(/\s{2,}|\n/g, "\t")
    .replace(/\u00a0/g, " ");
}
