// A row that holds several charges: a rate and an amount for each element, under one or two header rows.
import { JURISDICTIONS } from "../../catalog/vocabulary";
import type { Cell, Grid, Row } from "../../values/cell";
import { nameKey } from "../../values/names";
import { INVOICE_COLUMNS } from "../columns";
import { readQualifiers } from "../fields/descriptions";
import { officeIn } from "../fields/parties";
import { isFigure, textOf } from "../fields/text";
import type { Reader } from "../part";
import type { InvoiceHeader } from "../table-format";

/** One of the charges in a row. A table that is not wide has one, with no label. */
export interface Slot {
  label: string;
  header: InvoiceHeader;
}

const QUANTITY = /\b(?:mous?|minutes|mins|qty|quantity|units|usage|volume|count)\b|(?=\bqueries)/i;
const FIGURES = [
  ["rate", /\b(?:unit )?(?:rate|price)\b|\$ ?\/ ?\w+/i],
  ["amount", /\b(?:amount|amt|charges?|chg|cost|total|dollars)\b|\$/i],
  ["quantity", QUANTITY],
  ["miles", /\bmiles\b/i],
] as const;

/** Two header rows as one. A label over several columns stands in one of them, and the names under it repeat. */
export function joinHeaders(upper: Row, lower: Row): Row {
  const names = Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => textOf(lower[at]));
  const repeats = (name = ""): boolean => name !== "" && names.indexOf(name) !== names.lastIndexOf(name);
  const isName = (text: string): boolean => INVOICE_COLUMNS.fieldOf(text) !== undefined;
  const groups: number[][] = [];
  for (const [at, name] of names.entries()) {
    const last = groups.at(-1);
    const isNew =
      !last ||
      !names[at - 1] ||
      last.some(
        (other) => names[other] === name || (textOf(upper[at]) && textOf(upper[other]) && upper[other] !== upper[at]),
      );
    if (isNew) groups.push([at]);
    else last.push(at);
  }
  return names.map((name, at) => {
    const group = groups.find((columns) => columns.includes(at)) ?? [];
    const isGrouped = group.some((other) => other <= at && repeats(names[other])) && !/^(?:\w+ )?total/i.test(name);
    const above =
      textOf(upper[at]) || (isGrouped ? (group.map((other) => textOf(upper[other])).find(Boolean) ?? "") : "");
    const both = `${above} ${name}`.trim();
    const isSlot = repeats(name) || (isGrouped && !isName(above));
    return isSlot ? both : ([both, name, above].find(isName) ?? both);
  });
}

/** The charges that each row under that header holds, or none if the table is not wide. */
export function slotsOf(header: InvoiceHeader, { describe, settings: { book } }: Reader): Slot[] {
  const groups = new Map<string, { label: string; columns: InvoiceHeader["columns"] }>();
  const taken = Object.values(header.columns).flat();
  header.cells.forEach((cell: Cell, at) => {
    const text = textOf(cell)
      .replace(/([a-z]{2})([A-Z])/g, "$1 $2")
      .replace(/[\s_]+/g, " ");
    const [field, word] =
      FIGURES.find(([, words]) => words.test(text)) ??
      (describe(text) || (!header.columns.amount && JURISDICTIONS.find(text)) ? (["amount", ""] as const) : []);
    if (!field || taken.includes(at)) return;
    const label = text
      .replace(word, "")
      .replace(/\b(?:billed|per (?:min\w*|mou)|usd)\b(?! per)|\(\W*\)/gi, "")
      .replace(/^\W+|[^\w)]+$/g, "");
    const key = nameKey(label).replace(/queries/, "query");
    const group = groups.get(key) ?? { label, columns: {} };
    // Of an element's two columns with no word for either, the one that is "per" something is the rate.
    const [other] = field === "amount" ? (group.columns.amount ?? []) : [];
    const isPer = (column: number): boolean => /\bper\b|\//i.test(textOf(header.cells[column]));
    if (other !== undefined && isPer(other) !== isPer(at)) {
      group.columns.rate ??= [isPer(at) ? at : other];
      group.columns.amount = [isPer(at) ? other : at];
    }
    group.columns[field] ??= [at];
    groups.set(key, group);
  });
  const all = [...groups.values()];
  const charges = all.filter(({ columns }) => columns.amount);
  const isQualifier = (label: string): boolean =>
    Object.values(readQualifiers(book.catalog, label) ?? {}).some(Boolean) || Boolean(officeIn(label));
  const elements = charges.filter(({ label }) => describe(label)).length;
  if (elements < (header.columns.element ? 2 : 1) && charges.filter(({ label }) => isQualifier(label)).length < 2)
    return [];
  return charges.map(({ label, columns }) => {
    // "Orig MOU" serves every charge on originating minutes.
    const words = label.toLowerCase().split(/\W+/);
    const serves = ({ label: other, columns: { amount } }: (typeof all)[number]): boolean =>
      !amount &&
      other
        .toLowerCase()
        .split(/\W+/)
        .every((word) =>
          words.some((own) => own.startsWith(word.slice(0, 6)) || (own.length > 3 && word.startsWith(own))),
        );
    const shared = Object.assign({}, ...all.filter(serves).map((group) => group.columns)) as typeof columns;
    const own = { ...header.columns, ...shared, ...columns };
    if (own.quantity) return { label, header: { ...header, columns: own, lacking: [] } };
    // The only column of minutes serves them all, and its name may tell their traffic.
    const [only, other] = all.filter((group) => group.columns.quantity && !group.columns.amount);
    if (!only || other || !isQualifier(only.label))
      return { label, header: { ...header, columns: own, lacking: ["quantity"] } };
    return {
      label: `${label} ${only.label}`,
      header: { ...header, columns: { ...own, quantity: only.columns.quantity }, lacking: [] },
    };
  });
}

/** One rate and amount, and a column of minutes for each jurisdiction or traffic, of which a line fills just one. */
export function splitSlots(header: InvoiceHeader, rows: Grid, { settings: { book } }: Reader): Slot[] {
  const { columns, cells } = header;
  if (columns.quantity !== undefined || !columns.amount || !columns.element) return [];
  const slots = cells.flatMap((cell, at) => {
    const [label, told] = [textOf(cell), readQualifiers(book.catalog, cell)];
    const isSplit = QUANTITY.test(label) && (told?.jurisdiction ?? told?.traffic) !== undefined;
    return isSplit ? { label, header: { ...header, columns: { ...columns, quantity: [at] }, lacking: [] } } : [];
  });
  const filledIn = (row: Row): number =>
    slots.filter((slot) => isFigure(row[slot.header.columns.quantity[0] ?? -1])).length;
  const lines = rows.filter((row) => isFigure(row[columns.rate?.[0] ?? -1]));
  return slots.length > 1 && lines.length > 0 && lines.every((row) => filledIn(row) <= 1) ? slots : [];
}
