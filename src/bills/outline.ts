// A first pass over a part, which finds its tables and the rows between them.
import { nearestHeader } from "../tables/header";
import { type Cell, isBlank, type Row } from "../values/cell";
import { eachIndex, type Work } from "../values/work";
import { INVOICE_COLUMNS } from "./columns";
import { readQualifiers } from "./fields/descriptions";
import { officeIn } from "./fields/parties";
import { datesIn } from "./fields/invoice-facts";
import { filledCells, isFigure, rowText, textOf } from "./fields/text";
import { isProduct } from "./layouts/products";
import { withUnnamed, withWordColumns } from "./layouts/unnamed";
import { joinHeaders, type Slot, slotsOf, splitSlots } from "./layouts/wide";
import type { Part, Reader } from "./part";
import {
  columnOf,
  decideFormat,
  FormatEvidence,
  type InvoiceHeader,
  refuseTwins,
  type TableFormat,
} from "./table-format";

/** Tables with the same header share one. */
export interface Layout {
  header: InvoiceHeader;
  /** None where the table lacks what a charge needs, as a summary or statistics do. */
  slots: Slot[];
}

export interface Table {
  layout: Layout;
  /** The index of the first row of its header, and of the first under that. They are the same if it has none. */
  start: number;
  body: number;
}

export interface Outline {
  part: Part;
  tables: Table[];
  /** 1 for each row that is plainly a line of figures. */
  isLine: Uint8Array;
  /** The other rows, but for headers and blank ones, each with the table that it stands in. */
  others: { index: number; table: Table | undefined }[];
  format: TableFormat;
}

export const NO_HEADER: InvoiceHeader = { index: -1, cells: [], columns: {}, lacking: [...INVOICE_COLUMNS.required] };
/** A sheet that has no table of charges by then is something else, such as call records. */
const MOST_ROWS_BEFORE = 2_000;
const ROWS_SAMPLED = 300;
const NEARBY = 8;

export function isWords(row: Row): boolean {
  const cells = filledCells(row);
  return (
    cells.length > 0 &&
    cells.every((cell) => typeof cell === "string" && !isFigure(cell) && !/\d\d\d\d|\d[/.]\d|\d\d \d\d/.test(cell))
  );
}

/** How many of a row's cells are the names of columns. */
export function namesIn(row: Row): number {
  return row.filter((cell) => INVOICE_COLUMNS.fieldOf(cell)).length;
}

/** Whether some cell is a heading's value, such as "Interstate", and so no column's name. */
export function saysSomething(row: Row, { settings, describe }: Reader): boolean {
  return row.some((cell) => {
    const { traffic, jurisdiction } = readQualifiers(settings.book.catalog, cell) ?? {};
    return traffic ?? jurisdiction ?? officeIn(String(cell)) ?? describe(cell);
  });
}

function hasFigures(row: Row, { slots }: Layout): boolean {
  for (const {
    header: { columns },
  } of slots) {
    if (
      isFigure(row[columns.amount?.[0] ?? -1]) &&
      (isFigure(row[columns.rate?.[0] ?? -1]) || columns.quantity?.some((at) => isFigure(row[at])))
    )
      return true;
  }
  return false;
}

/** A line that bills nothing. Its zero may as well be a blank, so it must name its element. */
function isFree(row: Row, { header, slots }: Layout, { describe }: Reader): boolean {
  const at = (field: "amount" | "quantity" | "element"): Cell => row[columnOf(header, field)] ?? null;
  return (
    slots.length > 0 &&
    at("amount") === 0 &&
    isFigure(at("quantity")) &&
    !isBlank(at("element")) &&
    (describe(at("element")) !== undefined || filledCells(row).length > 4)
  );
}

class TableFinder {
  private readonly layouts = new Map<string, Layout>();
  private readonly chosen: InvoiceHeader | undefined;

  constructor(private readonly part: Part) {
    const { columns } = part.settings;
    const header = Object.keys(columns).length > 0 ? nearestHeader(part.rows, INVOICE_COLUMNS, columns) : undefined;
    this.chosen = header?.lacking.length === 0 ? header : undefined;
  }

  /** The table that starts at a row. `last` is the last layout that had charges. */
  at(start: number, last: Layout | undefined): Table | undefined {
    const { rows } = this.part;
    const [row = [], next = []] = [rows[start], rows[start + 1]];
    const isChosen = this.chosen !== undefined && rowText(row) === rowText(this.chosen.cells);
    if (!isChosen && !isWords(row)) {
      if (!isProduct(row)) return undefined;
      const layout = last && hasFigures(row, last) ? last : this.layoutOf({ ...NO_HEADER, index: start - 1 }, start);
      return hasFigures(row, layout) ? { layout, start, body: start } : undefined;
    }
    if (!isChosen && isWords(next) && /\p{L}/u.test(next.join())) {
      // "Jurisdiction, Interstate, Office, …" is a heading, though half its cells are the names of columns.
      const isWhole = INVOICE_COLUMNS.read(next, start)?.lacking.length === 0 && namesIn(next) === this.worth(next);
      if (isWhole && saysSomething(row, this.part)) return undefined;
      const joined = joinHeaders(row, next);
      if (this.worth(joined) > Math.max(2, this.worth(row), this.worth(next))) return this.table(joined, start, 2);
    }
    const count = filledCells(row).length;
    const [worth, below] = [
      this.worth(row),
      rows.slice(start + 1, start + NEARBY).find((other) => other.filter(isFigure).length >= 2) ?? [],
    ];
    if (isChosen || this.layouts.has(JSON.stringify(row))) return this.table(row, start, 1);
    if (worth >= 2 && (worth * 2 > count || INVOICE_COLUMNS.read(row, start)?.lacking.length === 0))
      return this.table(row, start, 1);
    // Words with figures under them head a table, unless those figures go on with the one before.
    const isOver =
      below.filter(isFigure).length >= 2 && below.every((cell, at) => !isFigure(cell) || !isBlank(row[at]));
    const goesOn =
      last &&
      saysSomething(row, this.part) &&
      hasFigures(below, last) &&
      (isProduct(below) || this.part.describe(below[columnOf(last.header, "element")] ?? null));
    return count >= 3 && isOver && !goesOn && /\p{L}/u.test(row.join()) ? this.table(row, start, 1) : undefined;
  }

  private worth(cells: Row): number {
    const header = filledCells(cells).length > 1 ? INVOICE_COLUMNS.read(cells, 0) : undefined;
    const read = [
      header,
      ...(header ? slotsOf(header, this.part) : [])
        .map((slot) => slot.header)
        .filter(({ columns }) => columns.quantity),
    ];
    const columns = read.flatMap((each) => Object.values(each?.columns ?? {}).flat());
    // Names that repeat are the lower half of a header.
    return new Set(columns.map((at) => cells[at])).size;
  }

  private table(cells: Row, start: number, height: number): Table {
    const { chosen, layouts } = this;
    const [key, body] = [JSON.stringify(cells), start + height];
    let layout = layouts.get(key);
    if (!layout) {
      const own = chosen && INVOICE_COLUMNS.read(cells, body - 1, this.part.settings.columns);
      layout = this.layoutOf(
        (own?.lacking.length === 0 ? own : INVOICE_COLUMNS.read(cells, body - 1)) ?? NO_HEADER,
        body,
      );
      layouts.set(key, layout);
    }
    return { layout, start, body };
  }

  private layoutOf(named: InvoiceHeader, body: number): Layout {
    const { part } = this;
    const below = part.rows.slice(body, body + ROWS_SAMPLED);
    const split = splitSlots(named, below, part);
    if (split.length > 0) return { header: named, slots: split };
    const wide = slotsOf(named, part);
    if (wide.length > 0) {
      const header = withWordColumns(named, wide, below, part);
      const slots = slotsOf(header, part);
      return { header, slots: slots.every((slot) => slot.header.lacking.length === 0) ? slots : [] };
    }
    const amountAt = named.columns.amount && Math.max(...named.columns.amount);
    const end = below.findIndex(
      (row) =>
        isWords(row) &&
        filledCells(row).length > 2 &&
        (amountAt === undefined || !isBlank(row[amountAt] ?? null)) &&
        rowText(row) !== rowText(named.cells),
    );
    const header = withUnnamed(named, end < 0 ? below : below.slice(0, end), part);
    const nearby = [[part.title], ...part.rows.slice(Math.max(0, body - NEARBY), body + NEARBY)];
    const isHeaded = (): boolean =>
      nearby.some((row) => filledCells(row).some((cell) => part.describe(textOf(cell).replace(/^.*:/, ""))));
    const isEnough =
      header.lacking.length === 0 || (header.lacking.join() === "element" && header.columns.rate && isHeaded());
    if (isEnough) refuseTwins(header);
    return { header, slots: isEnough ? [{ label: "", header }] : [] };
  }
}

export function* outlining(part: Part, shares: readonly [number, number]): Work<Outline> {
  const { rows, settings, delimiter } = part;
  const [finder, isLine] = [new TableFinder(part), new Uint8Array(rows.length)];
  const [tables, others]: [Table[], Outline["others"]] = [[], []];
  const laterHeaders = new Map<number, InvoiceHeader>();
  let [header, evidence] = [NO_HEADER, new FormatEvidence(NO_HEADER)];
  let [table, last]: [Table?, Layout?] = [];
  let seers: ReturnType<FormatEvidence["under"]>[] = [];
  yield* eachIndex([0, rows.length], shares, (index) => {
    const row = rows[index] ?? [];
    if ((table && index < table.body) || (!last && others.length > MOST_ROWS_BEFORE)) return;
    if (!table || !(hasFigures(row, table.layout) || isFree(row, table.layout, part))) {
      if (row.every(isBlank)) return;
      // The user's or the carrier's names for the columns outrank a guess.
      const isNamed = table && table.start < table.body && table.layout.slots.length > 0;
      const found = isNamed && row.some(isFigure) ? undefined : finder.at(index, last);
      if (found) {
        tables.push((table = found));
        const { layout, body } = found;
        const first = layout.slots.length === 1 ? (layout.slots[0]?.header ?? layout.header) : layout.header;
        if (last) laterHeaders.set(body - 1, first);
        else if (layout.slots.length > 0) evidence = new FormatEvidence((header = { ...first, index: body - 1 }));
        if (layout.slots.length > 0 && layout !== last)
          seers = (last = layout).slots.map((slot) => evidence.under(slot.header));
        if (index < body) return;
      } else {
        others.push({ index, table });
        const header = table?.layout.slots[0]?.header;
        if (
          !header ||
          !(isFigure(row[columnOf(header, "amount")]) || part.describe(row[columnOf(header, "element")] ?? null))
        )
          return;
      }
      isLine[index] = Number(found !== undefined);
    } else isLine[index] = 1;
    for (const see of seers) see(row, index + (part.pages[0]?.firstRow ?? 1));
  });
  for (const { index } of others.slice(0, MOST_ROWS_BEFORE)) {
    const text = rowText(rows[index] ?? []);
    if (/date|period/i.test(text)) for (const date of datesIn(text)) evidence.order.see(date, index + 1, "the date");
  }
  return {
    part,
    tables,
    isLine,
    others,
    format: decideFormat(evidence, { header, laterHeaders, delimiter }, settings),
  };
}

export function hasCharges({ tables }: Outline): boolean {
  return tables.some(({ layout }) => layout.slots.length > 0);
}
