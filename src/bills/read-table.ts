// Reads the rows of one table of charges, flat or wide, under the headings that hold at each.
import { type Cell, type Grid, isBlank, type Row } from "../values/cell";
import { known } from "../values/errors";
import { STATES } from "../values/states";
import { ChargeReader, type Headings } from "./charges";
import { type Entry, type Origin, otherEntry } from "./entry";
import { Cells, isUnstated } from "./fields/cells";
import { readQualifiers } from "./fields/descriptions";
import type { Essential } from "./fields/item";
import { readLabel } from "./fields/labels";
import { stateOfOffice } from "./fields/parties";
import { readSection, type SectionFacts } from "./fields/section-facts";
import { filledCells, isFigure, textOf } from "./fields/text";
import { filledDown, sparseColumns } from "./layouts/fill-down";
import { readLine, type Summing } from "./layouts/flat";
import type { Layout, Outline } from "./outline";
import { columnOf } from "./table-format";

/** A whole line in one cell, where the file mixes delimiters. */
const isUnsplit = (cell: Cell): boolean => String(cell).split(/[;,|\t](?! )/, 6).length > 5;

/** Where the charges share one column of amounts, the row is that of the one whose quantity it fills. */
function filling(readers: ChargeReader[], row: Row): ChargeReader[] {
  const [first, second] = readers;
  if (!first || !second || columnOf(first.cells.header, "amount") !== columnOf(second.cells.header, "amount"))
    return readers;
  return [readers.find(({ cells }) => isFigure(cells.at(row, "quantity"))) ?? first];
}

export class TableReader {
  /** The line that was read last, with its blanks filled from above. */
  private row: Row = [];
  /** A column that only numbers the rows. */
  private readonly countAt: number;
  private readonly slots: { cells: Cells; label: string; facts: SectionFacts }[];
  private readonly readers = new Map<string, ChargeReader[]>();
  private readonly sparse: number[];
  private readonly officeAt: number;
  private readonly circuitAt: number;
  private headings: Omit<Headings, "label"> | undefined;
  private current: ChargeReader[] | undefined;
  private key = "";
  private state: string | undefined;

  /** `lines` are the first rows of figures under its header. */
  constructor(
    private readonly layout: Layout,
    private readonly outline: Outline,
    lines: Grid,
    private readonly shared: { rounded: { count: number }; lacking: Set<Essential> },
  ) {
    const { part, format } = outline;
    this.slots = layout.slots.map(({ header, label }) => ({
      label,
      cells: new Cells(header, format, shared.rounded),
      facts: label ? readSection(label, part, format.dateOrder).facts : {},
    }));
    this.sparse = sparseColumns(layout.header, lines);
    const isCount = (at: number): boolean =>
      lines.length > 1 && lines.every((row, index) => index === 0 || Number(row[at]) > Number(lines[index - 1]?.[at]));
    this.countAt = layout.header.cells.findIndex(
      (cell, at) => /^(?:line|row|seq\w*|no|#)\W*(?:no|number)?\W*$/i.test(String(cell)) && isCount(at),
    );
    this.officeAt = columnOf(layout.header, "endOffice");
    this.circuitAt = columnOf(layout.header, "circuit");
  }

  /** The headings for the rows that follow. `key` tells their invoice from the others. */
  under(headings: Omit<Headings, "label">, key: number): void {
    const { office, circuit } = headings.facts;
    if (office !== this.headings?.facts.office || headings.invoice !== this.headings?.invoice) this.row = [];
    this.headings = headings;
    this.key = JSON.stringify([
      key,
      { ...headings.facts, office: office && "", circuit: circuit && "" },
      headings.titles,
    ]);
    this.current = undefined;
  }

  /** `isLine`: the row is plainly a line of figures. */
  read(given: Row, origin: Origin, number: number, isLine: boolean): Entry | Summing | (Entry | Summing)[] {
    const isFilled = this.sparse.length > 0 && isLine && !given.some((cell) => readLabel(cell));
    const row = isFilled ? filledDown(given, this.row, this.sparse) : given;
    if (isFilled) this.row = row;
    const office = textOf(row[this.officeAt]) || (this.headings?.facts.office ?? "");
    const readers = filling(this.readersFor(office), row);
    const [first] = readers as [ChargeReader];
    if (!first.headings.label) return this.line(first, row, origin, number, office, undefined);

    const amountOf = ({ cells }: ChargeReader): number => known(cells.amount(row)) ?? 0;
    const sum = readers.reduce((total, reader) => total + amountOf(reader), 0);
    const own = new Cells(this.layout.header, this.outline.format, this.shared.rounded);
    const context = { origin, row: number, column: undefined, invoice: first.invoiceOf(row), description: "", office };
    const text = row.find((cell) => readLabel(cell));
    const stated = isFigure(own.at(row, "amount")) ? (known(own.amount(row)) ?? sum) : sum;
    const hasQuantity = readers.some(({ cells }) => cells.columns("quantity", "rate").some((at) => isFigure(row[at])));
    const isNamed = filledCells(row).some((cell) => !isFigure(cell));
    if (!hasQuantity && row.some((cell) => /^\W*(?:unit |tariff )?(?:rate|price)s?\b/i.test(textOf(cell))))
      return otherEntry(context, "text", "The rates of the columns under it.");
    if (text !== undefined || !hasQuantity || (!isNamed && !readers.some(({ cells }) => cells.billedRate(row)))) {
      // The row's one label and its one sum, as a flat table would have them.
      return this.line(
        this.narrowReader(first),
        [
          text ??
            filledCells(row)
              .filter((cell) => !isFigure(cell))
              .join(" "),
          stated / 100,
        ],
        origin,
        number,
        office,
        undefined,
      );
    }
    const charged = readers.filter(
      ({ cells }) => !isUnstated(cells.at(row, "amount")) && known(cells.amount(row)) !== 0,
    );
    // Each amount has its own column, so none is the sum of the others, even without a rate.
    const found = (charged.length > 0 ? charged : [first])
      .map((reader) => this.line(reader, row, origin, number, office, columnOf(reader.cells.header, "amount")))
      .map((each) => ("sum" in each && each.entry.kind === "charge" ? each.entry : each));
    if (stated === sum) return found;
    // The row's own total is held against its charges alone.
    const opener = otherEntry(context, "text", "A row of several charges.");
    return [
      opener,
      ...found,
      {
        entry: otherEntry(context, "total", "A total."),
        sum: { label: own.label("amount"), amount: stated, reach: "part", opener },
      },
    ];
  }

  /** The row that was just read, as it is compared with the others. */
  compared(given: Row, isLine: boolean): Row {
    const row = isLine && this.sparse.length > 0 ? this.row : given;
    return this.countAt < 0 ? row : row.filter((_, at) => at !== this.countAt);
  }

  /** Whether a row that is no plain line is a heading or a note. `next` may go on with its description. */
  isHeading(row: Row, next: Row, isStating: boolean, saysSomething: boolean): boolean {
    const figures = this.slots
      .flatMap(({ cells }) => cells.columns("amount", "quantity", "rate"))
      .map((at) => row[at] ?? null);
    const { header } = this.layout;
    const filled = filledCells(row);
    const isNamed = (header.columns.element ?? []).some((at) => this.outline.part.describe(row[at] ?? null));
    const isGarbled = figures.some((cell) => !isUnstated(cell) && /[1-9#]/.test(String(cell)));
    const amount = row[columnOf(header, "amount")];
    if (/%$/.test(textOf(amount)) && saysSomething && !isNamed) return true;
    if (isFigure(amount) || filled.some(isUnsplit)) return isStating && filled.length <= 2;
    if (isNamed) return filled.length === 1 || (!isGarbled && this.goesOn(next));
    if (row.some((cell) => readLabel(cell)?.kind === "total" && !/continued/i.test(String(cell)))) return false;
    if (isGarbled) return isStating || (saysSomething && !figures.some(isFigure));
    const isCutShort =
      filled.length > 2 &&
      (STATES.find(row[columnOf(header, "state")] ?? null) !== undefined ||
        (filled.length > header.cells.length / 2 + 1 && !saysSomething && !isStating));
    return !isCutShort;
  }

  /** Whether a line's description is only the rest of the one above it. */
  goesOn(row: Row): boolean {
    const cell = row[columnOf(this.layout.header, "element")] ?? null;
    return (
      row.some(isFigure) &&
      (isBlank(cell) || readQualifiers(this.outline.part.settings.book.catalog, cell) !== undefined)
    );
  }

  private line(
    reader: ChargeReader,
    row: Row,
    origin: Origin,
    number: number,
    office: string,
    column: number | undefined,
  ): Entry | Summing {
    const subject = reader.subjectOf(row);
    const { facts } = reader.headings;
    const context = {
      origin,
      row: number,
      column,
      invoice: reader.invoiceOf(row),
      description: subject.text,
      office: subject.office ?? (column === undefined ? office : (facts.office ?? office)),
    };
    const circuit = textOf(row[this.circuitAt]) || (subject.circuit ?? this.headings?.facts.circuit ?? "");
    return readLine(reader, row, subject, context, circuit);
  }

  private narrowReader({ headings }: ChargeReader): ChargeReader {
    const header = { index: -1, cells: ["Element", "Amount"], columns: { element: [0], amount: [1] }, lacking: [] };
    const cells = new Cells(header, this.outline.format, this.shared.rounded);
    return new ChargeReader(cells, { ...headings, label: "", titles: [] }, this.outline.part, this.shared.lacking);
  }

  /** Lines under the same headings share readers, and so what they bill for is worked out once. */
  private readersFor(office: string): ChargeReader[] {
    const { invoice, facts, titles } = this.headings as Headings;
    const state = facts.state ?? (this.layout.header.columns.state ? undefined : stateOfOffice(office));
    if (this.current && state === this.state) return this.current;
    const key = `${(this.state = state) ?? ""}${this.key}`;
    this.current =
      this.readers.get(key) ??
      this.slots.map(({ cells, label, facts: own }) => {
        const headings = {
          invoice,
          titles,
          label,
          facts: { ...facts, office: undefined, state: stateOfOffice(own.office ?? "") ?? state, ...own },
        };
        return new ChargeReader(cells, headings, this.outline.part, this.shared.lacking);
      });
    this.readers.set(key, this.current);
    return this.current;
  }
}
