// Sorts the rows of a table into charges and the rest, and drops none.
import { type Cell, isBlank, missing, type Row, unreadable } from "../../values/cell";
import { attempt, known } from "../../values/errors";
import type { Cents } from "../../values/money";
import { parseNumber } from "../../values/numbers";
import type { ChargeReader, Subject } from "../charges";
import { type Entry, type EntryContext, otherEntry, unreadableEntry } from "../entry";
import type { Cells } from "../fields/cells";
import { readParts, suggestElements, wordsOf } from "../fields/descriptions";
import { isScopeWord, type Label, readLabel } from "../fields/labels";
import { readPeriod } from "../fields/period";
import { filledCells, isFigure, textOf } from "../fields/text";
import { SKIP } from "../options";
import type { Sum } from "../stated-totals";
import { accountEntry, labelOf } from "./accounts";

/** An entry that is, or may turn out to be, the sum of others. */
export interface Summing {
  entry: Entry;
  sum: Sum;
}

const FIRST_DIGITS = /^[\s($-]*[1-9]\d{0,2}$/;
const BARE_TOTAL = /^\W*(?:sub\W?|grand )?totals?\b|\btotal\W*$/i;

/** An unquoted comma in a number shifts the cells after it, and would leave a wrong amount in its column. */
function overflows(cells: Cells, row: Row): boolean {
  const width = cells.header.cells.length;
  if (row.length <= width || !cells.format.delimiter || width === 0) return false;
  // The shift may push only an empty cell off the end. Then a figure is followed by its own last three digits.
  const isSplit = (at: number, rest: RegExp): boolean =>
    FIRST_DIGITS.test(String(row[at])) && rest.test(String(row[at + 1]));
  const isLonger = row.length > cells.format.usualLength;
  return (
    row.slice(width).some((cell) => parseNumber(cell)) ||
    cells.columns("amount").some((at) => isSplit(at, /^\d{3}\.\d\d\D*$/)) ||
    (isLonger && cells.columns("quantity", "rate", "amount").some((at) => isSplit(at, /^\d{3}(?:\.\d+)?\D*$/)))
  );
}

/** The cell that calls a row a total, where its element's column does not. */
export function totalLabel(cells: Cells, row: Row): Cell | undefined {
  const own = cells.columns("element");
  return row.find(
    (cell, at) =>
      typeof cell === "string" && !own.includes(at) && BARE_TOTAL.test(cell) && readLabel(cell)?.kind === "total",
  );
}

/** Whether the words beside "total" name something that the bill has, and so are no product's name. */
function isKnownScope(
  scope: readonly string[],
  { headings, reader }: ChargeReader,
  { office, invoice }: EntryContext,
): boolean {
  const above = wordsOf([office, invoice.carrier, headings.facts.zone, ...headings.titles].join(" "));
  const rest = scope.filter((word) => !isScopeWord(word) && !above.includes(word)).join(" ");
  const { book } = reader.settings;
  return !rest || readParts(book, rest)?.unknown.length === 0 || book.catalog.carriers.find(rest) !== undefined;
}

function unknownEntry({ cells, reader }: ChargeReader, row: Row, context: EntryContext, billed: Cents | null): Entry {
  const [label, { description }] = [cells.label("element"), context];
  if (!description)
    return unreadableEntry(context, missing(label, "the line does not say what it bills for").message, billed);
  const [suggestion] = suggestElements(reader.settings.book, description);
  const advice = suggestion ? `Did you mean ${suggestion}?` : "Rename it, or map it to an element.";
  const { message } = unreadable(label, description, `is not known. ${advice}`);
  return unreadableEntry(context, message, billed, { rate: known(cells.billedRate(row)) });
}

function accountIn(
  { cells }: ChargeReader,
  row: Row,
  context: EntryContext,
  label: Label,
  billed: Cents | null,
): Entry | Summing {
  const read = Object.values(cells.header.columns).flat();
  const words = [
    context.description,
    ...row.filter((cell, at) => !read.includes(at) && !isFigure(cell)).map(textOf),
  ].join("\t");
  const entry = accountEntry(
    context,
    label.kind === "total" ? "balance" : label.kind,
    billed,
    words,
    cells.format.dateOrder,
  );
  entry.refersTo = textOf(cells.at(row, "reference")) || entry.refersTo;
  entry.date ??= known(attempt(() => readPeriod(cells, row)))?.to;
  return "isSum" in label && label.isSum && billed
    ? { entry, sum: { label: context.description, amount: billed, reach: "part", doubt: "account" } }
    : entry;
}

/** The entry for a row that has a figure, or names an element. */
export function readLine(
  charges: ChargeReader,
  row: Row,
  subject: Subject,
  context: EntryContext,
  circuit: string,
): Entry | Summing {
  const { cells, headings } = charges;
  if (overflows(cells, row)) {
    return unreadableEntry(
      context,
      `The row has more cells than the header, so ${cells.label("amount")} cannot be told. Put quotes round any value with a comma in it.`,
    );
  }
  const hasRate = cells.billedRate(row) !== undefined;
  if (subject.charge && hasRate) return charges.read(row, subject, context, circuit);

  const billed = known(cells.amount(row)) ?? null;
  if (subject.description === SKIP) return otherEntry(context, "tax", "Left out, as you chose.", billed);
  const hasQuantity = cells.columns("quantity").some((at) => !isBlank(row[at]));
  const own = cells
    .columns("element")
    .map((at) => textOf(row[at]))
    .find(Boolean);
  const beside = hasRate ? undefined : totalLabel(cells, row);
  const words = (): string =>
    filledCells(row)
      .filter((cell) => !isFigure(cell))
      .map(textOf)
      .join(" ");
  const text = beside ? words() : (own ?? (textOf(row.find((cell) => readLabel(cell))) || (hasRate ? "" : words())));
  const named =
    subject.charge && own
      ? undefined
      : labelOf(readLabel(headings.label) ? headings.label : text, billed, hasRate ? undefined : headings.facts.kind);
  const label = beside ? readLabel(beside) : named;
  if (label && label.kind !== "total")
    return accountIn(charges, row, { ...context, description: headings.label || text }, label, billed);

  const sum: Sum = { label: text || "Total", amount: billed ?? 0, reach: label?.reach ?? "part" };
  if (beside && own) sum.reach = "part";
  const isTotal =
    label && (label.scope.length === 0 || (!hasRate && (beside ?? isKnownScope(label.scope, charges, context))));
  if (isTotal) return { entry: otherEntry({ ...context, description: text }, "total", "A total."), sum };
  const isGroup = subject.description?.isGroupOnly && !hasQuantity;
  const entry =
    subject.charge && !isGroup
      ? charges.read(row, subject, context, circuit)
      : unknownEntry(charges, row, context, billed);
  const isPriced = hasRate || (hasQuantity && !cells.header.columns.rate && Boolean(subject.charge ?? (own && !label)));
  if (isPriced || !billed) return entry;
  const isNamed = Boolean(label ?? subject.charge) || !own || wordsOf(text).every(isScopeWord);
  const doubt = hasQuantity && own && !label ? "heading" : isNamed ? "named" : "unknown";
  return { entry, sum: { ...sum, doubt } };
}
