// What the rows above the header say of the invoice: its number, its date and its totals.
import { withMonthFirst } from "../../tables/column-dates";
import { withDecimalPoint } from "../../tables/column-numbers";
import { type Cell, isBlank, type Row } from "../../values/cell";
import { parseDay } from "../../values/dates";
import { attempt } from "../../values/errors";
import { type Cents, toCents } from "../../values/money";
import { parseNumber } from "../../values/numbers";
import type { InvoiceHeading } from "../../audit/bills";
import { INVOICE_COLUMNS } from "../columns";
import { readLabel } from "../fields/labels";
import type { Ledger } from "../stated-totals";
import { type CheckedLine, newLine } from "../../audit/line";
import type { Survey } from "../table-format";

/** Each label with its value, from "Invoice date: 4/5/2024" or from two cells side by side. */
function pairsIn(row: Row): [label: string, value: Cell][] {
  const filled = row.filter((cell) => !isBlank(cell));
  return filled.flatMap((cell, at): [string, Cell][] => {
    if (typeof cell !== "string") return [];
    const [, label, value] = /^([^:#]{1,40})[:#]+\s*([^\s:].*)$/.exec(cell.trim()) ?? [];
    return [label && value ? [label, value] : [cell, filled[at + 1] ?? null]];
  });
}

function centsIn(cell: Cell, { marks }: Survey): Cents | undefined {
  const dollars = parseNumber(withDecimalPoint(cell, marks.amount));
  const cents = dollars && attempt(() => toCents(dollars));
  return typeof cents === "number" ? cents : undefined;
}

/** A title row's line. What it states goes into the heading and the ledger. */
export function readTitle(
  row: Row,
  number: number,
  survey: Survey,
  heading: InvoiceHeading,
  ledger: Ledger,
): CheckedLine {
  const line = newLine(number, "skipped", row.every(isBlank) ? "A blank row." : "A title row.");
  for (const [text, value] of pairsIn(row)) {
    const [field, label, cents] = [INVOICE_COLUMNS.fieldOf(text), readLabel(text), centsIn(value, survey)];
    if (field === "invoiceDate") heading.date ??= parseDay(withMonthFirst(value, survey.dateOrder));
    else if (field === "invoice" && /\d/.test(String(value))) heading.number ||= String(value).trim();
    else if (!label || cents === undefined) continue;
    else if (label.kind === "total") ledger.state(line, text.trim(), cents, label.isPartial);
    else ledger.add(label.kind, cents);
  }
  return line;
}
