// A downloaded workbook holds only values. Opened again, its own rates, offices and register become tables once more.
import { OFFICE_COLUMNS } from "../audit/offices/read";
import { OWN_RATE_COLUMNS } from "../catalog/read-own-rates";
import { isHeaderOf } from "../disputes/register/read";
import { TABLES } from "../disputes/register/tables";
import type { Sheet } from "../files/read";
import { type Box, DATE_FORMAT, type Format } from "../files/write/sheet";
import { NUMBER_FORMATS } from "../taskpane/formulas/formats";
import { OFFICES_NAME } from "../taskpane/bills/offices";
import { OWN_RATES_NAME } from "../taskpane/own-rates/table";
import { type Cell, type Grid, isEmpty, type Row } from "../values/cell";
import { parseDay } from "../values/dates";
import { parseNumber } from "../values/numbers";

interface Kind {
  name: string;
  /** What the user calls it. The register's tables come back together or not at all. */
  part: "own rates" | "offices" | "register";
  isHeader: (row: Row, sheet: string) => boolean;
  /** By heading. */
  numberFormats: Readonly<Record<string, string | undefined>>;
}

const hasAll = (headings: readonly string[]) => (row: Row) => headings.every((heading) => row.includes(heading));

const KINDS: readonly Kind[] = [
  {
    name: OWN_RATES_NAME,
    part: "own rates",
    // A report's sheet of rates needed has the same columns.
    isHeader: (row, sheet) => hasAll(OWN_RATE_COLUMNS)(row) && !/^Rates needed/.test(sheet),
    numberFormats: { From: DATE_FORMAT, To: DATE_FORMAT, Rate: NUMBER_FORMATS.rate },
  },
  { name: OFFICES_NAME, part: "offices", isHeader: hasAll(OFFICE_COLUMNS), numberFormats: {} },
  ...TABLES.map((table): Kind => ({
    name: table.name,
    part: "register",
    isHeader: (row) => isHeaderOf(table, row),
    numberFormats: Object.fromEntries(table.columns.map(({ heading, field }) => [heading, field.numberFormat])),
  })),
];

export interface OwnTable extends Pick<Kind, "name" | "part"> {
  sheet: Sheet;
  box: Box;
  /** The whole sheet, with the table's dates and percentages as numbers again. */
  rows: Grid;
  formats: Format[];
}

function asNumber(cell: Cell, numberFormat: string | undefined): Cell {
  if (typeof cell !== "string") return cell;
  if (numberFormat === DATE_FORMAT && /^\d{4}-\d\d-\d\d$/.test(cell)) return parseDay(cell) ?? cell;
  if (!numberFormat?.includes("%") || !cell.endsWith("%")) return cell;
  return parseNumber(cell.slice(0, -1))?.div(100).toNumber() ?? cell;
}

function tableOn(sheet: Sheet, { name, part, numberFormats }: Kind): OwnTable {
  const [header = [], ...body] = sheet.rows;
  const columns = [...header, null].findIndex(isEmpty);
  const last = body.map((row) => !row.slice(0, columns).every(isEmpty)).lastIndexOf(true);
  const box = { row: 0, column: 0, rows: Math.max(last, 0) + 2, columns };
  const ofColumns = header.slice(0, columns).map((heading) => numberFormats[String(heading)]);
  return {
    ...{ name, part, sheet, box },
    rows: [header, ...body.map((row) => row.map((cell, at) => asNumber(cell, ofColumns[at])))],
    formats: ofColumns.flatMap((numberFormat, column) =>
      numberFormat ? [{ numberFormat, box: { row: 1, column, rows: box.rows - 1, columns: 1 } }] : [],
    ),
  };
}

/** Ratebook makes each table at A1 of a sheet of its own. */
export function findOwnTables(sheets: readonly Sheet[]): OwnTable[] {
  return KINDS.flatMap((kind) => {
    const sheet = sheets.find(({ rows: [header = []], name }) => !isEmpty(header[0]) && kind.isHeader(header, name));
    return sheet ? [tableOn(sheet, kind)] : [];
  });
}
