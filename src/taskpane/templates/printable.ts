import type { Format, OutputSheet } from "../../files/write/sheet";
import type { Row } from "../../values/cell";

/** Characters across a page on its side, at a size that is still easy to read. */
const PAGE_WIDTH = 175;
const WIDTH_CAPS = [Infinity, 90, 70, 55, 45, 35];
const NARROWEST_CAP = Math.min(...WIDTH_CAPS);

const total = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width, 0);
/** A title or a note stands alone in its row, and runs on over its neighbours. */
const isTabular = (cells: Row): boolean => cells.filter((cell) => cell !== null).length > 1;

/** The widths under the loosest cap that fits a page. Text that would run off the last column gets room to wrap. */
function paperWidths({ rows, columnWidths = [] }: OutputSheet): number[] {
  const wanted = columnWidths.map((width, column) => {
    const room = total(columnWidths.slice(column).map((each) => Math.min(each, NARROWEST_CAP)));
    const runsOff = rows.some(
      (cells) => String(cells[column] ?? "").length > Math.max(room, NARROWEST_CAP) && isTabular(cells),
    );
    return runsOff ? Math.max(width, NARROWEST_CAP) : width;
  });
  const capped = WIDTH_CAPS.map((cap) => wanted.map((width) => Math.min(width, cap)));
  return capped.find((widths) => total(widths) <= PAGE_WIDTH) ?? capped.at(-1) ?? [];
}

/** A screen can scroll along one long line, and paper cannot: wide columns are narrowed, and their text wraps. */
export function printable(sheet: OutputSheet): OutputSheet {
  const { rows, formats = [] } = sheet;
  const widths = paperWidths(sheet);
  const wrapped = widths.flatMap((width, column) => {
    const runs: Format[] = [];
    if (width < NARROWEST_CAP) return runs;
    rows.forEach((cells, row) => {
      if (!isTabular(cells)) return;
      const last = runs.at(-1)?.box;
      if (last && last.row + last.rows === row) last.rows++;
      else runs.push({ box: { row, column, rows: 1, columns: 1 }, wrap: true });
    });
    return runs;
  });
  const startsWithHeader = formats.some(({ box, style }) => box.row === 0 && style === "header");
  return { ...sheet, columnWidths: widths, formats: [...formats, ...wrapped], frozenRows: Number(startsWithHeader) };
}
