// An office, or whatever else a group of lines shares, may be named on its first row only.
import { JURISDICTIONS } from "../../catalog/vocabulary";
import { type Cell, type Grid, isBlank, type Row } from "../../values/cell";
import { columnOf, type InvoiceHeader } from "../table-format";

const SHARED = [
  "invoice",
  "invoiceDate",
  "account",
  "carrier",
  "state",
  "endOffice",
  "circuit",
  "from",
  "to",
  "date",
  "zone",
  "jurisdiction",
  "traffic",
  "element",
] as const;

/** The columns, from the left, in which a blank means "as above": they name a thing once, and never on the next line again. */
export function sparseColumns(header: InvoiceHeader, lines: Grid): number[] {
  const at = (field: (typeof SHARED)[number]): number => columnOf(header, field);
  const [element, office] = [at("element"), at("endOffice")];
  const sparse: number[] = [];
  for (const column of SHARED.map(at)
    .filter((each) => each >= 0)
    .sort((a, b) => a - b)) {
    const cells = lines.map((row) => row[column]);
    const isOpening = (index: number): boolean => sparse.some((other) => !isBlank(lines[index]?.[other]));
    const isRepeated = cells.some((cell, index) => !isBlank(cell) && cell === cells[index - 1] && !isOpening(index));
    if (isBlank(cells[0]) || isRepeated || !cells.some(isBlank)) continue;
    const leads =
      element < 0 || column < element || column === office || (column === at("zone") && sparse.includes(office));
    // A blank jurisdiction is the usual way to say intrastate, unless that is spelled out too.
    const isSpelled =
      column !== at("jurisdiction") ||
      sparse.length > 0 ||
      cells.some((cell) => JURISDICTIONS.find(cell ?? null) === "intrastate");
    const isSplit = column === element && Math.max(at("traffic"), at("jurisdiction"), office) > element;
    if ((leads && isSpelled) || isSplit) sparse.push(column);
  }
  return sparse;
}

/** The row with those blanks filled. A column that starts a new group ends the groups to its right. */
export function filledDown(row: Row, above: Row, columns: readonly number[]): Row {
  const filled: Cell[] = [...row];
  for (const at of columns) {
    if (isBlank(row[at])) filled[at] = above[at] ?? null;
    else if (row[at] !== above[at] && !isBlank(above[at])) break;
  }
  return filled;
}
