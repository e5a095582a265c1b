import type { Catalog } from "../catalog/catalog";
import type { Element } from "../catalog/elements";
import type { RateBook } from "../catalog/find-rate";
import type { OwnRates } from "../catalog/own-rates";
import { DATE_ORDERS, type DateOrder } from "../tables/column-dates";
import { DECIMAL_MARKS, type DecimalMark } from "../tables/column-numbers";
import type { ColumnMapping } from "../tables/header";
import type { Day } from "../values/calendar";
import { type Cell, isBlank } from "../values/cell";
import { readDay } from "../values/dates";
import { nameKey } from "../values/names";
import { type State, STATES } from "../values/states";
import type { InvoiceField } from "./columns";

/** In a mapping of descriptions: the rows are taxes or the like, and not to be checked. */
export const SKIP = "skip";

/** As people type them. */
export interface InvoiceOptions {
  /** For lines that do not state their own. */
  carrier?: Cell | undefined;
  state?: Cell | undefined;
  date?: Cell | undefined;
  invoiceDate?: Cell | undefined;
  /** One sheet of a workbook. By default, every sheet that is part of a bill. */
  sheet?: string | undefined;
  ownRates?: OwnRates | undefined;
  columns?: ColumnMapping<InvoiceField> | undefined;
  /** The element that each of the invoice's own descriptions means, or "skip". */
  elements?: Readonly<Record<string, string>> | undefined;
  /** "point" or "comma", for columns whose own numbers do not show which. */
  decimalMark?: Cell | undefined;
  /** "month first" or "day first". By default the dates themselves decide. */
  dateOrder?: Cell | undefined;
  /** The rows come from a formula's argument, where an empty cell may arrive as 0. */
  zeroMayBeBlank?: boolean | undefined;
}

export interface Settings {
  book: RateBook;
  carrier: Cell;
  state: State | undefined;
  date: Day | undefined;
  invoiceDate: Day | undefined;
  columns: ColumnMapping<InvoiceField>;
  /** By the description's key. */
  elements: ReadonlyMap<string, Element | typeof SKIP>;
  decimalMark: DecimalMark | undefined;
  dateOrder: DateOrder | undefined;
  zeroMayBeBlank: boolean;
}

export function readSettings(catalog: Catalog, options: InvoiceOptions): Settings {
  const given = <T>(
    name: "state" | "date" | "invoiceDate" | "decimalMark" | "dateOrder",
    read: (cell: Cell, name: string) => T,
  ): T | undefined => (isBlank(options[name]) ? undefined : read(options[name] ?? null, name));
  const elements = Object.entries(options.elements ?? {}).map(([description, meaning]) => {
    return [
      nameKey(description),
      nameKey(meaning) === SKIP ? SKIP : catalog.elements.read(meaning, "element"),
    ] as const;
  });
  return {
    book: { catalog, ownRates: options.ownRates },
    carrier: options.carrier ?? null,
    state: given("state", (cell, name) => STATES.read(cell, name)),
    date: given("date", readDay),
    invoiceDate: given("invoiceDate", readDay),
    columns: options.columns ?? {},
    elements: new Map(elements),
    decimalMark: given("decimalMark", (cell, name) => DECIMAL_MARKS.read(cell, name)),
    dateOrder: given("dateOrder", (cell, name) => DATE_ORDERS.read(cell, name)),
    zeroMayBeBlank: options.zeroMayBeBlank ?? false,
  };
}
