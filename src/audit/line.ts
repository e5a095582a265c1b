import type { ChargeEntry, Entry, EntryContext, Item, LineFactors, Place, Service } from "../bills/entry";
import type { Element } from "../catalog/elements";
import type { FederalCap } from "../catalog/federal-caps";
import type { PricedRate } from "../catalog/rate";
import type { Day } from "../values/calendar";
import type { Row } from "../values/cell";
import type { Decimal } from "../values/decimal";
import type { Cents } from "../values/money";
import type { State } from "../values/states";
import type { Pricer, Pricing } from "./pricing";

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

export const FLAGS = ["possible duplicate", "above federal cap", "back-billed", "billed before"] as const;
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

/** A sentence of ours on what a tariff lays down. */
export interface Clause {
  text: string;
  /** "Teliax WV §2.10". */
  source: string;
}

/** What a tariff demands of a dispute. The interest and the call detail are written to the carrier, the rest to the user. */
export interface NoticeTerms {
  form: Clause;
  /** What must be paid meanwhile. */
  payment: Clause;
  mayWithhold: boolean;
  /** Asks for interest on a refund, where the tariff gives any. */
  interest: Clause | undefined;
  /** Asks for the call detail, where the tariff gives a right to it. */
  callDetail: Clause | undefined;
  /** What follows if the carrier refuses. */
  then: Clause | undefined;
}

/** One invoice from one carrier in one state. A file may hold several. */
export interface Bill {
  /** Empty where the file gives none, as is the account. */
  number: string;
  account: string;
  /** What tells it from the carrier's other invoices: its number, or else a date that it prints. */
  reference: string;
  /** As printed, or else by the tariff's rule. */
  dueDate: Day | undefined;
  /** Absent where no tariff is on file. */
  notice: NoticeTerms | undefined;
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

/** One thing that a line's wording may mean: an element, or a group of them at the sum of their rates. */
export interface Meaning {
  elements: readonly Element[];
  /** That of the first element. */
  service: Service;
  /** The section that gives the wording this meaning, where one does. */
  source: string;
  /** False where only a line at exactly this price is taken to mean it. */
  isWorded: boolean;
  isPerMile: boolean;
  pricingAt: Pricer;
  cap: FederalCap | undefined;
}

export interface CheckedLine extends EntryContext {
  kind: Entry["kind"];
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
  item: Item | undefined;
  service: Service | undefined;
  bill: Bill | undefined;
  /** As billed, before any factor. */
  quantity: number | undefined;
  factors: LineFactors | undefined;
  /** Rounded up. */
  miles: number | undefined;
  /** The tariff's rate, or the user's own. */
  rate: PricedRate | undefined;
  billedRate: Decimal | undefined;
  pricing: Pricing | undefined;
  /** Absent where the line means just its element. One: what it means instead. Several: its figures settle nothing. */
  meanings: readonly Meaning[] | undefined;
  /** On a line above a federal cap: the ceiling, and the line's amount at it where that can be worked out. */
  cap: { ceiling: Decimal; source: string; amount: Cents | undefined } | undefined;
  duplicateOf: Place | undefined;
  circuit: string;
  quantityHolds: ChargeEntry["quantityHolds"];
  /** On a payment, an adjustment or a late fee: the invoice that it names, and its own date. */
  refersTo: string;
  date: Day | undefined;
  /** Its part of the findings. */
  claimed: Cents;
  /** The id of the open question that it waits on. */
  question: string | undefined;
  /** On an unverified line: the own-rates row that would settle it once it has a rate, in that table's columns. */
  ownRatesRow: Row | undefined;
}

const NO_FLAGS: readonly Flag[] = [];

/** Every line starts with every key, so that a million of them share one shape. */
export function newLine(entry: Entry, verdict: Verdict, reason: string, billed: Cents | null = null): CheckedLine {
  return {
    kind: entry.kind,
    origin: entry.origin,
    row: entry.row,
    column: entry.column,
    invoice: entry.invoice,
    description: entry.description,
    office: entry.office,
    verdict,
    billed,
    expected: null,
    variance: null,
    flags: NO_FLAGS,
    reason,
    verdictReason: undefined,
    source: "",
    cause: undefined,
    item: undefined,
    service: undefined,
    bill: undefined,
    quantity: undefined,
    factors: undefined,
    miles: undefined,
    rate: undefined,
    billedRate: undefined,
    pricing: undefined,
    meanings: undefined,
    cap: undefined,
    duplicateOf: undefined,
    circuit: entry.kind === "charge" ? entry.circuit : "",
    quantityHolds: entry.kind === "charge" ? entry.quantityHolds : undefined,
    refersTo: "refersTo" in entry ? entry.refersTo : "",
    date: "refersTo" in entry ? entry.date : undefined,
    claimed: 0,
    question: undefined,
    ownRatesRow: undefined,
  };
}

export function needsAttention({ verdict, flags }: CheckedLine): boolean {
  return flags.length > 0 || (verdict !== "ok" && verdict !== "skipped");
}
