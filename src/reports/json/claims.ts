// Claims, findings and questions in the JSON. Programs rely on every key.
import type { Evidence, Finding, Question, Warning } from "../../audit/finding";
import type { Ground } from "../../audit/grounds";
import type { Bill } from "../../audit/line";
import type { Place } from "../../bills/entry";
import { type Claim, sectionsOf } from "../../disputes/claim";
import { centsToText } from "../../values/money";
import { dayJson, type IsoDate, type Money, moneyJson } from "./values";

interface OnInvoice {
  carrier: string;
  state: string;
  invoice: string | null;
}

export interface ReportPlace {
  file: string | null;
  sheet: string | null;
  page: number | null;
  row: number;
}

/** All that is claimed on one invoice, on one ground. */
export interface ReportClaim extends OnInvoice {
  ground: Ground;
  amount: Money;
}

export interface ReportFinding extends ReportClaim {
  /** Leaves it out, where it is given back. */
  key: string;
  reason: string;
  source: string;
  places: ReportPlace[];
  /** What the notice asks the carrier to send. */
  lacks: Evidence | null;
  /** For the user. The notice leaves them out. */
  caveats: readonly string[];
  /** If so, its amount is in no claim. */
  leftOut: boolean;
}

export interface ReportQuestion {
  id: string;
  text: string;
  /** The most that an answer adds to the claims. */
  amount: Money;
  choices: { value: string; label: string }[];
  /** "date" where the answer is typed, as YYYY-MM-DD. */
  takes: "date" | null;
  answer: string | null;
}

export interface ReportWarning {
  kind: string;
  text: string;
  invoice: string | null;
}

export interface ReportInvoice {
  carrier: string;
  state: string;
  number: string | null;
  date: IsoDate | null;
  deadline: IsoDate | null;
  deadlineNote: string;
  account: string | null;
  dueDate: IsoDate | null;
  toDispute: Money;
  /** Its new charges, without earlier balances and payments. */
  billed: Money;
  toPay: Money;
  mayWithhold: Money;
  /** Its own total, and how much of that was found in its lines. */
  stated: Money | null;
  read: Money | null;
}

const onInvoice = ({ carrier, state, number }: Bill): OnInvoice => ({ carrier, state, invoice: number || null });

export function placeJson({ origin: { file, sheet, page }, row }: Place): ReportPlace {
  return { file: file || null, sheet: sheet ?? null, page: page ?? null, row };
}

export function claimJson({ bill, findings }: Claim): ReportClaim[] {
  return sectionsOf(findings).map(({ ground, total }) => ({ ...onInvoice(bill), ground, amount: centsToText(total) }));
}

export function findingJson(finding: Finding): ReportFinding {
  const { key, bill, ground, amount, reason, source, lines, lacks = null, caveats, isLeftOut: leftOut } = finding;
  const places = lines.map(placeJson);
  return {
    key,
    ...onInvoice(bill),
    ground,
    amount: centsToText(amount),
    reason,
    source,
    places,
    lacks,
    caveats,
    leftOut,
  };
}

export function questionJson({ id, text, amount, choices, takes, answer }: Question): ReportQuestion {
  return { id, text, amount: centsToText(amount), choices: [...choices], takes: takes ?? null, answer: answer ?? null };
}

export function warningJson({ kind, text, bill }: Warning): ReportWarning {
  return { kind, text, invoice: bill ? onInvoice(bill).invoice : null };
}

export function invoiceJson({ bill, total, billed, toPay, mayWithhold, proof }: Claim): ReportInvoice {
  const { carrier, state, number, date, deadline, deadlineNote, account, dueDate } = bill;
  return {
    ...{ carrier, state, number: number || null, date: dayJson(date), deadline: dayJson(deadline), deadlineNote },
    ...{ account: account || null, dueDate: dayJson(dueDate) },
    ...{ toDispute: centsToText(total), billed: centsToText(billed) },
    ...{ toPay: centsToText(toPay), mayWithhold: centsToText(mayWithhold) },
    ...{ stated: moneyJson(proof?.stated), read: moneyJson(proof?.read) },
  };
}
