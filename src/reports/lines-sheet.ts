import type { CheckedSheet } from "../audit/check";
import { type Verdict, VERDICTS } from "../audit/line";
import { columnOf, DATE_FIELDS, NUMBER_FIELDS } from "../bills/table-format";
import {
  type Box,
  DATE_FORMAT,
  type Format,
  MONEY_FORMAT,
  type OutputSheet,
  RATE_FORMAT,
  type Rows,
  type Tone,
} from "../files/write/sheet";
import { withDecimalPoint } from "../tables/column-numbers";
import type { Cell, Row } from "../values/cell";
import { CELL_DIGITS } from "../values/decimal";
import { memoize } from "../values/memoize";
import { parseNumber } from "../values/numbers";
import { RESULT_COLUMNS, resultRows } from "./results";

export const VERDICT_TONES: Readonly<Record<Verdict, Tone>> = {
  ok: "good",
  overbilled: "bad",
  underbilled: "warning",
  "not in tariff": "bad",
  unverified: "warning",
  unreadable: "warning",
  skipped: "muted",
};

const RESULT_WIDTHS = [13, 13, 13, 13, 20, 80, 46];
const [NARROWEST, WIDEST] = [8, 36];
const ROWS_MEASURED = 200;
/** Serials from 1954 to 2119. A number such as 20240315 is no serial, and keeps its own look. */
const [EARLIEST_SERIAL, LATEST_SERIAL] = [20_000, 80_000];

/** Figures that came as text become numbers, so that the sheet adds up. Everything else stays as it came. */
function figureReaders({ format: { header, marks } }: CheckedSheet): ((cell: Cell) => Cell)[] {
  const readers: ((cell: Cell) => Cell)[] = [];
  for (const field of NUMBER_FIELDS.filter((each) => header.columns[each])) {
    readers[columnOf(header, field)] = memoize((cell: Cell) => {
      const value = parseNumber(withDecimalPoint(cell, marks[field]));
      return value && value.sd() <= CELL_DIGITS ? value.toNumber() || 0 : cell;
    });
  }
  return readers;
}

function* checkedRows(sheet: CheckedSheet, width: number): Generator<Row> {
  const { rows, headerIndex, format } = sheet;
  const readers = figureReaders(sheet);
  const results = resultRows(sheet);
  let isInOrder = true;
  for (const [index, row] of rows.entries()) {
    const later = format.laterHeaders.get(index);
    if (later) isInOrder = later.cells.every((cell, at) => cell === format.header.cells[at]);
    const cells: Cell[] = [];
    for (let at = 0; at < width; at++) {
      const [cell = null, read] = [row[at], readers[at]];
      cells.push(read && isInOrder && index > headerIndex && typeof cell === "string" ? read(cell) : cell);
    }
    cells.push(...(results.next().value ?? []));
    yield cells;
  }
}

/** The invoice with all its columns, row for row, and the results beside it. */
export function linesSheet(sheet: CheckedSheet): OutputSheet<Rows> {
  const { rows, headerIndex, format } = sheet;
  const count = rows.length - headerIndex - 1;
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const first = rows.slice(headerIndex, headerIndex + ROWS_MEASURED);
  const body = (column: number, columns = 1): Box => ({ row: headerIndex + 1, column, rows: count, columns });
  const holdsSerials = (at: number): boolean =>
    first
      .map((row) => row[at])
      .some((cell) => typeof cell === "number" && cell > EARLIEST_SERIAL && cell < LATEST_SERIAL);
  const serials = DATE_FIELDS.map((field) => columnOf(format.header, field)).filter(holdsSerials);
  const rates = [columnOf(format.header, "rate"), width + 1].filter((at) => at >= 0);
  const figures = [...NUMBER_FIELDS.map((field) => columnOf(format.header, field)), width + 1, width + 2, width + 3];
  const formats: Format[] = [
    ...figures
      .filter((at) => at >= 0)
      .map((at): Format => ({ box: { ...body(at), row: headerIndex, rows: count + 1 }, align: "right" })),
    ...serials.map((at) => ({ box: body(at), numberFormat: DATE_FORMAT })),
    ...rates.map((at) => ({ box: body(at), numberFormat: RATE_FORMAT })),
    { box: body(columnOf(format.header, "amount")), numberFormat: MONEY_FORMAT },
    { box: body(width + 2, 2), numberFormat: MONEY_FORMAT },
  ];
  const widthOf = (at: number): number => Math.max(NARROWEST, ...first.map((row) => String(row[at] ?? "").length + 3));
  const header = { row: headerIndex, column: 0, rows: 1, columns: width + RESULT_COLUMNS.length };
  const verdicts = { row: 0, column: width, rows: rows.length, columns: 1 };
  return {
    name: "Checked lines",
    rows: { length: rows.length, [Symbol.iterator]: () => checkedRows(sheet, width) },
    formats: [{ box: header, style: "header" }, ...(count > 0 ? formats : [])],
    columnWidths: [
      ...Array.from({ length: width }, (_, at) => (serials.includes(at) ? 12 : Math.min(WIDEST, widthOf(at)))),
      ...RESULT_WIDTHS,
    ],
    frozenRows: headerIndex < 10 ? headerIndex + 1 : 0,
    highlights: VERDICTS.map((text) => ({ box: verdicts, text, tone: VERDICT_TONES[text] })),
  };
}
