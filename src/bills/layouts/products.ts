// Quantity × rate gives the amount, which tells a charge from other rows and its columns from each other.
import type { Grid, Row } from "../../values/cell";
import { parseNumber } from "../../values/numbers";
import { isFigure } from "../fields/text";
import type { InvoiceHeader } from "../table-format";

export type Columns = InvoiceHeader["columns"];

export const FIGURE_FIELDS = ["quantity", "rate", "amount"] as const;
const MOST_FIGURES = 12;
const MOST_MILES = 999;

export function figuresOf(row: Row): number[] {
  return row.map((cell) => (isFigure(cell) ? Math.abs(parseNumber(cell)?.toNumber() ?? NaN) : NaN));
}

export const isNear = (a: number, b: number): boolean => b > 0 && Math.abs(a - b) < 0.011;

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

/** The columns that multiply out on most rows, among those so named or else free. */
export function figureColumns(rows: Grid, named: Columns, isFree: (at: number) => boolean): Columns {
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
