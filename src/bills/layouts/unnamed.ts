// Columns with no name, or an odd one, are told by what they hold: quantity × rate gives the amount.
import { JURISDICTIONS, TRAFFIC } from "../../catalog/vocabulary";
import { type Cell, type Grid, isBlank, type Row } from "../../values/cell";
import { parseNumber } from "../../values/numbers";
import { INVOICE_COLUMNS, type InvoiceField } from "../columns";
import { readQualifiers } from "../fields/descriptions";
import { stateOfOffice } from "../fields/parties";
import { datesIn } from "../fields/invoice-facts";
import { readLabel } from "../fields/labels";
import { isFigure } from "../fields/text";
import type { Reader } from "../part";
import type { InvoiceHeader } from "../table-format";
import type { Slot } from "./wide";

type Columns = InvoiceHeader["columns"];

const FIGURE_FIELDS = ["quantity", "rate", "amount"] as const;
const MOST_FIGURES = 12;
const MOST_MILES = 999;

function figuresOf(row: Row): number[] {
  return row.map((cell) => (isFigure(cell) ? Math.abs(parseNumber(cell)?.toNumber() ?? NaN) : NaN));
}

const isNear = (a: number, b: number): boolean => b > 0 && Math.abs(a - b) < 0.011;

/** Each quantity, rate and amount that multiply out, alone or with the miles. */
function productsIn(figures: readonly number[]): number[][] {
  const filled = [...figures.entries()].filter(([, value]) => value > 0);
  if (filled.length > MOST_FIGURES) return [];
  return filled.flatMap(([quantity, count]) =>
    filled.flatMap(([rate, price]) =>
      filled.flatMap(([amount, dollars]) => {
        // Of the two factors the quantity is the whole number, and of two whole numbers the smaller.
        const isOrdered = Number.isInteger(count) && (!Number.isInteger(price) || count <= price);
        const columns = [quantity, rate, amount];
        if (
          !isOrdered ||
          new Set(columns).size < 3 ||
          (count === 1 && amount < rate) ||
          Number(dollars.toFixed(2)) !== dollars
        )
          return [];
        const isPerMile = filled.some(
          ([at, miles]) => !columns.includes(at) && miles <= MOST_MILES && isNear(count * price * miles, dollars),
        );
        return isNear(count * price, dollars) || (price < 1 && isPerMile) ? [columns] : [];
      }),
    ),
  );
}

/** Whether a row looks like a charge, whatever its columns are. */
export function isProduct(row: Row): boolean {
  return row.filter(isFigure).length >= 3 && productsIn(figuresOf(row)).length > 0;
}

function figureColumns(rows: Grid, named: Columns, isFree: (at: number) => boolean): Columns {
  const lines = rows.map(figuresOf).filter((figures) => figures.filter((value) => value > 0).length >= 3);
  const votes = new Map<string, number>();
  for (const columns of lines.flatMap(productsIn)) {
    const fits = FIGURE_FIELDS.every(
      (field, at) => named[field]?.includes(columns[at] ?? -1) ?? isFree(columns[at] ?? -1),
    );
    if (fits) votes.set(columns.join(), (votes.get(columns.join()) ?? 0) + 1);
  }
  const [best, count = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (!best || count * 2 < lines.length) return {};
  const [quantity = 0, rate = 0, amount = 0] = best.split(",").map(Number);
  const found: Columns = { quantity: [quantity], rate: [rate], amount: [amount] };
  for (const figures of lines) {
    const [product, dollars] = [(figures[quantity] ?? 0) * (figures[rate] ?? 0), figures[amount] ?? 0];
    const miles = figures.findIndex(
      (value, at) => isFree(at) && at !== quantity && value > 1 && isNear(product * value, dollars),
    );
    if (miles >= 0 && !isNear(product, dollars)) found.miles ??= [miles];
  }
  return found;
}

/** A name may mislead: "Charge" may head the descriptions, and "Units" their unit. */
function withoutMisnamed({ columns }: InvoiceHeader, rows: Grid, chosen: Reader["settings"]["columns"]): Columns {
  const lines = rows.filter((row) => row.filter(isFigure).length >= 2);
  const isWorded = (at: number): boolean =>
    !lines.some((row) => isFigure(row[at])) &&
    lines.filter((row) => /^[^#]*\p{L}{3}/u.test(String(row[at] ?? ""))).length * 2 > lines.length;
  const entries = Object.entries(columns).map(([field, all]): [string, number[]] => {
    const isDoubted = FIGURE_FIELDS.some((each) => each === field && chosen[each] === undefined);
    return [field, isDoubted && lines.some(isProduct) ? all.filter((at) => !isWorded(at)) : all];
  });
  return Object.fromEntries(entries.filter(([, all]) => all.length > 0));
}

/** Of two columns that are named as amounts, "Charge" and "Total", one may be the rate. */
function withRateApart(columns: Columns, rows: Grid, chosen: Reader["settings"]["columns"]): Columns {
  const { amount = [], rate, ...others } = columns;
  if (rate !== undefined || amount.length < 2) return columns;
  const found = figureColumns(rows, others, (at) => amount.includes(at));
  return found.rate && chosen.amount === undefined ? { ...columns, rate: found.rate, amount: found.amount } : columns;
}

/** The header with the columns that the rows under it show. The user's own choices stand. */
export function withUnnamed(header: InvoiceHeader, rows: Grid, reader: Reader): InvoiceHeader {
  const chosen = reader.settings.columns;
  const columns = withRateApart(withoutMisnamed(header, rows, chosen), rows, chosen);
  const isFree = (at: number): boolean => !Object.values(columns).flat().includes(at);
  for (const [field, at] of Object.entries(figureColumns(rows, columns, isFree)) as [InvoiceField, number[]][])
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
  const isFree = (at: number): boolean => !Object.values(columns).flat().includes(at);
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
    for (let at = 0; at < width && !columns[field]; at++) {
      const cells = isFree(at) ? lines.map((row) => row[at] ?? null).filter((cell) => !isBlank(cell)) : [];
      if (
        cells.length > 0 &&
        cells.filter(holds).length >= cells.length * share &&
        settings.columns[field] === undefined
      )
        columns[field] = [at];
    }
  }
  // A lone date with no name may be the invoice's, or the service's.
  if (!header.columns.from && !columns.to) delete columns.from;
  return { ...header, columns, lacking: INVOICE_COLUMNS.required.filter((field) => !columns[field]) };
}
