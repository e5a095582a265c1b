import { Vocabulary } from "../values/names";

export type TermUnit = "fraction" | "days" | "business days" | "months" | "hours" | "dollars";

interface TermFacts {
  unit: TermUnit;
  meaning: string;
  aliases?: readonly string[];
}

const FACTS = {
  "default PIU": { unit: "fraction", meaning: "The interstate share where none is reported", aliases: ["PIU"] },
  "default PVU": { unit: "fraction", meaning: "The VoIP share where none is reported", aliases: ["PVU"] },
  "default PLU": {
    unit: "fraction",
    meaning: "The local share of intraLATA minutes where none is reported",
    aliases: ["PLU"],
  },
  "unidentified floor": {
    unit: "fraction",
    meaning: "Terminating minutes of unknown origin above this share count as intrastate",
  },
  "PVU change threshold": { unit: "fraction", meaning: "A PVU that moves more than this in a quarter can be disputed" },
  "dedicated interstate threshold": {
    unit: "fraction",
    meaning: "A circuit with this much interstate traffic falls under the federal tariff",
  },
  "factor report days": { unit: "days", meaning: "Time after a quarter to report new factors" },
  "audit data days": { unit: "days", meaning: "Time to supply the data behind a reported PIU" },
  "record retention months": { unit: "months", meaning: "How long the records behind a reported factor must be kept" },
  "audit threshold": {
    unit: "fraction",
    meaning: "An underpayment of this share of the bill puts the audit's cost on the customer",
  },
  "audit back-billing months": { unit: "months", meaning: "How far back an audit's result is billed" },
  "audit payment days": { unit: "days", meaning: "Time to pay what an audit back-bills" },
  "estimate back-billing months": { unit: "months", meaning: "How far back a wrong traffic estimate is adjusted" },
  "back-billing months": {
    unit: "months",
    meaning: "How far back unbilled charges may be billed",
    aliases: ["back-billing limit", "back-billing"],
  },
  "due days": { unit: "days", meaning: "Time from the invoice date to pay", aliases: ["payment days"] },
  "late fee rate": {
    unit: "fraction",
    meaning: "Monthly charge on an overdue amount",
    aliases: ["late fee", "late payment rate"],
  },
  "collection fee rate": { unit: "fraction", meaning: "Monthly charge once a collection agency holds the debt" },
  "overdue cutoff days": { unit: "days", meaning: "How long overdue a bill must be before service may be cut off" },
  "delivery business days": { unit: "business days", meaning: "When a mailed bill or notice counts as delivered" },
  "dispute days": {
    unit: "days",
    meaning: "Time to dispute an invoice",
    aliases: ["dispute window", "dispute period"],
  },
  "call detail request days": { unit: "days", meaning: "Time from the invoice date to ask for its call records" },
  "dispute interest rate": { unit: "fraction", meaning: "Yearly interest on a refund after a dispute" },
  "dispute payment business days": { unit: "business days", meaning: "Time to pay after losing a dispute" },
  "legal action months": { unit: "months", meaning: "Time from the service to bring an action against the carrier" },
  "days in month": { unit: "days", meaning: "The length of a month when a charge is prorated" },
  "minimum period months": {
    unit: "months",
    meaning: "The shortest period that a service is billed for",
    aliases: ["minimum period"],
  },
  "deposit months": { unit: "months", meaning: "The largest deposit, in months of charges" },
  "deposit refund months": { unit: "months", meaning: "Prompt payment for this long earns the deposit back" },
  "deposit interest rate": { unit: "fraction", meaning: "Yearly interest on a deposit" },
  "advance payment months": { unit: "months", meaning: "The largest advance payment, in months of charges" },
  "cancellation notice days": { unit: "days", meaning: "Notice needed to end a service" },
  "renewal notice days": { unit: "days", meaning: "Notice needed to stop a term from renewing for a year" },
  "standard interval business days": { unit: "business days", meaning: "The usual time to install an order" },
  "cancellation grace business days": {
    unit: "business days",
    meaning: "Time after ordering to cancel without charge",
  },
  "cancellation surcharge": {
    unit: "dollars",
    meaning: "Added to the nonrecurring charge when an order is cancelled late",
  },
  "date change limit days": {
    unit: "days",
    meaning: "The longest delay of a service date before the order is cancelled",
  },
  "date change expedite business days": {
    unit: "business days",
    meaning: "A new service date nearer than this is also an expedite",
  },
  "expedite days": { unit: "days", meaning: "An early service date further off than this costs no expedite charge" },
  "same-building move share": {
    unit: "fraction",
    meaning: "The share of the nonrecurring charge for a move within a building",
  },
  "administrative change charge": { unit: "dollars", meaning: "The charge for a change of records alone" },
  "credit claim days": { unit: "days", meaning: "Time after an interruption to claim its credit" },
  "credit minimum hours": { unit: "hours", meaning: "The shortest interruption that earns a credit" },
  "credit minimum amount": { unit: "dollars", meaning: "A credit must exceed this to be given" },
  "testing credit hours": { unit: "hours", meaning: "An interruption for tests earns a credit only beyond this" },
  "outage cancel hours": { unit: "hours", meaning: "One outage this long lets the customer cancel the circuit" },
  "outage cancel credited hours": {
    unit: "hours",
    meaning: "Credits for this long in twelve months let the customer cancel the circuit",
  },
} as const satisfies Record<string, TermFacts>;

/** A figure in a tariff's rules that is not a rate. */
export type TermName = keyof typeof FACTS;

export const TERMS: Readonly<Record<TermName, TermFacts>> = FACTS;

export const TERM_NAMES = new Vocabulary(
  Object.fromEntries(Object.entries(TERMS).map(([name, { aliases }]) => [name, aliases ?? []])) as Record<
    TermName,
    readonly string[]
  >,
);
