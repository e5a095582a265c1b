// A column's name may mislead. What the column holds, and the lines' own arithmetic, outrank it.
import type { Grid } from "../../values/cell";
import { isFigure } from "../fields/text";
import type { Settings } from "../options";
import type { InvoiceHeader } from "../table-format";
import { type Columns, FIGURE_FIELDS, figureColumns, figuresOf, isNear, isProduct } from "./products";

type Chosen = Settings["columns"];

/** "Charge" may head the descriptions, and "Units" their unit. */
function withoutMisnamed({ columns }: InvoiceHeader, rows: Grid, chosen: Chosen): Columns {
  const lines = rows.filter((row) => row.filter(isFigure).length >= 2);
  const multiplies = lines.some(isProduct);
  const isWorded = (at: number): boolean =>
    !lines.some((row) => isFigure(row[at])) &&
    lines.filter((row) => /^[^#]*\p{L}{3}/u.test(String(row[at] ?? ""))).length * 2 > lines.length;
  const entries = Object.entries(columns).map(([field, all]): [string, number[]] => {
    const isDoubted = FIGURE_FIELDS.some((each) => each === field && chosen[each] === undefined);
    return [field, isDoubted && multiplies ? all.filter((at) => !isWorded(at)) : all];
  });
  return Object.fromEntries(entries.filter(([, all]) => all.length > 0));
}

/** Of two columns that are named as amounts, "Charge" and "Total", one may be the rate. */
function withRateApart(columns: Columns, rows: Grid, chosen: Chosen): Columns {
  const { amount = [], rate, ...others } = columns;
  if (rate !== undefined || amount.length < 2 || chosen.amount !== undefined) return columns;
  const found = figureColumns(rows, others, (at) => amount.includes(at));
  return found.rate ? { ...columns, rate: found.rate, amount: found.amount } : columns;
}

/** "Amount" may include a tax that has a column too, and "Quantity" may count the calls beside their minutes. */
function withPriced(columns: Columns, { cells }: InvoiceHeader, rows: Grid, chosen: Chosen): Columns {
  const [quantity = -1, rate = -1, amount = -1] = FIGURE_FIELDS.map((field) => columns[field]?.[0]);
  const taken = Object.values(columns).flatMap((all) => all.slice(0, 1));
  const named = (words: RegExp): number[] =>
    [...cells.keys()].filter((at) => !taken.includes(at) && words.test(String(cells[at])));
  const [taxes, minutes] = [named(/\btax|surcharge/i), named(/duration|\bmous?\b|\bmin/i)];
  if (taxes.length + minutes.length === 0) return columns;
  const lines = rows.map(figuresOf).filter((figures) => [quantity, rate, amount].every((at) => (figures[at] ?? 0) > 0));
  const onMost = (holds: (at: (column: number) => number) => boolean): boolean =>
    lines.filter((figures) => holds((column) => figures[column] || 0)).length * 2 > lines.length;
  const tax = (at: (column: number) => number): number => taxes.reduce((sum, column) => sum + at(column), 0);
  const net = named(/./).find((other) => onMost((at) => tax(at) > 0 && isNear(at(other) + tax(at), at(amount))));
  if (net !== undefined && chosen.amount === undefined) return { ...columns, amount: [net] };
  const isFactored = (columns.piu ?? columns.pvu) !== undefined;
  const gives = (column: number): boolean => onMost((at) => isNear(at(column) * at(rate), at(amount)));
  const priced = isFactored || chosen.quantity !== undefined || gives(quantity) ? undefined : minutes.find(gives);
  return priced === undefined ? columns : { ...columns, quantity: [...new Set([priced, ...(columns.quantity ?? [])])] };
}

/** The header's columns, with those that the rows contradict put right. The user's own choices stand. */
export function mendedColumns(header: InvoiceHeader, rows: Grid, chosen: Chosen): Columns {
  return withPriced(withRateApart(withoutMisnamed(header, rows, chosen), rows, chosen), header, rows, chosen);
}
