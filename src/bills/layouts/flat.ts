// Sorts the rows under a header into charges and the rest, and drops none.
import type { Element } from "../../catalog/elements";
import { type Cell, isBlank, missing, type Row, unreadable } from "../../values/cell";
import { RatebookError } from "../../values/errors";
import type { Cents } from "../../values/money";
import { parseNumber } from "../../values/numbers";
import { STATES } from "../../values/states";
import type { Bills, InvoiceHeading } from "../../audit/bills";
import { type Cells, isUnstated } from "../fields/cells";
import { type Describe, type Description, wordsOf } from "../fields/descriptions";
import { Judge } from "../../audit/judge";
import { type EntryKind, isScopeWord, type Label, readLabel } from "../fields/labels";
import type { Ledger } from "../stated-totals";
import { type CheckedLine, newLine } from "../../audit/line";
import { type Settings, SKIP } from "../options";

/** A description that names no element, for the user to map. */
export interface UnknownDescription {
  description: string;
  lines: number;
  billed: Cents;
  firstRow: number;
  suggestion: Element | undefined;
}

/** What every part of one file shares. */
export interface Shared {
  settings: Settings;
  describe: Describe;
  heading: InvoiceHeading;
  bills: Bills;
  ledger: Ledger;
  unknown: Map<string, UnknownDescription>;
}

const ENTRY_REASONS: Record<EntryKind, string> = {
  tax: "A tax, which the tariff does not price.",
  payment: "A payment.",
  balance: "An earlier balance.",
};
const MOST_UNKNOWN_LISTED = 1_000;
const FIRST_DIGITS = /^[\s($-]*[1-9]\d{0,2}$/;
/** A whole line in one cell, where the file mixes delimiters. */
const isUnsplit = (cell: Cell): boolean => String(cell).split(/[;,|\t](?! )/, 6).length > 5;

export class RowReader {
  private readonly judge: Judge;
  private readonly elementColumns: readonly number[];
  /** Where a subtotal for an element keeps its label. */
  private readonly labelColumns: readonly number[];
  private lastCharge: Row = [];

  constructor(
    readonly cells: Cells,
    private readonly shared: Shared,
  ) {
    const { settings, bills, heading } = shared;
    this.elementColumns = cells.columns("element");
    this.labelColumns = cells.columns("carrier", "state", "endOffice", "invoice", "invoiceDate", "from", "date");
    this.judge = new Judge(cells, settings, bills, heading, (row) => this.description(row) as Description);
  }

  read(row: Row, number: number): CheckedLine {
    const description = this.description(row);
    const isCharge = description && description !== SKIP && !this.mayBeOther(row);
    const line = this.overflowing(row, number) ?? (isCharge ? undefined : this.other(row, number, description));
    if (line?.verdict === "skipped") return line;
    const charge = line ?? this.judge.check(row, number);
    this.shared.ledger.add("charge", charge.billed ?? 0);
    this.lastCharge = row;
    return charge;
  }

  /** An invoice may have a column of codes and another of names. */
  private description(row: Row): ReturnType<Describe> {
    for (const at of this.elementColumns) {
      const description = this.shared.describe(row[at] ?? null);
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
  private overflowing(row: Row, number: number): CheckedLine | undefined {
    const width = this.cells.header.cells.length;
    if (row.length <= width || !this.shared.settings.delimiter) return undefined;
    if (!row.slice(width).some((cell) => parseNumber(cell)) && !this.hasSplitFigure(row)) return undefined;
    const reason = `The row has more cells than the header, so ${this.cells.label("amount")} cannot be told. Put quotes round any value with a comma in it.`;
    return newLine(number, "unreadable", reason);
  }

  /** The shift may push only an empty cell off the end. Then a figure is followed by its own last three digits. */
  private hasSplitFigure(row: Row): boolean {
    const { cells } = this;
    const isSplit = (at: number, rest: RegExp): boolean =>
      FIRST_DIGITS.test(String(row[at])) && rest.test(String(row[at + 1]));
    const isLonger = row.length > cells.survey.usualLength;
    return (
      cells.columns("amount").some((at) => isSplit(at, /^\d{3}\.\d\d\D*$/)) ||
      (isLonger && cells.columns("quantity", "rate", "amount").some((at) => isSplit(at, /^\d{3}(?:\.\d+)?\D*$/)))
    );
  }

  private other(row: Row, number: number, description: ReturnType<Describe>): CheckedLine {
    const { cells, shared } = this;
    if (row.every(isBlank)) return newLine(number, "skipped", "A blank row.");
    const amount = cells.amount(row);
    const billed = amount instanceof RatebookError ? null : amount;
    const named = this.elementColumns.map((at) => row[at] ?? null).find((cell) => !isBlank(cell));
    const text = (description ? this.subtotalLabel(row) : named) ?? row.find((cell) => readLabel(cell)) ?? null;
    const label = description === SKIP ? ({ kind: "tax" } as const) : readLabel(text);
    if (label && label.kind !== "total") {
      shared.ledger.add(label.kind, billed ?? 0);
      const reason = description === SKIP ? "Left out, as you chose." : ENTRY_REASONS[label.kind];
      return newLine(number, "skipped", reason, billed);
    }
    if (this.isTotal(row, label, billed, named === undefined)) {
      const line = newLine(number, "skipped", "A total.");
      const isPartial = (label?.isPartial ?? false) || description !== undefined;
      if (billed) shared.ledger.state(line, String(text ?? "Total").trim(), billed, isPartial);
      return line;
    }
    if (this.isNote(row)) {
      shared.ledger.mark();
      return newLine(number, "skipped", "A heading or a note, with no amount.");
    }
    return newLine(number, "unreadable", this.unknownElement(named, number, billed ?? 0), billed);
  }

  private isTotal(
    row: Row,
    label: (Label & { kind: "total" }) | undefined,
    billed: Cents | null,
    isUnnamed: boolean,
  ): boolean {
    if (label?.scope.length === 0) return true;
    if (this.cells.billedRate(row)) return false;
    const addsUp = (): boolean => Boolean(billed) && this.shared.ledger.isSum(billed ?? 0);
    if (!label)
      return isUnnamed && row.every((cell) => isBlank(cell) || !/\p{L}|\d[-/]\d/u.test(String(cell))) && addsUp();
    const above = new Set(this.lastCharge.flatMap(wordsOf));
    const { book } = this.shared.settings;
    const scope = label.scope.join(" ");
    const isKnown = Boolean(this.shared.describe(scope) ?? book.catalog.carriers.find(scope));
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
    const { unknown, settings } = this.shared;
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
