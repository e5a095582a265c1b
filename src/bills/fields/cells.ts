// Reads the figures on a line, each by its column's own format.
import { withDecimalPoint } from "../../tables/column-numbers";
import { type Cell, isBlank, isEmpty, type Row, unreadable } from "../../values/cell";
import { type Decimal, ZERO } from "../../values/decimal";
import { type Attempt, attempt, RatebookError } from "../../values/errors";
import { memoize } from "../../values/memoize";
import { type Cents, toCents } from "../../values/money";
import { readMiles, readNumber } from "../../values/numbers";
import { readPercent } from "../../values/percent";
import type { InvoiceField } from "../columns";
import {
  columnOf,
  type InvoiceHeader,
  labelOf,
  type NumberField,
  type PercentField,
  type TableFormat,
} from "../table-format";

const PLACEHOLDER = /^\s*(?:[-–—]+|n\/?a|none|null)\s*$/i;
/** Excel's accounting formats print zero as a dash. */
const UNIT = /(\d)\s*(?:\/|per )?\s*(?:mous?|min(?:ute)?s?|mi(?:les?)?|quer(?:y|ies)|ea(?:ch)?|mo(?:nth)?)\.?\s*$/i;
const DASH = /^\s*[-–—]\s*$/;
const WHOLE_CENTS = /^-?\d{1,12}(?:\.\d\d?)?$/;
const LARGEST_PLAIN_AMOUNT = 1e12;

/** Blank, or a mark that stands for a blank. */
export function isUnstated(cell: Cell | undefined): boolean {
  return isBlank(cell) || (typeof cell === "string" && PLACEHOLDER.test(cell));
}

/** The cells of the rows under one header. */
export class Cells {
  /** Absent where it is blank or zero: the two cannot be told apart in a formula's argument. */
  readonly miles: (row: Row) => Attempt<number> | undefined;
  readonly billedRate: (row: Row) => Attempt<Decimal> | undefined;
  private readonly amountAt: number;
  private readonly minutesFirst: readonly number[];
  private readonly eventsFirst: readonly number[];
  private readonly readAmount: (cell: Cell) => Attempt<Decimal>;
  private readonly readQuantity: (cell: Cell) => Attempt<Decimal>;

  constructor(
    readonly header: InvoiceHeader,
    readonly format: TableFormat,
    /** Counts the amounts that had a fraction of a cent. */
    private readonly rounded: { count: number },
  ) {
    const readFigure = (cell: Cell, label: string): Decimal =>
      typeof cell === "string" && DASH.test(cell) ? ZERO : readNumber(cell, label);
    this.amountAt = columnOf(header, "amount");
    const isMinutes = (at: number): number => Number(/mou|min/i.test(String(header.cells[at])));
    this.minutesFirst = this.columns("quantity");
    this.eventsFirst = [...this.columns("quantity")].sort((a, b) => isMinutes(a) - isMinutes(b));
    this.readAmount = this.reader("amount", readFigure);
    this.readQuantity = this.reader("quantity", readFigure);
    this.miles = this.optional("miles", (cell, label) => readMiles(cell, label) || undefined);
    this.billedRate = this.optional("rate", (cell, label) => {
      const rate = readNumber(cell, label).abs();
      return rate.isZero() ? undefined : rate;
    });
  }

  at(row: Row, field: InvoiceField): Cell {
    return row[columnOf(this.header, field)] ?? null;
  }

  label(field: InvoiceField): string {
    return labelOf(this.header, field);
  }

  /** Every column of these fields. */
  columns(...fields: InvoiceField[]): readonly number[] {
    const { columns } = this.header;
    return fields.length === 1
      ? (columns[fields[0] as InvoiceField] ?? [])
      : fields.flatMap((field) => columns[field] ?? []);
  }

  amount(row: Row): Attempt<Cents> {
    const cell = row[this.amountAt] ?? null;
    const isPlain = typeof cell === "string" && this.format.marks.amount === "point" && WHOLE_CENTS.test(cell);
    const dollars = isPlain ? Number(cell) : cell;
    if (typeof dollars === "number" && Math.abs(dollars) < LARGEST_PLAIN_AMOUNT) {
      const cents = Math.round(dollars * 100);
      if (cents / 100 === dollars) return cents || 0;
    }
    const exact = this.readAmount(cell);
    if (exact instanceof RatebookError) return exact;
    if (exact.decimalPlaces() > 2) this.rounded.count++;
    const cents = attempt(() => toCents(exact));
    return typeof cents === "number" ? cents : unreadable(this.label("amount"), cell, "is too large.");
  }

  /** Some invoices keep minutes and queries in two columns, and leave one blank or zero. */
  quantity(row: Row, isMinutes: boolean): Attempt<Decimal> {
    let first: Attempt<Decimal> | undefined;
    for (const at of isMinutes ? this.minutesFirst : this.eventsFirst) {
      if (isEmpty(row[at])) continue;
      const quantity = this.readQuantity(row[at] ?? null);
      if (quantity instanceof RatebookError || !quantity.isZero()) return quantity;
      first ??= quantity;
    }
    return first ?? this.readQuantity(null);
  }

  percent(row: Row, field: PercentField, zeroIsBlank: boolean): Attempt<Decimal> | undefined {
    const cell = this.at(row, field);
    if (isUnstated(cell) && (cell !== 0 || zeroIsBlank)) return undefined;
    return this.reader(field, (text, label) => readPercent(text, label, this.format.scales[field]))(cell);
  }

  private optional<T>(
    field: NumberField,
    read: (cell: Cell, label: string) => T,
  ): (row: Row) => Attempt<T> | undefined {
    const [at, reader] = [columnOf(this.header, field), this.reader(field, read)];
    const remembered = memoize((cell: Cell) => (isUnstated(cell) ? undefined : reader(cell)));
    return at < 0 ? () => undefined : (row) => remembered(row[at] ?? null);
  }

  private reader<T>(field: NumberField, read: (cell: Cell, label: string) => T): (cell: Cell) => Attempt<T> {
    const [label, mark] = [this.label(field), this.format.marks[field]];
    return (cell) => {
      const pointed = withDecimalPoint(cell, mark);
      const value = attempt(() => read(pointed, label));
      if (!(value instanceof RatebookError)) return value;
      if (field !== "amount" && UNIT.test(String(pointed)))
        return attempt(() => read(String(pointed).replace(UNIT, "$1"), label));
      return pointed !== cell
        ? unreadable(label, cell, "cannot be read as this column's others are, with a decimal comma.")
        : value;
    };
  }
}
