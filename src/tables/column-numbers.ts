// Whether a comma or a point marks the decimals is decided for a column, never for a cell.
import { type Cell, quote } from "../values/cell";
import { badInput } from "../values/errors";
import { Vocabulary } from "../values/names";

export type DecimalMark = "point" | "comma";

export const DECIMAL_MARKS = new Vocabulary<DecimalMark>({ point: ["dot", "period"], comma: [] });

const FIGURE = /^[^\d.,]*([\d.,][\d.,\s']*?)(?:e[+-]?\d+)?\s*(?:[^\d.,\s][^\d,]*)?$/i;
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
const PROOFS: Record<DecimalMark, RegExp> = {
  point: /^(?:[\d\s']*\.\d+|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?)$/,
  comma: /^(?:[\d\s']*,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?)$/,
};
const LONGEST_NUMBER = 48;
const ENOUGH_PROOFS = 200;

/** What the cells of one numeric column show of its decimal mark. */
export class MarkEvidence {
  readonly proofs = { point: 0, comma: 0 };
  /** The first cell that reads either way, such as 1,234. */
  doubtful: { text: string; row: number } | undefined;

  constructor(readonly label: string) {}

  see(cell: Cell | undefined, row: number): void {
    if (typeof cell !== "string" || this.proofs.point + this.proofs.comma >= ENOUGH_PROOFS) return;
    if (cell.length > LONGEST_NUMBER || !(cell.includes(".") || cell.includes(","))) return;
    const figure = FIGURE.exec(cell)?.[1] ?? "";
    if (EITHER.test(figure)) this.doubtful ??= { text: cell, row };
    else if (PROOFS.point.test(figure)) this.proofs.point++;
    else if (PROOFS.comma.test(figure)) this.proofs.comma++;
  }
}

export interface MarkHints {
  /** Semicolons between fields suggest decimal commas. */
  delimiter?: string | undefined;
  /** The user's word, which settles every column that does not prove its own mark. */
  decimalMark?: DecimalMark | undefined;
}

/** The mark that most of a table's numbers prove, if any does. */
export function provenMark(columns: readonly MarkEvidence[]): DecimalMark | undefined {
  const count = (mark: DecimalMark): number => columns.reduce((total, { proofs }) => total + proofs[mark], 0);
  if (count("comma") === 0) return count("point") > 0 ? "point" : undefined;
  return count("point") > count("comma") ? "point" : "comma";
}

/** A column's mark: by its own cells, or else by the table's other columns. Refuses where that would be a guess. */
export function decideMark(column: MarkEvidence, table: readonly MarkEvidence[], hints: MarkHints): DecimalMark {
  const { point, comma } = column.proofs;
  if (point !== comma) return point > comma ? "point" : "comma";
  if (hints.decimalMark) return hints.decimalMark;
  const usual = provenMark(table);
  if (usual === "point" || (!usual && hints.delimiter !== ";")) return "point";
  const { doubtful } = column;
  if (!doubtful || (usual === "comma" && doubtful.text.includes("."))) return "comma";
  const sign = usual ? "other columns have decimal commas" : "the semicolons between fields suggest decimal commas";
  throw badInput(
    `${column.label} ${quote(doubtful.text)} in row ${doubtful.row} is ambiguous: ${sign}, so its mark could be a ` +
      "decimal mark or a thousands separator. Write the column without thousands separators, or set the decimal mark.",
    "decimalMark",
  );
}

/** A cell of a column with that mark, as the number readers take it. */
export function withDecimalPoint(cell: Cell, mark: DecimalMark): Cell {
  if (mark === "point" || typeof cell !== "string") return cell;
  return cell.replace(/[.,](?=\d)/g, (found) => (found === "," ? "." : ","));
}
