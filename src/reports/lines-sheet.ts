import type { CheckedSheet } from "../audit/check";
import type { CheckedLine } from "../audit/line";
import { columnOf, DATE_FIELDS, NUMBER_FIELDS } from "../bills/table-format";
import {
  type Box,
  DATE_FORMAT,
  type Format,
  MONEY_FORMAT,
  MOST_WRAPPED,
  type OutputSheet,
  RATE_FORMAT,
  type Rows,
} from "../files/write/sheet";
import { withDecimalPoint } from "../tables/column-numbers";
import type { Cell, Row } from "../values/cell";
import { CELL_DIGITS } from "../values/decimal";
import { memoize } from "../values/memoize";
import { toDollars } from "../values/money";
import { parseNumber } from "../values/numbers";
import { RESULT_COLUMNS, resultRows } from "./results";
import { rowColours, type Standings } from "./standing";

const CLAIM_COLUMNS = ["Claim", "Claimed", "Reason for the claim"];
const RESULT_WIDTHS = [13, 13, 13, 13, 18, 56, 28, 10, 13, 56];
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

/** A row with several charges has their sum, and the standing that counts most. */
function claimCells(lines: readonly CheckedLine[], standings: Standings): Row {
  const concerned = lines.filter((line) => standings.of(line));
  const standing = (["claimed", "question", "left out"] as const).find((each) =>
    concerned.some((line) => standings.of(line) === each),
  );
  const claimed = concerned.reduce((sum, line) => sum + line.claimed, 0);
  return [
    standing ?? null,
    claimed > 0 ? toDollars(claimed) : null,
    concerned.map((line) => standings.reasonOf(line)).join(" "),
  ];
}

function* checkedRows(sheet: CheckedSheet, width: number, standings: Standings): Generator<Row> {
  const { rows, firstRow, headerIndex, format, lines } = sheet;
  let next = 0;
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
    const first = next;
    while (lines[next]?.row === index + firstRow) next++;
    cells.push(...(results.next().value ?? []));
    cells.push(...(index === headerIndex ? CLAIM_COLUMNS : claimCells(lines.slice(first, next), standings)));
    yield cells;
  }
}

/** The invoice with all its columns, row for row, and the results beside it. */
export function linesSheet(sheet: CheckedSheet, standings: Standings): OutputSheet<Rows> {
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
  const standing = width + RESULT_COLUMNS.length;
  const formats: Format[] = [
    ...figures
      .filter((at) => at >= 0)
      .map((at): Format => ({ box: { ...body(at), row: headerIndex, rows: count + 1 }, align: "right" })),
    ...serials.map((at) => ({ box: body(at), numberFormat: DATE_FORMAT })),
    ...rates.map((at) => ({ box: body(at), numberFormat: RATE_FORMAT })),
    { box: body(columnOf(format.header, "amount")), numberFormat: MONEY_FORMAT },
    { box: body(width + 2, 2), numberFormat: MONEY_FORMAT },
    { box: body(standing + 1), numberFormat: MONEY_FORMAT },
    ...(count > MOST_WRAPPED ? [] : [body(width + 4, 3), body(standing + 2)]).map((box) => ({ box, wrap: true })),
  ];
  const widthOf = (at: number): number => Math.max(NARROWEST, ...first.map((row) => String(row[at] ?? "").length + 3));
  const header = { row: headerIndex, column: 0, rows: 1, columns: standing + CLAIM_COLUMNS.length };
  return {
    name: "Checked lines",
    rows: { length: rows.length, [Symbol.iterator]: () => checkedRows(sheet, width, standings) },
    formats: [{ box: header, style: "header" }, ...(count > 0 ? formats : [])],
    columnWidths: [
      ...Array.from({ length: width }, (_, at) => (serials.includes(at) ? 12 : Math.min(WIDEST, widthOf(at)))),
      ...RESULT_WIDTHS,
    ],
    frozenRows: headerIndex < 10 ? headerIndex + 1 : 0,
    highlights: rowColours({ ...header, row: 0, rows: rows.length }, { standing, verdict: width }),
  };
}
