// What the user should know of how an invoice was read.
import { quote } from "../values/cell";
import { FIELD_LABELS, type InvoiceField } from "./columns";
import { wordsOf } from "./fields/descriptions";
import type { Settings } from "./options";
import type { InvoiceHeader, TableFormat } from "./table-format";

/** Words that mark a column which would change the expected amounts, if it is what it seems. */
const HINTS: readonly (readonly [InvoiceField, RegExp])[] = [
  ["piu", /\bpiu\b/],
  ["pvu", /\bpvu\b/],
  ["bip", /\bbip\b/],
  ["from", /\b(?:from|start|begin)\b/],
  ["to", /\b(?:thru|through|stop|until|end(?! office| user))\b/],
];

function passedOver({ cells, columns }: InvoiceHeader, { columns: chosen }: Settings): string[] {
  const read = Object.values(columns).flat();
  return HINTS.flatMap(([field, hint]) => {
    if (columns[field] || chosen[field] === null) return [];
    const name = cells.find((cell, at) => !read.includes(at) && hint.test(wordsOf(cell).join(" ")));
    return name
      ? `The column ${quote(name)} was not read. If it is the ${FIELD_LABELS[field]} column, rename it or choose it.`
      : [];
  });
}

function unstated({ columns }: InvoiceHeader, { carrier, state, date }: Settings): string[] {
  const stated = {
    carrier: columns.carrier ?? carrier,
    state: columns.state ?? state,
    date: columns.from ?? columns.to ?? columns.date ?? date,
  };
  return (["carrier", "state", "date"] as const)
    .filter((field) => !stated[field])
    .map((field) => `The invoice has no ${FIELD_LABELS[field].toLowerCase()} column. Give the check a ${field}.`);
}

export function notesOn({ header, notes }: TableFormat, settings: Settings): string[] {
  const { catalog, ownRates } = settings.book;
  const doubts = catalog.carriers.names.flatMap((carrier) => ownRates?.doubtAbout(carrier) ?? []);
  return [...notes, ...passedOver(header, settings), ...unstated(header, settings), ...doubts];
}
