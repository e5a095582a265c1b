import type { CellInputs, CellInput } from "./workbook";

export function isFormula(entry: CellInput): entry is { formula: string } {
  return typeof entry === "object" && entry !== null;
}

export function padded(rows: CellInputs, width: number): CellInputs {
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}

/** Text that no spreadsheet would take for a formula, number, date, error or truth value if it were typed. */
export function isPlainWords(text: string): boolean {
  return /^(?!(true|false)\s*$)\p{L}\D*$/iu.test(text);
}
