// Sorts the rows under a header into charges and the rest, and drops none.
import type { Element } from "../../catalog/elements";
import { type Cell, isBlank, missing, type Row, unreadable } from "../../values/cell";
import { attempt, known, RatebookError } from "../../values/errors";
import type { Cents } from "../../values/money";
import { parseNumber } from "../../values/numbers";
import { STATES } from "../../values/states";
import { byColumns } from "../by-columns";
import { ChargeReader } from "../charges";
import {
  type AccountKind,
  type Entry,
  type EntryContext,
  type InvoiceHeading,
  type Origin,
  otherEntry,
  unreadableEntry,
} from "../entry";
import { type Cells, isUnstated } from "../fields/cells";
import { type Describe, type Description, wordsOf } from "../fields/descriptions";
import { isScopeWord, type Label, readLabel } from "../fields/labels";
import { readDate } from "../fields/period";
import { type Settings, SKIP } from "../options";
import type { StatedTotals } from "../stated-totals";

/** A description that names no element, for the user to map. */
export interface UnknownDescription {
  description: string;
  lines: number;
  billed: Cents;
  firstRow: number;
  suggestion: Element | undefined;
}

/** What every part of one file shares. */
export interface BillContext {
  origin: Origin;
  settings: Settings;
  describe: Describe;
  heading: InvoiceHeading;
  totals: StatedTotals;
  unknown: Map<string, UnknownDescription>;
}

const ENTRY_REASONS: Record<AccountKind, string> = {
  tax: "A tax, which the tariff does not price.",
  payment: "A payment.",
  balance: "An earlier balance.",
  adjustment: "An adjustment.",
  "late fee": "A late fee.",
};
const MOST_UNKNOWN_LISTED = 1_000;
const FIRST_DIGITS = /^[\s($-]*[1-9]\d{0,2}$/;
/** A whole line in one cell, where the file mixes delimiters. */
const isUnsplit = (cell: Cell): boolean => String(cell).split(/[;,|\t](?! )/, 6).length > 5;

const textOf = (cell: Cell): string => (isBlank(cell) ? "" : String(cell).trim());

export class RowReader {
  private readonly charges: ChargeReader;
  private readonly invoiceOf: (row: Row) => InvoiceHeading;
  private readonly elementColumns: readonly number[];
  /** Where a subtotal for an element keeps its label. */
  private readonly labelColumns: readonly number[];
  private lastCharge: Row = [];

  constructor(
    readonly cells: Cells,
    private readonly bill: BillContext,
  ) {
    const { settings, heading } = bill;
    this.elementColumns = cells.columns("element");
    this.labelColumns = cells.columns("carrier", "state", "endOffice", "invoice", "invoiceDate", "from", "date");
    this.charges = new ChargeReader(cells, settings, (row) => this.description(row) as Description);
    this.invoiceOf = byColumns(cells.columns("invoice", "invoiceDate", "carrier", "state"), (row) => {
      const number = cells.at(row, "invoice");
      const isDated = !isUnstated(cells.at(row, "invoiceDate"));
      const carrier = cells.at(row, "carrier");
      return {
        ...heading,
        carrier: isBlank(carrier) ? heading.carrier : settings.book.catalog.readCarrier(carrier, "carrier"),
        state: STATES.find(cells.at(row, "state")) ?? heading.state,
        number: isUnstated(number) ? heading.number : String(number).trim(),
        date: isDated ? known(attempt(() => readDate(cells, row, "invoiceDate"))) : heading.date,
      };
    });
  }

  read(row: Row, number: number): Entry {
    const context = {
      origin: this.bill.origin,
      row: number,
      column: undefined,
      invoice: this.invoiceOf(row),
      description: textOf(this.cells.at(row, "element")),
      office: textOf(this.cells.at(row, "endOffice")),
    };
    const description = this.description(row);
    const isCharge = description && description !== SKIP && !this.mayBeOther(row);
    const entry =
      this.overflowing(row, context) ??
      (isCharge ? this.charges.read(row, context) : this.other(row, context, description));
    if (entry.kind !== "charge" && entry.kind !== "unreadable") return entry;
    this.bill.totals.add("charge", known(entry.amount) ?? 0);
    this.lastCharge = row;
    return entry;
  }

  /** An invoice may have a column of codes and another of names. */
  private description(row: Row): ReturnType<Describe> {
    for (const at of this.elementColumns) {
      const description = this.bill.describe(row[at] ?? null);
      if (description) return description;
    }
    return undefined;
  }

  /** An element's name also heads a section, and stands beside "Subtotal". */
  private mayBeOther(row: Row): boolean {
    if (this.cells.billedRate(row)) return false;
    return (isBlank(this.cells.at(row, "amount")) && this.isHeading(row)) || this.subtotalLabel(row) !== undefined;
  }

  private isHeading(row: Row): boolean {
    return row.every((cell, at) => isBlank(cell) || this.elementColumns.includes(at));
  }

  private subtotalLabel(row: Row): Cell | undefined {
    const isBare = (cell: Cell | undefined): boolean =>
      typeof cell === "string" && /^\W*(?:sub\W?|grand )?totals?\W*$/i.test(cell);
    return row[this.labelColumns.find((at) => isBare(row[at])) ?? -1];
  }

  /** An unquoted comma in a number shifts the cells after it, and would leave a wrong amount in its column. */
  private overflowing(row: Row, context: EntryContext): Entry | undefined {
    const width = this.cells.header.cells.length;
    if (row.length <= width || !this.cells.format.delimiter) return undefined;
    if (!row.slice(width).some((cell) => parseNumber(cell)) && !this.hasSplitFigure(row)) return undefined;
    const reason = `The row has more cells than the header, so ${this.cells.label("amount")} cannot be told. Put quotes round any value with a comma in it.`;
    return unreadableEntry(context, reason);
  }

  /** The shift may push only an empty cell off the end. Then a figure is followed by its own last three digits. */
  private hasSplitFigure(row: Row): boolean {
    const { cells } = this;
    const isSplit = (at: number, rest: RegExp): boolean =>
      FIRST_DIGITS.test(String(row[at])) && rest.test(String(row[at + 1]));
    const isLonger = row.length > cells.format.usualLength;
    return (
      cells.columns("amount").some((at) => isSplit(at, /^\d{3}\.\d\d\D*$/)) ||
      (isLonger && cells.columns("quantity", "rate", "amount").some((at) => isSplit(at, /^\d{3}(?:\.\d+)?\D*$/)))
    );
  }

  private other(row: Row, context: EntryContext, description: ReturnType<Describe>): Entry {
    const { cells, bill } = this;
    if (row.every(isBlank)) return otherEntry(context, "text", "A blank row.");
    const amount = cells.amount(row);
    const billed = amount instanceof RatebookError ? null : amount;
    const named = this.elementColumns.map((at) => row[at] ?? null).find((cell) => !isBlank(cell));
    const text = (description ? this.subtotalLabel(row) : named) ?? row.find((cell) => readLabel(cell)) ?? null;
    const label = description === SKIP ? ({ kind: "tax" } as const) : readLabel(text);
    if (label && label.kind !== "total") {
      bill.totals.add(label.kind, billed ?? 0);
      const reason = description === SKIP ? "Left out, as you chose." : ENTRY_REASONS[label.kind];
      return otherEntry(context, label.kind, reason, billed);
    }
    if (this.isTotal(row, label, billed, named === undefined)) {
      const entry = otherEntry(context, "total", "A total.");
      const isPartial = (label?.isPartial ?? false) || description !== undefined;
      if (billed) bill.totals.state(entry, String(text ?? "Total").trim(), billed, isPartial);
      return entry;
    }
    if (this.isNote(row)) {
      bill.totals.mark();
      return otherEntry(context, "text", "A heading or a note, with no amount.");
    }
    return unreadableEntry(context, this.unknownElement(named, context.row, billed ?? 0), billed);
  }

  private isTotal(
    row: Row,
    label: (Label & { kind: "total" }) | undefined,
    billed: Cents | null,
    isUnnamed: boolean,
  ): boolean {
    if (label?.scope.length === 0) return true;
    if (this.cells.billedRate(row)) return false;
    const addsUp = (): boolean => Boolean(billed) && this.bill.totals.isSum(billed ?? 0);
    if (!label)
      return isUnnamed && row.every((cell) => isBlank(cell) || !/\p{L}|\d[-/]\d/u.test(String(cell))) && addsUp();
    const above = new Set(this.lastCharge.flatMap(wordsOf));
    const { book } = this.bill.settings;
    const scope = label.scope.join(" ");
    const isKnown = Boolean(this.bill.describe(scope) ?? book.catalog.carriers.find(scope));
    return isKnown || label.scope.every((word) => isScopeWord(word) || above.has(word)) || addsUp();
  }

  /** No figure anywhere that a charge would have one, and no sign of a line that was cut short or left unsplit. */
  private isNote(row: Row): boolean {
    const { cells } = this;
    const hasFigure = cells.columns("amount", "quantity", "rate").some((at) => {
      const cell = row[at] ?? null;
      return !isUnstated(cell) && /[1-9#]/.test(String(cell));
    });
    const filled = row.filter((cell) => !isBlank(cell));
    const isCutShort =
      filled.length > 2 && (STATES.find(cells.at(row, "state")) !== undefined || filled.length > row.length / 2 + 1);
    return !hasFigure && !isCutShort && !filled.some(isUnsplit);
  }

  private unknownElement(cell: Cell | undefined, firstRow: number, billed: Cents): string {
    const { unknown, settings } = this.bill;
    const label = this.cells.label("element");
    if (cell === undefined) return missing(label, "the line does not say what it bills for").message;
    const description = String(cell).trim();
    const suggestion = settings.book.catalog.elements.nearest(description);
    const entry = unknown.get(description) ?? { description, lines: 0, billed: 0, firstRow, suggestion };
    entry.lines++;
    entry.billed += billed;
    if (unknown.size < MOST_UNKNOWN_LISTED) unknown.set(description, entry);
    const advice = suggestion ? `Did you mean ${suggestion}?` : "Rename it, or map it to an element.";
    return unreadable(label, cell, `is not known. ${advice}`).message;
  }
}
