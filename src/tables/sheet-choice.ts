// Which of a file's sheets to read, for bills and call records alike.
import type { SheetInfo } from "../files/read/sheet";
import { type Grid, quote } from "../values/cell";
import { badInput } from "../values/errors";
import { listOf, nameKey } from "../values/names";
import { type ColumnMapping, type ColumnNames, nearestHeader } from "./header";

export function namesOf(sheets: readonly SheetInfo[]): string {
  return listOf(
    sheets.map(({ name }) => quote(name)),
    "and",
  );
}

/** The sheet with that name, which must be there. Without a name, all of them. */
export function sheetsNamed<Sheet extends SheetInfo>(sheets: readonly Sheet[], name: string | undefined): Sheet[] {
  const named = sheets.filter((sheet) => name === undefined || nameKey(sheet.name) === nameKey(name));
  if (named.length > 0) return named;
  throw badInput(`There is no sheet ${quote(name ?? "")}. The file has ${namesOf(sheets)}.`, "sheet");
}

export interface RankedSheet<Sheet> {
  sheet: Sheet;
  /** Its header has every required column. */
  isComplete: boolean;
}

/** The likeliest first: by the required columns that a header has, then visible before hidden, then by all its columns. */
export function rankSheets<Sheet extends SheetInfo & { rows: Grid }, Field extends string>(
  sheets: readonly Sheet[],
  names: ColumnNames<Field>,
  mapping?: ColumnMapping<Field>,
): RankedSheet<Sheet>[] {
  return sheets
    .map((sheet) => {
      const header = nearestHeader(sheet.rows, names, mapping);
      const lacking = header?.lacking.length ?? names.required.length + 1;
      return { sheet, lacking, known: Object.keys(header?.columns ?? {}).length };
    })
    .sort((a, b) => a.lacking - b.lacking || Number(a.sheet.hidden) - Number(b.sheet.hidden) || b.known - a.known)
    .map(({ sheet, lacking }) => ({ sheet, isComplete: lacking === 0 }));
}
