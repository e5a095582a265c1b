// What reading a bill gives. The audit sees entries, and never a cell.
import type { Element } from "../catalog/elements";
import type { Jurisdiction, Traffic } from "../catalog/vocabulary";
import type { Day } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import type { Attempt } from "../values/errors";
import type { Cents } from "../values/money";
import type { State } from "../values/states";
import type { Description } from "./fields/descriptions";

/** A sheet or a page of a file. Its entries share one. */
export interface Origin {
  /** Empty for cells that came from no file. */
  file: string;
  /** A workbook's tab. */
  sheet: string | undefined;
  page: number | undefined;
}

export interface Place {
  origin: Origin;
  /** As the spreadsheet numbers it. */
  row: number;
  /** The amount's column, from 0, where a row holds several charges. */
  column: number | undefined;
}

/** What an invoice says of itself. It is whole when its first entry is handed on. Text that it lacks is empty. */
export interface InvoiceHeading {
  number: string;
  date: Day | undefined;
  /** The catalog's name, or else as printed. The selection fills in for this, the state and the date. */
  carrier: string;
  state: State | undefined;
  account: string;
  period: Period | undefined;
  dueDate: Day | undefined;
  /** Printed in the heading, as fractions. A line has them only where its own arithmetic applies them. */
  factors: Partial<Record<"piu" | "pvu" | "bip", Decimal | undefined>>;
}

export interface Period {
  /** Both days included. */
  from: Day;
  to: Day;
  /** False for a single date, which stands for a whole month of a monthly charge. */
  isSpan: boolean;
  /** The bill gives no date, and this is the selected one, or else the two months up to the invoice date. */
  isAssumed?: true;
}

/** Who provided what, where and when. */
export interface Service {
  carrier: string;
  state: State;
  /** Both days included. A single date is both. */
  from: Day;
  to: Day;
  element: Element;
  traffic: Traffic | undefined;
  jurisdiction: Jurisdiction;
  zone: string | undefined;
}

/** What a line bills for, as far as it says. Lines that say the same share one, and it is priced once. */
export interface Item extends Period, Omit<Description, "traffic"> {
  /** Unreadable traffic spoils the line only if the rate depends on it. */
  traffic: Attempt<Traffic>;
  /** A federal cap applies even where the carrier or the state is not known. */
  service: Attempt<Service>;
}

/** The factors on a line, as fractions. One that is blank, or does not apply, is absent. */
export interface LineFactors {
  piu: Decimal | undefined;
  pvu: Decimal | undefined;
  bip: Decimal | undefined;
  /** The part of the quantity that falls in the line's jurisdiction. */
  share: Decimal;
}

/** Where an entry stands, and what the bill calls it. */
export interface EntryContext extends Place {
  invoice: InvoiceHeading;
  /** In the carrier's own words. Empty where there are none, as is the office. */
  description: string;
  office: string;
}

/** A figure that cannot be read holds the refusal, which counts only if the figure turns out to matter. */
export interface ChargeEntry extends EntryContext {
  kind: "charge";
  item: Item;
  /** As billed, before any factor. */
  quantity: Attempt<Decimal>;
  /** Minute-miles and miles hold the miles already, and a part of a month holds the days. Neither counts twice. */
  quantityHolds: "miles" | "days" | undefined;
  /** Nothing says that the quantity holds the miles, so the rate may hold them instead. */
  isSurmised: boolean;
  /** Empty where the bill names none. */
  circuit: string;
  factors: Attempt<LineFactors>;
  /** Rounded up. */
  miles: Attempt<number>;
  rate: Decimal | undefined;
  amount: Attempt<Cents>;
  /** The earlier line that is the same in every field, its headings included. */
  sameAs: Place | undefined;
}

/** A line that may be a charge, and does not say clearly what for. */
export interface UnreadableEntry extends EntryContext {
  kind: "unreadable";
  amount: Cents | null;
  note: string;
  /** Set where the description names no element, with the rate that may help to tell which is meant. */
  unknown: { rate: Decimal | undefined } | undefined;
  sameAs: Place | undefined;
}

/** Money on the account that no tariff prices. */
export type AccountKind = "tax" | "payment" | "balance" | "adjustment" | "late fee";

export interface OtherEntry extends EntryContext {
  kind: AccountKind | "total" | "title" | "text";
  /** Null on a total, whose amount is in other entries already. A credit is negative; a payment has either sign. */
  amount: Cents | null;
  /** The earlier invoice that the line names. Empty where it names none. */
  refersTo: string;
  /** The line's own date, such as that of a payment. */
  date: Day | undefined;
  /** What the row is. That of a total may change until the whole bill is read. */
  note: string;
}

export type Entry = ChargeEntry | UnreadableEntry | OtherEntry;

/** These are spelled out, since spreading a context costs more than reading its line. */
export function otherEntry(
  { origin, row, column, invoice, description, office }: EntryContext,
  kind: OtherEntry["kind"],
  note: string,
  amount: Cents | null = null,
): OtherEntry {
  return { origin, row, column, invoice, description, office, kind, amount, note, refersTo: "", date: undefined };
}

export function unreadableEntry(
  { origin, row, column, invoice, description, office }: EntryContext,
  note: string,
  amount: Cents | null = null,
  unknown?: UnreadableEntry["unknown"],
): UnreadableEntry {
  return {
    origin,
    row,
    column,
    invoice,
    description,
    office,
    kind: "unreadable",
    amount,
    note,
    unknown,
    sameAs: undefined,
  };
}

export function isCharged(entry: Entry): entry is ChargeEntry | UnreadableEntry {
  return entry.kind === "charge" || entry.kind === "unreadable";
}

/** An entry's amount in a sum, where one that cannot be read is nothing. */
export function centsOf({ amount }: Entry): Cents {
  return typeof amount === "number" ? amount : 0;
}
