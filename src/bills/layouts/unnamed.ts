// Columns with no name, or an odd one, are told by what they hold: quantity × rate gives the amount.
import { JURISDICTIONS, TRAFFIC } from "../../catalog/vocabulary";
import { type Cell, type Grid, isBlank } from "../../values/cell";
import { INVOICE_COLUMNS, type InvoiceField } from "../columns";
import { readQualifiers } from "../fields/descriptions";
import { stateOfOffice } from "../fields/parties";
import { datesIn } from "../fields/invoice-facts";
import { readLabel } from "../fields/labels";
import { isFigure } from "../fields/text";
import type { Reader } from "../part";
import type { InvoiceHeader } from "../table-format";
import { mendedColumns } from "./misnamed";
import { type Columns, figureColumns } from "./products";
import type { Slot } from "./wide";

const isSpare = (columns: Columns, at: number): boolean => !Object.values(columns).flat().includes(at);

/** The header with the columns that the rows under it show. The user's own choices stand. */
export function withUnnamed(header: InvoiceHeader, rows: Grid, reader: Reader): InvoiceHeader {
  const chosen = reader.settings.columns;
  const columns = mendedColumns(header, rows, chosen);
  const found = figureColumns(rows, columns, (at) => isSpare(columns, at));
  for (const [field, at] of Object.entries(found) as [InvoiceField, number[]][])
    if (chosen[field] === undefined) columns[field] ??= at;
  const lines = rows.filter((row) =>
    [columns.quantity, columns.amount].every((all) => all?.some((at) => isFigure(row[at]))),
  );
  return byContents({ ...header, columns }, lines, reader);
}

/** A wide table's figures have their names. Its jurisdiction, traffic and office may not. */
export function withWordColumns(
  header: InvoiceHeader,
  slots: readonly Slot[],
  rows: Grid,
  reader: Reader,
): InvoiceHeader {
  const amounts = slots.flatMap((slot) => slot.header.columns.amount ?? []);
  const lines = rows.filter((row) => amounts.some((at) => isFigure(row[at])) && !row.some((cell) => readLabel(cell)));
  const { endOffice, jurisdiction, traffic } = byContents(header, lines, reader).columns;
  const found = Object.entries({ endOffice, jurisdiction, traffic }).filter(([, all]) => all);
  return { ...header, columns: { ...Object.fromEntries(found), ...header.columns } };
}

function byContents(header: InvoiceHeader, lines: Grid, { describe, settings }: Reader): InvoiceHeader {
  const { catalog } = settings.book;
  const columns = { ...header.columns };
  const isNameless = header.lacking.length > 0;
  const isDate = (cell: Cell): boolean =>
    isNameless && datesIn(String(cell)).length > 0 && !/[a-z]{5}/i.test(String(cell));
  const tests: [InvoiceField, share: number, (cell: Cell) => unknown][] = [
    ["element", 0.3, describe],
    [
      "jurisdiction",
      0.8,
      (cell) => /^(?:int|voip)/i.test(String(cell)) && (JURISDICTIONS.find(cell) ?? readQualifiers(catalog, cell)),
    ],
    ["traffic", 0.8, (cell) => !isFigure(cell) && (isNameless || String(cell).length > 1) && TRAFFIC.find(cell)],
    ["endOffice", 0.8, (cell) => stateOfOffice(String(cell))],
    ["zone", 1, (cell) => isNameless && catalog.tariffs.some(({ zones }) => zones.find(cell))],
    ["element", 1, (cell) => !isFigure(cell) && !isDate(cell) && readQualifiers(catalog, cell)],
    ["from", 1, isDate],
    ["to", 1, isDate],
  ];
  const width = Math.max(0, ...lines.map((row) => row.length));
  for (const [field, share, holds] of tests) {
    if (settings.columns[field] !== undefined) continue;
    for (let at = 0; at < width && !columns[field]; at++) {
      const cells = isSpare(columns, at) ? lines.map((row) => row[at] ?? null).filter((cell) => !isBlank(cell)) : [];
      if (cells.length > 0 && cells.filter(holds).length >= cells.length * share) columns[field] = [at];
    }
  }
  // A lone date with no name may be the invoice's, or the service's.
  if (!header.columns.from && !columns.to) delete columns.from;
  return { ...header, columns, lacking: INVOICE_COLUMNS.required.filter((field) => !columns[field]) };
}
