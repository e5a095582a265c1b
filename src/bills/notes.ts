// What the user should know of how an invoice was read.
import { formatDay } from "../values/calendar";
import { isBlank, quote } from "../values/cell";
import { FIELD_LABELS, type InvoiceField } from "./columns";
import type { InvoiceHeading } from "./entry";
import { wordsOf } from "./fields/descriptions";
import type { Essential } from "./fields/item";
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

export function notesOnTable({ header, notes }: TableFormat, settings: Settings): string[] {
  return [...notes, ...passedOver(header, settings)];
}

export function notesOnSettings(lacking: Iterable<Essential>, { book: { catalog, ownRates } }: Settings): string[] {
  return [
    ...[...lacking].map((field) => `The invoice does not give its ${field}. Give the check a ${field}.`),
    ...catalog.carriers.names.flatMap((carrier) => ownRates?.doubtAbout(carrier) ?? []),
  ];
}

/** Where what a bill says of itself took the place of the selection. */
export function notesOnSelection({ carrier, state, period }: InvoiceHeading, settings: Settings): string[] {
  const { book, date } = settings;
  const selected = isBlank(settings.carrier) ? carrier : book.catalog.readCarrier(settings.carrier, "carrier");
  const isOutside = period && date !== undefined && (date < period.from || date > period.to);
  const differences: [string, string][] = [
    [carrier, selected],
    [state ?? "", settings.state ?? state ?? ""],
    isOutside ? [`${formatDay(period.from)} to ${formatDay(period.to)}`, formatDay(date)] : ["", ""],
  ];
  return differences
    .filter(([own, other]) => own !== other)
    .map(([own, other]) => `The bill was checked for ${own}, as it says itself, and not for the selected ${other}.`);
}
