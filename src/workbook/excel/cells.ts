import type { Cell, Grid } from "../../values/cell";
import { isFormula, isPlainWords } from "../entries";
import type { CellInputs, CellInput } from "../workbook";

/** Excel reads what we write as if it were typed, and takes null to mean "leave the cell alone". */
function asTyped(entry: CellInput): string | number | boolean {
  if (entry === null || entry === "") return "";
  if (isFormula(entry)) return entry.formula;
  return typeof entry === "string" && !isPlainWords(entry) ? `'${entry}` : entry;
}

export function toExcel(rows: CellInputs): (string | number | boolean)[][] {
  return rows.map((row) => row.map(asTyped));
}

export function fromExcel(values: Cell[][]): Grid {
  return values.map((row) => row.map((value) => (value === "" ? null : value)));
}

/** For a cell without a formula Excel gives the value, which may be text that starts with =. */
export function formulasOf(formulas: Cell[][], values: Cell[][]): (string | null)[][] {
  return formulas.map((cells, row) =>
    cells.map((formula, column) =>
      typeof formula === "string" && formula.startsWith("=") && formula !== values[row]?.[column] ? formula : null,
    ),
  );
}

export function toBase64(bytes: Uint8Array): string {
  const SLICE = 0x8000;
  let binary = "";
  for (let start = 0; start < bytes.length; start += SLICE) {
    binary += String.fromCharCode(...bytes.subarray(start, start + SLICE));
  }
  return btoa(binary);
}
