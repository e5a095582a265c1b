import { INVOICE_COLUMNS } from "../bills/columns";
import type { InvoiceOptions } from "../bills/options";
import type { Catalog } from "../catalog/catalog";
import type { OwnRates } from "../catalog/own-rates";
import { inspectOwnRates } from "../catalog/read-own-rates";
import { columnLetters } from "../files/column-letters";
import { type ByteSource, readSheets, type Sheet } from "../files/read";
import { DATE_ORDERS, OrderEvidence, withMonthFirst } from "../tables/column-dates";
import { decideMark, DECIMAL_MARKS, MarkEvidence, provenMark, withDecimalPoint } from "../tables/column-numbers";
import { rankSheets } from "../tables/sheet-choice";
import { type Cell, type Grid, isBlank } from "../values/cell";
import { attempt, badInput, RatebookError } from "../values/errors";
import { countOf } from "../values/names";
import { parseNumber } from "../values/numbers";

type Formats = Pick<InvoiceOptions, "decimalMark" | "dateOrder">;

/** The table with decimal points and the month first, as a worksheet would give it. */
function inUsFormats({ rows, delimiter }: Sheet, formats: Formats): Grid {
  const columns: MarkEvidence[] = [];
  const dates = new OrderEvidence();
  for (const [index, row] of rows.entries()) {
    for (const [at, cell] of row.entries()) {
      const column = (columns[at] ??= new MarkEvidence(`Column ${columnLetters(at)}`));
      if (!/\p{L}/u.test(String(cell))) column.see(cell, index + 1);
      dates.see(cell, index + 1, column.label);
    }
  }
  const hints = { delimiter, decimalMark: DECIMAL_MARKS.find(formats.decimalMark ?? null) };
  const marks = columns.map((column) => decideMark(column, columns, hints));
  const order = DATE_ORDERS.find(formats.dateOrder ?? null) ?? dates.decide(provenMark(columns) === "comma").order;
  const plain = (cell: Cell, at: number): Cell => {
    const pointed = withDecimalPoint(cell, marks[at] ?? "point");
    return parseNumber(pointed) ? pointed : withMonthFirst(cell, order);
  };
  return rows.map((row) => row.map(plain));
}

function readSheet(catalog: Catalog, sheet: Sheet, formats: Formats): OwnRates {
  const { rates, problems } = inspectOwnRates(catalog, inUsFormats(sheet, formats));
  const [first, ...others] = problems;
  if (!first) return rates;
  const more =
    others.length > 0 ? ` There ${others.length > 1 ? "are" : "is"} ${countOf(others.length, "more bad row")}.` : "";
  throw badInput(`row ${first.row}: ${first.message}${more}`);
}

/** The own-rates table in a CSV, TSV or xlsx file. An invoice has its columns too, and is never taken for it. */
export async function readOwnRatesFile(catalog: Catalog, source: ByteSource, formats: Formats = {}): Promise<OwnRates> {
  const all = await readSheets(source);
  const invoices = rankSheets(all, INVOICE_COLUMNS).flatMap(({ sheet, isComplete }) => (isComplete ? sheet : []));
  const sheets = all.filter((sheet) => !invoices.includes(sheet) && sheet.rows.some((row) => !row.every(isBlank)));
  const readings = sheets.map((sheet) => attempt(() => readSheet(catalog, sheet, formats)));
  const isOtherTable = (reading: unknown): boolean =>
    reading instanceof RatebookError && reading.argument === "ownRates";
  const reading = readings.find((each) => !isOtherTable(each)) ?? readings[0];
  if (!reading) throw badInput(`${source.name} holds no table of own rates: it is empty, or an invoice.`);
  if (!(reading instanceof RatebookError)) return reading;
  throw badInput(`Own rates in ${source.name}, ${reading.message.replace(/^ownRates/, "the table")}`, reading.argument);
}
