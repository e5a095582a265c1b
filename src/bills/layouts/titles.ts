// What the rows above the header say of the invoice: its number, its date and its totals.
import { withMonthFirst } from "../../tables/column-dates";
import { withDecimalPoint } from "../../tables/column-numbers";
import { type Cell, isBlank, type Row } from "../../values/cell";
import { parseDay } from "../../values/dates";
import { attempt } from "../../values/errors";
import { type Cents, toCents } from "../../values/money";
import { parseNumber } from "../../values/numbers";
import { INVOICE_COLUMNS } from "../columns";
import { type EntryContext, otherEntry, type OtherEntry } from "../entry";
import { readLabel } from "../fields/labels";
import type { StatedTotals } from "../stated-totals";
import type { TableFormat } from "../table-format";

/** Each label with its value, from "Invoice date: 4/5/2024" or from two cells side by side. */
function pairsIn(row: Row): [label: string, value: Cell][] {
  const filled = row.filter((cell) => !isBlank(cell));
  return filled.flatMap((cell, at): [string, Cell][] => {
    if (typeof cell !== "string") return [];
    const [, label, value] = /^([^:#]{1,40})[:#]+\s*([^\s:].*)$/.exec(cell.trim()) ?? [];
    return [label && value ? [label, value] : [cell, filled[at + 1] ?? null]];
  });
}

function centsIn(cell: Cell, { marks }: TableFormat): Cents | undefined {
  const dollars = parseNumber(withDecimalPoint(cell, marks.amount));
  const cents = dollars && attempt(() => toCents(dollars));
  return typeof cents === "number" ? cents : undefined;
}

/** A title row's entry. What it states goes into the invoice's heading and the stated totals. */
export function readTitle(row: Row, context: EntryContext, format: TableFormat, totals: StatedTotals): OtherEntry {
  const entry = otherEntry(context, "title", row.every(isBlank) ? "A blank row." : "A title row.");
  const heading = context.invoice;
  for (const [text, value] of pairsIn(row)) {
    const [field, label, cents] = [INVOICE_COLUMNS.fieldOf(text), readLabel(text), centsIn(value, format)];
    if (field === "invoiceDate") heading.date ??= parseDay(withMonthFirst(value, format.dateOrder));
    else if (field === "invoice" && /\d/.test(String(value))) heading.number ||= String(value).trim();
    else if (!label || cents === undefined) continue;
    else if (label.kind === "total") totals.state(entry, text.trim(), cents, label.isPartial);
    else totals.add(label.kind, cents);
  }
  return entry;
}
