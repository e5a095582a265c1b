import type { FileRead, Sheet } from "./read";
import type { OutputSheet } from "./write/sheet";
import { freeTabName } from "./write/tab-name";

const [NARROWEST, WIDEST] = [4, 60];

/** A line that stands alone, as a title does, runs on over its empty neighbours and needs no room. */
function columnWidths({ rows }: Sheet): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    const isAlone = row.filter((cell) => cell !== "" && cell !== null).length < 2;
    row.forEach((cell, column) => {
      const width = isAlone ? 0 : Math.ceil(String(cell ?? "").length * 1.15) + 1;
      widths[column] = Math.min(WIDEST, Math.max(widths[column] ?? NARROWEST, width));
    });
  }
  return widths;
}

function tabName(file: FileRead, sheet: Sheet, isAlone: boolean): string {
  const stem = file.name.replace(/^.*[\\/]/, "").replace(/(?:\.\w{2,4})+$/, "");
  if (file.format === "delimited") return stem;
  return isAlone ? sheet.name : `${stem.slice(0, 18)} ${sheet.name}`;
}

/** The cells that were found, before any meaning: a sheet for each sheet or page, named apart from those `taken`. */
export function sheetsAsRead(files: readonly FileRead[], taken: readonly string[] = []): OutputSheet[] {
  const names = [...taken];
  return files.flatMap((file) =>
    file.sheets.map((sheet) => {
      const name = freeTabName(tabName(file, sheet, files.length === 1), names);
      names.push(name);
      const unread = file.unreadPages.filter(({ page }) => page === sheet.page).map(({ message }) => [message]);
      return { name, rows: [...sheet.rows, ...unread], columnWidths: columnWidths(sheet) };
    }),
  );
}
