// Settles how each column is to be read, from all the cells in it.
import type { Delimiter } from "../files/read/sheet";
import { usualWidth } from "../files/usual-width";
import { type DateOrder, OrderEvidence } from "../tables/column-dates";
import { decideMark, type DecimalMark, MarkEvidence, provenMark, withDecimalPoint } from "../tables/column-numbers";
import { columnLabel, type Header } from "../tables/header";
import { quote, type Row } from "../values/cell";
import { badInput } from "../values/errors";
import { memoize } from "../values/memoize";
import { nameKey } from "../values/names";
import { type PercentScale, scaleShownBy } from "../values/percent";
import { FIELD_LABELS, type InvoiceField } from "./columns";
import type { Settings } from "./options";

export type InvoiceHeader = Header<InvoiceField>;

const ROWS_MEASURED = 200;
const PERCENT_FIELDS = ["bip", "piu", "pvu"] as const;
export const NUMBER_FIELDS = ["miles", "quantity", "rate", "amount", ...PERCENT_FIELDS] as const;
export const DATE_FIELDS = ["invoiceDate", "from", "to", "date"] as const;
export type PercentField = (typeof PERCENT_FIELDS)[number];
export type NumberField = (typeof NUMBER_FIELDS)[number];

export interface TableFormat {
  /** The first. On a sheet without one it has no cells, and the index -1. */
  header: InvoiceHeader;
  /** By index. One may order its columns otherwise, where two exports were joined. */
  laterHeaders: ReadonlyMap<number, InvoiceHeader>;
  marks: Readonly<Record<NumberField, DecimalMark>>;
  scales: Readonly<Record<PercentField, PercentScale>>;
  dateOrder: DateOrder;
  /** How many cells most lines have. Some exports end each with a delimiter that the header lacks. */
  usualLength: number;
  /** What parted the fields, if the rows come from a text file. */
  delimiter: Delimiter | undefined;
  notes: string[];
}

/** -1 where there is none, which gives every row a blank there. */
export function columnOf({ columns }: InvoiceHeader, field: InvoiceField): number {
  return columns[field]?.[0] ?? -1;
}

/** A column as a reason names it: "Amount", or "MOU (quantity)". */
export function labelOf(header: InvoiceHeader, field: InvoiceField): string {
  const usual = FIELD_LABELS[field];
  if (!header.columns[field]) return usual;
  const own = columnLabel(header.cells, columnOf(header, field));
  return nameKey(own).includes(nameKey(usual))
    ? own
    : `${own} (${usual.replace(/^\w(?=[a-z])/, (first) => first.toLowerCase())})`;
}

function recordOf<Key extends string, Value>(keys: readonly Key[], value: (key: Key) => Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, value(key)])) as Record<Key, Value>;
}

/** Choosing between two columns of the same name would be a guess. */
export function refuseTwins({ cells, columns }: InvoiceHeader): void {
  for (const field of NUMBER_FIELDS) {
    const [first, second] = (columns[field] ?? []).map((at) => String(cells[at]).trim().toLowerCase());
    if (first !== undefined && first === second) {
      throw badInput(`The invoice has two columns named ${quote(first)}. Rename one, or choose the column.`, "header");
    }
  }
}

export class FormatEvidence {
  readonly marks: Record<NumberField, MarkEvidence>;
  readonly order = new OrderEvidence();
  /** The percentages above 1, were the column's mark a point and were it a comma. */
  readonly inPoints = recordOf(PERCENT_FIELDS, () => ({ point: false, comma: false }));
  /** The columns that hold a bare 1, which is 100% unless another cell is above it. */
  readonly withOnes = new Set<PercentField>();
  /** The lengths of the first lines. */
  readonly lengths: number[] = [];

  constructor(header: InvoiceHeader) {
    this.marks = recordOf(NUMBER_FIELDS, (field) => new MarkEvidence(labelOf(header, field)));
  }

  /** The function that takes in each row under that header. */
  under(header: InvoiceHeader): (row: Row, number: number) => void {
    const placed = <Field extends InvoiceField>(fields: readonly Field[]): { field: Field; at: number }[] =>
      fields.map((field) => ({ field, at: columnOf(header, field) })).filter(({ at }) => at >= 0);
    const numbers = placed(NUMBER_FIELDS).map(({ field, at }) => ({ at, evidence: this.marks[field] }));
    const dates = placed(DATE_FIELDS).map(({ field, at }) => ({ at, label: labelOf(header, field) }));
    const percents = placed(PERCENT_FIELDS).map(({ field, at }) => ({
      at,
      see: memoize((cell: Row[number]) => {
        for (const mark of ["point", "comma"] as const) {
          this.inPoints[field][mark] ||= scaleShownBy(withDecimalPoint(cell, mark)) === "points";
        }
        if (Number(cell) === 1) this.withOnes.add(field);
        return true;
      }),
    }));
    return (row, number) => {
      if (this.lengths.length < ROWS_MEASURED) this.lengths.push(row.length);
      for (const { at, evidence } of numbers) evidence.see(row[at], number);
      for (const { at, label } of dates) this.order.see(row[at], number, label);
      for (const { at, see } of percents) see(row[at] ?? null);
    };
  }
}

export function decideFormat(
  evidence: FormatEvidence,
  { header, laterHeaders, delimiter }: Pick<TableFormat, "header" | "laterHeaders" | "delimiter">,
  settings: Settings,
): TableFormat {
  const columns = Object.values(evidence.marks);
  const marks = recordOf(NUMBER_FIELDS, (field) =>
    decideMark(evidence.marks[field], columns, { ...settings, delimiter }),
  );
  const scales = recordOf(PERCENT_FIELDS, (field) => (evidence.inPoints[field][marks[field]] ? "points" : "fractions"));
  const usualMark = provenMark(columns);
  const { order, note } = settings.dateOrder
    ? { order: settings.dateOrder, note: undefined }
    : evidence.order.decide(usualMark === "comma" || (!usualMark && delimiter === ";"));
  const hasPoints = Object.values(scales).includes("points");
  const ones = [...evidence.withOnes].filter((field) => hasPoints && scales[field] === "fractions");
  const notes = [
    usualMark === "comma" ? "Numbers were read with decimal commas." : undefined,
    note,
    ...ones.map(
      (field) =>
        `${labelOf(header, field)} 1 was read as 100%, since nothing in its column is above 1. If it means 1%, add the sign.`,
    ),
  ].filter((text) => text !== undefined);
  const usualLength = usualWidth(evidence.lengths);
  return { header, laterHeaders, marks, scales, dateOrder: order, usualLength, delimiter, notes };
}
