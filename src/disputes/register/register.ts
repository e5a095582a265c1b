// What is kept from month to month. A Register is never changed in place: every function gives a new one.
import { carrierKey } from "../../catalog/vocabulary";
import type { Day } from "../../values/calendar";
import { memoize } from "../../values/memoize";
import type { Cents } from "../../values/money";
import { nameKey } from "../../values/names";
import type { State } from "../../values/states";

/** A table's row. Blank text is "", and any other blank is undefined. */
export interface Stored {
  /** Its place under the header, from 0. A row that is not yet written has none. */
  at?: number | undefined;
  /** The user has written beside it, in a column of their own. Such a row is emptied, and never removed. */
  isAnnotated?: boolean | undefined;
}

export interface Party {
  carrier: string;
  state: State;
}

/** What a bill is known by. */
export interface BillName extends Party {
  account: string;
  invoice: string;
}

/** What a notice needs beside the claim. */
export interface LetterDetails {
  account: string;
  carrierAddress: string;
  company: string;
  address: string;
  /** The signer's name and title. */
  signer: string;
  /** The signer's phone and email. */
  contact: string;
}

export interface CarrierRow extends Stored, Party, LetterDetails {
  daysToPay: number | undefined;
  daysToDispute: number | undefined;
  /** A month's fee as a fraction. Rates and factors are decimal text. */
  lateFeeRate: string | undefined;
  piuReported: Day | undefined;
  pvuReported: Day | undefined;
}

export interface BillRow extends Stored, BillName {
  date: Day | undefined;
  due: Day | undefined;
  deadline: Day | undefined;
  /** Its new charges, taxes and late fees, less its credits. */
  billed: Cents;
  /** What the user paid, where the user says so. Otherwise the payments on later bills tell. */
  paid: Cents | undefined;
  paidOn: Day | undefined;
  previousBalance: Cents | undefined;
  /** As its heading prints them. */
  piu: string | undefined;
  pvu: string | undefined;
  /** The claim that needs no other bill to prove it. */
  claimed: Cents;
  grounds: string;
  unverified: Cents;
  /** Stands for its lines, so that a second check can tell the same bill from a corrected one. */
  fingerprint: string;
}

/** A line of a bill, with what is claimed on it. */
export interface BillLine extends Stored, BillName {
  /** Its place among the bill's lines, from 1. A row that the user added has none, and no check replaces it. */
  line: number | undefined;
  description: string;
  amount: Cents;
  /** Its part of the bill's `claimed`. */
  claimed: Cents | undefined;
  /** What other bills prove to be owed beyond that. It is worked out anew whenever the carrier's bills change. */
  proved: Cents | undefined;
  /** The user left that out of the claim. */
  leftOut: boolean;
}

export interface ChargeRow extends BillLine {
  office: string;
  circuit: string;
  /** Blank where the description was not understood. */
  element: string;
  traffic: string;
  jurisdiction: string;
  zone: string;
  /** Blank where the bill gives no period. */
  from: Day | undefined;
  to: Day | undefined;
  quantity: number | undefined;
  miles: number | undefined;
  piu: string | undefined;
  pvu: string | undefined;
  bip: string | undefined;
  rate: string | undefined;
  /** The earlier invoice that billed it. */
  billedOn: string;
}

export const POSTING_KINDS = ["credit", "debit", "payment", "late fee"] as const;

/** Money on the account that is no charge for service. Its kind gives the sign, so its amount is never negative. */
export interface PostingRow extends BillLine {
  kind: (typeof POSTING_KINDS)[number];
  date: Day | undefined;
  /** The invoices that it is for, by the bill's word or the user's. */
  refersTo: string;
  /** The disputes that a credit went to. */
  appliedTo: string;
}

export interface DisputeRow extends Stored, BillName {
  /** These two follow `found` and `matched` until the user types over them. */
  claimed: Cents;
  credited: Cents;
  open: Cents;
  sent: Day | undefined;
  deadline: Day | undefined;
  status: string;
  note: string;
  grounds: string;
  interest: Cents | undefined;
  found: Cents | undefined;
  matched: Cents | undefined;
}

export interface AnswerRow extends Stored, Party {
  /** Blank where the answer holds for every bill of the carrier. */
  invoice: string;
  question: string;
  /** Blank once it is taken back. */
  answer: string;
  id: string;
}

export interface SummaryRow extends Stored {
  format: number;
  claimed: Cents | undefined;
  recovered: Cents | undefined;
  open: Cents | undefined;
}

export interface Rows {
  summary: SummaryRow;
  disputes: DisputeRow;
  bills: BillRow;
  charges: ChargeRow;
  postings: PostingRow;
  carriers: CarrierRow;
  answers: AnswerRow;
}

export type TableKey = keyof Rows;
export type Register = { readonly [Key in TableKey]: readonly Rows[Key][] };

export const REGISTER_FORMAT = 1;

export const EMPTY_REGISTER: Register = {
  summary: [],
  disputes: [],
  bills: [],
  charges: [],
  postings: [],
  carriers: [],
  answers: [],
};

export const keyOfCarrier = memoize(carrierKey);

/** An invoice or account number as it is compared. A spreadsheet may have dropped its leading zeros. */
export const numberKey = memoize((text: string) => nameKey(text).replace(/^0+(?=.)/, ""));

/** The same, except that invoice 1-101 is not invoice 11-01. */
export const strictNumberKey = memoize((text: string) =>
  text
    .replace(/(\d)[^\p{L}\p{N}]+(?=\d)/gu, "$1\n")
    .split("\n")
    .map(numberKey)
    .join("-"),
);

export function partyKey({ carrier, state }: Party): string {
  return `${state} ${keyOfCarrier(carrier)}`;
}

export function billKey(name: BillName): string {
  return `${partyKey(name)}\n${numberKey(name.account)}\n${strictNumberKey(name.invoice)}`;
}

export function nameOf({ carrier, state, account, invoice }: BillName): BillName {
  return { carrier, state, account, invoice };
}

/** A bill that prints no account may be on any. */
export function isSameAccount(a: { account: string }, b: { account: string }): boolean {
  return !a.account || !b.account || numberKey(a.account) === numberKey(b.account);
}
