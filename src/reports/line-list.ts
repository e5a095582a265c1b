// Lines from any number of files, sheets and pages as one table, with the amount and the reason at its left.
import type { CheckedSheet } from "../audit/check";
import type { CheckedLine } from "../audit/line";
import { periodName } from "../audit/service-names";
import {
  type Format,
  type Look,
  MONEY_FORMAT,
  MOST_WRAPPED,
  type OutputSheet,
  RATE_FORMAT,
  type Rows,
} from "../files/write/sheet";
import { type Cell, isBlank, type Row } from "../values/cell";
import { toCellNumber } from "../values/decimal";
import { type Cents, toDollars } from "../values/money";
import { chargeName } from "./disputed-line";
import { placeName } from "./places";
import { rowColours, type Standings } from "./standing";

interface Column {
  header: string;
  width: number;
  look?: Look;
  cell: (line: CheckedLine, standings: Standings) => Cell | undefined;
}

const MONEY: Look = { numberFormat: MONEY_FORMAT, align: "right" };
const RATE: Look = { numberFormat: RATE_FORMAT, align: "right" };
const WRAPPED: Look = { wrap: true };
const OWN_CELL_WIDTH = 14;

const money = (cents: Cents | null): Cell => (cents === null ? null : toDollars(cents));

const COLUMNS: readonly Column[] = [
  { header: "Charge", width: 26, look: WRAPPED, cell: chargeName },
  { header: "Billed", width: 12, look: MONEY, cell: ({ billed }) => money(billed) },
  { header: "Claimed", width: 12, look: MONEY, cell: ({ claimed }) => money(claimed || null) },
  { header: "Reason", width: 58, look: WRAPPED, cell: (line, standings) => standings.reasonOf(line) },
  { header: "Claim", width: 10, cell: (line, standings) => standings.of(line) },
  { header: "Verdict", width: 12, cell: ({ verdict }) => verdict },
  { header: "Place", width: 17, cell: placeName },
  { header: "Office", width: 15, cell: ({ office, circuit }) => [office, circuit].filter(Boolean).join(", ") },
  { header: "Period", width: 24, cell: ({ service }) => service && periodName(service) },
  { header: "Quantity", width: 12, look: { align: "right" }, cell: ({ quantity }) => quantity },
  { header: "Rate billed", width: 13, look: RATE, cell: ({ billedRate }) => billedRate && toCellNumber(billedRate) },
  { header: "Tariff rate", width: 13, look: RATE, cell: ({ rate }) => rate && toCellNumber(rate.value) },
  { header: "Expected", width: 12, look: MONEY, cell: ({ expected }) => money(expected) },
  { header: "Variance", width: 12, look: MONEY, cell: ({ variance }) => money(variance) },
  { header: "Flags", width: 18, cell: ({ flags }) => flags.join(", ") },
  { header: "Source", width: 46, cell: (line, standings) => standings.sourceOf(line) },
  { header: "Invoice", width: 14, cell: ({ invoice }) => invoice.number },
  { header: "File", width: 22, cell: ({ origin }) => origin.file },
];

const columnOf = (name: string): number => COLUMNS.findIndex(({ header }) => header === name);
export const CLAIMED_COLUMN = columnOf("Claimed");

/** Headings and blank rows have no place in a list. */
export function isListed({ kind, billed }: CheckedLine): boolean {
  return billed !== null || (kind !== "text" && kind !== "title");
}

/** Gives each line's cells as the bill has them, under the bill's own headers if there is one set of them. */
function ownCells(all: readonly CheckedSheet[], lines: readonly CheckedLine[]): [Row, (line: CheckedLine) => Row] {
  const origins = new Set(lines.map(({ origin }) => origin));
  const sheets = new Map(all.filter(({ origin }) => origins.has(origin)).map((sheet) => [sheet.origin, sheet]));
  const rowOf = ({ origin, row }: CheckedLine): Row => {
    const sheet = sheets.get(origin);
    return sheet?.rows[row - sheet.firstRow] ?? [];
  };
  const [only, other] = sheets.values();
  if (only && !other && only.columns.length > 0) return [only.columns.map(({ header }) => `Bill: ${header}`), rowOf];
  return [
    ["As the bill has it"],
    (line) => [
      rowOf(line)
        .filter((cell) => !isBlank(cell))
        .join(" | "),
    ],
  ];
}

export interface LineList {
  name: string;
  lines: readonly CheckedLine[];
  sheets: readonly CheckedSheet[];
  standings: Standings;
  /** What stands above the table. */
  head?: Pick<OutputSheet, "rows" | "formats">;
}

export function lineList({ name, lines, sheets, standings, head = { rows: [] } }: LineList): OutputSheet<Rows> {
  const [ownHeaders, ownRow] = ownCells(sheets, lines);
  const headers = [...COLUMNS.map(({ header }) => header), ...ownHeaders];
  function* rows(): Generator<Row> {
    yield* head.rows;
    yield headers;
    for (const line of lines) yield [...COLUMNS.map(({ cell }) => cell(line, standings) ?? null), ...ownRow(line)];
  }
  const top = head.rows.length;
  const body = { row: top + 1, column: 0, rows: Math.max(lines.length, 1), columns: COLUMNS.length };
  const looks = COLUMNS.flatMap(({ look }, column): Format[] =>
    look && (!look.wrap || lines.length <= MOST_WRAPPED)
      ? [{ box: { row: top, column, rows: lines.length + 1, columns: 1 }, ...look }]
      : [],
  );
  return {
    name,
    rows: { length: top + 1 + lines.length, [Symbol.iterator]: rows },
    formats: [
      ...(head.formats ?? []),
      { box: { row: top, column: 0, rows: 1, columns: headers.length }, style: "header" },
      ...looks,
    ],
    columnWidths: [
      ...COLUMNS.map(({ width }) => width),
      ...ownHeaders.map(() => (ownHeaders.length > 1 ? OWN_CELL_WIDTH : 80)),
    ],
    frozenRows: top === 0 ? 1 : 0,
    highlights: rowColours(body, { standing: columnOf("Claim"), verdict: columnOf("Verdict") }),
  };
}
