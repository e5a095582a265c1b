import { withDecimalPoint } from "../tables/column-numbers";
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
import type { Cell, Row } from "../values/cell";
import { CELL_DIGITS } from "../values/decimal";
import { memoize } from "../values/memoize";
import { parseNumber } from "../values/numbers";
import type { InvoiceCheck } from "../audit/check";
import { type Verdict, VERDICTS } from "../audit/line";
import { RESULT_COLUMNS, resultAt } from "./results";
import { columnOf, DATE_FIELDS, NUMBER_FIELDS } from "../bills/table-format";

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
function figureReaders({ survey: { header, marks } }: InvoiceCheck): ((cell: Cell) => Cell)[] {
  const readers: ((cell: Cell) => Cell)[] = [];
  for (const field of NUMBER_FIELDS.filter((each) => header.columns[each])) {
    readers[columnOf(header, field)] = memoize((cell: Cell) => {
      const value = parseNumber(withDecimalPoint(cell, marks[field]));
      return value && value.sd() <= CELL_DIGITS ? value.toNumber() || 0 : cell;
    });
  }
  return readers;
}

function* checkedRows(check: InvoiceCheck, width: number): Generator<Row> {
  const { rows, headerIndex, survey } = check;
  const readers = figureReaders(check);
  let isInOrder = true;
  for (const [index, row] of rows.entries()) {
    const later = survey.laterHeaders.get(index);
    if (later) isInOrder = later.cells.every((cell, at) => cell === survey.header.cells[at]);
    const cells: Cell[] = [];
    for (let at = 0; at < width; at++) {
      const [cell = null, read] = [row[at], readers[at]];
      cells.push(read && isInOrder && index > headerIndex && typeof cell === "string" ? read(cell) : cell);
    }
    cells.push(...resultAt(check, index));
    yield cells;
  }
}

/** The invoice with all its columns, row for row, and the results beside it. */
export function linesSheet(check: InvoiceCheck): OutputSheet<Rows> {
  const { rows, headerIndex, lines, survey } = check;
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const first = rows.slice(headerIndex, headerIndex + ROWS_MEASURED);
  const body = (column: number, columns = 1): Box => ({ row: headerIndex + 1, column, rows: lines.length, columns });
  const holdsSerials = (at: number): boolean =>
    first
      .map((row) => row[at])
      .some((cell) => typeof cell === "number" && cell > EARLIEST_SERIAL && cell < LATEST_SERIAL);
  const serials = DATE_FIELDS.map((field) => columnOf(survey.header, field)).filter(holdsSerials);
  const rates = [columnOf(survey.header, "rate"), width + 1].filter((at) => at >= 0);
  const figures = [...NUMBER_FIELDS.map((field) => columnOf(survey.header, field)), width + 1, width + 2, width + 3];
  const formats: Format[] = [
    ...figures
      .filter((at) => at >= 0)
      .map((at): Format => ({ box: { ...body(at), row: headerIndex, rows: lines.length + 1 }, align: "right" })),
    ...serials.map((at) => ({ box: body(at), numberFormat: DATE_FORMAT })),
    ...rates.map((at) => ({ box: body(at), numberFormat: RATE_FORMAT })),
    { box: body(columnOf(survey.header, "amount")), numberFormat: MONEY_FORMAT },
    { box: body(width + 2, 2), numberFormat: MONEY_FORMAT },
  ];
  const widthOf = (at: number): number => Math.max(NARROWEST, ...first.map((row) => String(row[at] ?? "").length + 3));
  const header = { row: headerIndex, column: 0, rows: 1, columns: width + RESULT_COLUMNS.length };
  const verdicts = { row: 0, column: width, rows: rows.length, columns: 1 };
  return {
    name: "Checked lines",
    rows: { length: rows.length, [Symbol.iterator]: () => checkedRows(check, width) },
    formats: [{ box: header, style: "header" }, ...(lines.length > 0 ? formats : [])],
    columnWidths: [
      ...Array.from({ length: width }, (_, at) => (serials.includes(at) ? 12 : Math.min(WIDEST, widthOf(at)))),
      ...RESULT_WIDTHS,
    ],
    frozenRows: headerIndex < 10 ? headerIndex + 1 : 0,
    highlights: VERDICTS.map((text) => ({ box: verdicts, text, tone: VERDICT_TONES[text] })),
  };
}
