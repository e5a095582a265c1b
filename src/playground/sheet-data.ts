// A new sheet as one snapshot. Univer takes that many times as fast as the same cells by commands.
import type { ICellData, IStyleData, IWorksheetData } from "@univerjs/presets";
import { PAINTS } from "../files/write/paints";
import { contains, type Highlight, type Look, looksOf, type Tone } from "../files/write/sheet";
import { memoize } from "../values/memoize";
import { eachIndex, type Work } from "../values/work";
import { isFormula } from "../workbook/entries";
import { lookOf, widthInPixels } from "../workbook/styles";
import type { SheetSpec } from "../workbook/workbook";
import { SPARE_COLUMNS, SPARE_ROWS, valueData } from "./cells";
import { PLAIN, toStyle } from "./layout";

/** A rule that colours whole rows is a formula for each cell, which a long report cannot afford. */
const MOST_ROWS_BY_RULE = 200;
/** In points: the largest type that fits a row of the usual height. */
const LARGEST_PLAIN = 12;

export function isPaintedOnce({ column }: Highlight, { rows }: SheetSpec): boolean {
  return column !== undefined && rows.length > MOST_ROWS_BY_RULE;
}

/** Values, widths and formats. Formulas and wrapping are left to commands, which calculate and measure them. */
export function* sheetData(
  spec: SheetSpec,
  styleId: (style: IStyleData) => string | undefined,
): Work<Partial<IWorksheetData>> {
  const { name, rows, formats = [], columnWidths = [] } = spec;
  const painted = (spec.highlights ?? []).filter((each) => isPaintedOnce(each, spec));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), columnWidths.length);
  const [rowCount, columnCount] = [rows.length + SPARE_ROWS, width + SPARE_COLUMNS];
  const height = formats.reduce((most, { box }) => Math.max(most, box.row + box.rows), rows.length);
  const boxes = [...formats, ...painted].map(({ box }) => box);
  const formatted = boxes.reduce((most, box) => Math.max(most, box.column + box.columns), 0);
  const idsOf = memoize((look: Look) =>
    memoize((tone: Tone | undefined) => {
      const style = toStyle({ ...lookOf(look), ...(tone && PAINTS[tone]), wrap: false });
      return Object.keys(style).length > 0 ? styleId(style) : undefined;
    }),
  );
  const looks = looksOf(formats);
  const cellData: Record<number, Record<number, ICellData>> = {};
  yield* eachIndex([0, Math.min(height, rowCount)], [0, 1], (row) => {
    const [entries = [], lookAt] = [rows[row], looks(row)];
    const met = painted.filter(({ column = 0, text }) => entries[column] === text);
    const cells: Record<number, ICellData> = (cellData[row] = {});
    for (let column = 0; column < Math.min(Math.max(entries.length, formatted), columnCount); column++) {
      const tone = met.find(({ box }) => contains(box, row, column))?.tone;
      const [entry = null, s] = [entries[column], idsOf(lookAt(column))(tone)];
      const value = isFormula(entry) ? undefined : valueData(entry);
      if (value ?? s) cells[column] = s ? { ...value, s } : { ...value };
    }
  });
  const columnData = Object.fromEntries(columnWidths.map((each, column) => [column, { w: widthInPixels(each) }]));
  // A row's height is measured only when it is typed into.
  const tall = formats.flatMap((format) => {
    const { size = 0 } = lookOf(format);
    return size > LARGEST_PLAIN && format.box.rows === 1 ? [[format.box.row, { h: size * 2 }] as const] : [];
  });
  return { name, rowData: Object.fromEntries(tall), rowCount, columnCount, cellData, columnData, defaultStyle: PLAIN };
}
