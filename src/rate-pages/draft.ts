// A rate as a tariff's page gives it, before the user has accepted it.
import type { Element } from "../catalog/elements";
import type { Territory, Traffic } from "../catalog/vocabulary";
import type { FileRead } from "../files/read";
import type { Day } from "../values/calendar";

/** Where the figure is printed. */
export interface Spot {
  /** The page of the file, from 1. */
  page: number;
  /** The row of that page, from 0. */
  row: number;
  /** The figure, or what stands in its place. Empty for a sentence. */
  printed: string;
  /** How often the same stands before it in the row. */
  repeat: number;
}

export interface DraftRate {
  /** Undefined where the line was not understood. */
  element: Element | undefined;
  traffic: Traffic | undefined;
  zone: string | undefined;
  milesOver: number | undefined;
  milesTo: number | undefined;
  from: Day | undefined;
  to: Day | undefined;
  /** Decimal text. Undefined for a row in doubt, and for one that the tariff prices elsewhere. */
  rate: string | undefined;
  /** The figure that is printed, for the user to confirm where `rate` is in doubt. */
  figure: string | undefined;
  /** Where the tariff says that the price is, if it is not here. */
  elsewhere: "federal" | "contract" | undefined;
  /** "Tariff No. 2 §5.2, Original Page 41". */
  source: string;
  /** Why there is no rate, or what to know about it. */
  note: string;
  spot: Spot;
}

export interface Filer {
  carrier: string;
  /** FCC for a federal tariff. */
  state: Territory;
}

export interface TariffReading extends Filer {
  file: FileRead;
  /** In the tariff's order. */
  drafts: DraftRate[];
  /** The pages of the file that gave a draft. */
  ratePages: number[];
  unreadPages: FileRead["unreadPages"];
}

/** A draft while the others may still bear on it. */
export interface Candidate extends Omit<DraftRate, "element" | "traffic" | "rate" | "note"> {
  elements: readonly Element[];
  section: string;
  /** The traffic that the tariff names, and that which follows only from its silence. */
  stated: readonly Traffic[];
  implied: readonly Traffic[];
  innerPlaces: readonly string[];
  outerPlaces: readonly string[];
  standing: "current" | "limit" | "example" | undefined;
  /** For another jurisdiction or kind of traffic, so it neither rivals nor replaces a rate. */
  isAside: boolean;
  /** Out of its place, or under a condition of its own, so it casts no doubt on a plain rate. */
  isStray: boolean;
  /** Sentences. Any of them leaves the row without a rate. */
  doubts: string[];
  remarks: string[];
}

const LONGEST_QUOTE = 160;

/** The tariff's words, as a note shows them. */
export function quoted(words: string): string {
  return `"${words.length > LONGEST_QUOTE ? `${words.slice(0, LONGEST_QUOTE)}…` : words.replace(/[.:]$/, "")}"`;
}
