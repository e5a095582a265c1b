// Apart from the checker, so that the worksheet functions carry no file parser.
import type { Catalog } from "../catalog/catalog";
import { nearestHeader } from "../tables/header";
import { type ByteSource, readSheets, type Sheet } from "../files/read";
import { quote } from "../values/cell";
import { badInput, RatebookError } from "../values/errors";
import { listOf, nameKey } from "../values/names";
import { type Monitor, stage } from "../values/pause";
import { checkInvoice, type InvoiceCheck } from "../audit/check";
import { INVOICE_COLUMNS } from "../bills/columns";
import type { InvoiceOptions } from "../bills/options";

export interface InvoiceFileOptions extends InvoiceOptions {
  /** One sheet of a workbook. By default, the one that is most like an invoice. */
  sheet?: string | undefined;
}

export interface SheetChoice {
  sheet: Sheet;
  /** The other sheets that hold an invoice too. */
  others: Sheet[];
}

const namesOf = (sheets: readonly Sheet[]): string =>
  listOf(
    sheets.map(({ name }) => quote(name)),
    "and",
  );

/** The sheet that was asked for, or else the visible one whose header names the most of an invoice's columns. */
export function chooseInvoiceSheet(
  sheets: readonly Sheet[],
  { sheet: name, columns }: InvoiceFileOptions = {},
): SheetChoice {
  const ranked = sheets
    .filter((sheet) => name === undefined || nameKey(sheet.name) === nameKey(name))
    .map((sheet) => {
      const header = nearestHeader(sheet.rows, INVOICE_COLUMNS, columns);
      const lacking = header?.lacking.length ?? INVOICE_COLUMNS.required.length + 1;
      return { sheet, lacking, known: Object.keys(header?.columns ?? {}).length };
    })
    .sort((a, b) => a.lacking - b.lacking || Number(a.sheet.hidden) - Number(b.sheet.hidden) || b.known - a.known);
  const [best, ...rest] = ranked;
  if (!best) throw badInput(`There is no sheet ${quote(name ?? "")}. The file has ${namesOf(sheets)}.`, "sheet");
  return { sheet: best.sheet, others: rest.filter(({ lacking }) => lacking === 0).map(({ sheet }) => sheet) };
}

/** Checks the invoice in a CSV, TSV or xlsx file. */
export async function checkInvoiceFile(
  catalog: Catalog,
  source: ByteSource,
  options: InvoiceFileOptions = {},
  monitor?: Monitor,
): Promise<InvoiceCheck> {
  const sheets = await readSheets(source, stage(monitor, 0, 0.5));
  try {
    const { sheet, others } = chooseInvoiceSheet(sheets, options);
    const check = await checkInvoice(
      catalog,
      sheet.rows,
      { ...options, delimiter: sheet.delimiter },
      stage(monitor, 0.5, 1),
    );
    const left = others.length > 0 ? ` There is an invoice on ${namesOf(others)} too, which was not checked.` : "";
    if (sheets.length > 1) check.notes.unshift(`The sheet ${quote(sheet.name)} was checked.${left}`);
    return check;
  } catch (error) {
    throw error instanceof RatebookError ? badInput(`${source.name}: ${error.message}`, error.argument) : error;
  }
}
