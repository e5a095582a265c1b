import type { Element } from "../catalog/elements";
import type { PricedRate } from "../catalog/rate";
import type { Jurisdiction, Traffic } from "../catalog/vocabulary";
import type { Day } from "../values/calendar";
import type { Row } from "../values/cell";
import type { Decimal } from "../values/decimal";
import type { Cents } from "../values/money";
import type { State } from "../values/states";

export const VERDICTS = [
  "ok",
  "overbilled",
  "underbilled",
  "not in tariff",
  "unverified",
  "unreadable",
  "skipped",
] as const;
export type Verdict = (typeof VERDICTS)[number];

export const FLAGS = ["possible duplicate", "above federal cap", "back-billed"] as const;
export type Flag = (typeof FLAGS)[number];

/** The likely cause of a variance. */
export type Cause =
  | "wrong rate"
  | "superseded rate"
  | "other zone"
  | "other band"
  | "other traffic"
  | "factor not applied"
  | "not prorated"
  | "arithmetic"
  | "not in tariff";

/** What a line bills for. Lines that bill for the same thing share one. */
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

/** The factors on a line, as fractions. One that is blank, or does not apply, is absent. */
export interface Factors {
  piu: Decimal | undefined;
  pvu: Decimal | undefined;
  bip: Decimal | undefined;
  /** The part of the quantity that falls in the line's jurisdiction. */
  share: Decimal;
}

/** One invoice from one carrier in one state. A file may hold several. */
export interface Bill {
  /** Empty where the file gives none. */
  number: string;
  date: Day | undefined;
  carrier: string;
  state: State;
  /** The last day to dispute it, where the tariff and the invoice date fix one. */
  deadline: Day | undefined;
  /** "60 days (§2.10.4)", where the tariff fixes a time. */
  disputeWindow: string | undefined;
  /** The section that sets the deadline, or why there is none. */
  deadlineNote: string;
  /** The earliest day of service that it may bill, where the tariff has a general limit. */
  backBilling: { limit: Day; source: string } | undefined;
}

export interface CheckedLine {
  /** As the spreadsheet numbers it. */
  row: number;
  verdict: Verdict;
  /** Null where it cannot be read, and on a total, whose amount is in other lines already. */
  billed: Cents | null;
  expected: Cents | null;
  variance: Cents | null;
  flags: readonly Flag[];
  /** The reason for the verdict, followed by that for each flag. */
  reason: string;
  /** On a flagged line, the reason for the verdict alone. */
  verdictReason: string | undefined;
  source: string;
  cause: Cause | undefined;
  service: Service | undefined;
  bill: Bill | undefined;
  /** As billed, before any factor. */
  quantity: number | undefined;
  factors: Factors | undefined;
  /** Rounded up. */
  miles: number | undefined;
  /** The tariff's rate, or the user's own. */
  rate: PricedRate | undefined;
  billedRate: Decimal | undefined;
  /** On a line above a federal cap: the ceiling, and the line's amount at it where that can be worked out. */
  cap: { ceiling: Decimal; source: string; amount: Cents | undefined } | undefined;
  duplicateOf: number | undefined;
  /** On an unverified line: the own-rates row that would settle it once it has a rate, in that table's columns. */
  ownRatesRow: Row | undefined;
}

const NO_FLAGS: readonly Flag[] = [];

/** Every line starts with every key, so that a million of them share one shape. */
export function newLine(row: number, verdict: Verdict, reason: string, billed: Cents | null = null): CheckedLine {
  return {
    row,
    verdict,
    billed,
    expected: null,
    variance: null,
    flags: NO_FLAGS,
    reason,
    verdictReason: undefined,
    source: "",
    cause: undefined,
    service: undefined,
    bill: undefined,
    quantity: undefined,
    factors: undefined,
    miles: undefined,
    rate: undefined,
    billedRate: undefined,
    cap: undefined,
    duplicateOf: undefined,
    ownRatesRow: undefined,
  };
}

export function needsAttention({ verdict, flags }: CheckedLine): boolean {
  return flags.length > 0 || (verdict !== "ok" && verdict !== "skipped");
}
