// The register in the JSON. Programs rely on every key.
import type { BillName, Change, DisputeRow } from "../../disputes/register";
import { latestChanges, type Overview } from "../../disputes/register/overview";
import type { PiuReport } from "../../disputes/register/piu";
import { creditDoubt } from "../../disputes/register/wording";
import { formatDay } from "../../values/calendar";
import { centsToText } from "../../values/money";
import { dayJson, type IsoDate, type Money, moneyJson } from "./values";

interface InvoiceName {
  carrier: string;
  state: string;
  account: string | null;
  invoice: string;
}

export interface ReportDispute extends InvoiceName {
  claimed: Money;
  credited: Money;
  open: Money;
  deadline: IsoDate | null;
  sent: IsoDate | null;
  status: string;
  /** What the tariff adds to a refund. Negative where the user withheld and lost. */
  interest: Money | null;
  note: string;
}

export interface ReportChange {
  kind: Change["kind"];
  text: string;
  carrier: string;
  state: string;
  invoice: string;
}

/** What `ratebook register --json` prints. */
export interface RegisterReport {
  totals: Record<"claimed" | "recovered" | "open" | "interest", Money> & { bills: number };
  disputes: ReportDispute[];
  toSend: (InvoiceName & { amount: Money; deadline: IsoDate | null })[];
  toPay: (InvoiceName & { amount: Money; withheld: Money; due: IsoDate | null })[];
  reports: (Record<"carrier" | "state" | "factor" | "text" | "source", string> & {
    isOptional: boolean;
    due: IsoDate | null;
    lastReported: IsoDate | null;
  })[];
  /** Credits that name no invoice. Each takes one of its choices as the answer. */
  questions: { id: string; text: string; amount: Money; choices: string[] }[];
  /** On the newest bill of each account. */
  changes: ReportChange[];
  answers: Record<"id" | "carrier" | "state" | "question" | "answer", string>[];
}

/** What `ratebook piu --json` prints. */
export interface PiuJson {
  carrier: string;
  state: string;
  source: string | null;
  from: IsoDate;
  to: IsoDate;
  /** The PIU is in whole points, and the rest are minutes. */
  figures: { direction: string; piu: number | null; interstate: number; intrastate: number; unknown: number }[];
  warnings: string[];
}

function nameJson({ carrier, state, account, invoice }: BillName): InvoiceName {
  return { carrier, state, account: account || null, invoice };
}

export function disputeJson(dispute: DisputeRow): ReportDispute {
  const { claimed, credited, open, deadline, sent, status, interest, note } = dispute;
  return {
    ...nameJson(dispute),
    ...{ claimed: centsToText(claimed), credited: centsToText(credited), open: centsToText(open) },
    ...{ deadline: dayJson(deadline), sent: dayJson(sent), status, interest: moneyJson(interest), note },
  };
}

export function changeJson({ kind, text, carrier, state, invoice }: Change): ReportChange {
  return { kind, text, carrier, state, invoice };
}

export function registerReport(overview: Overview): RegisterReport {
  const { claimed, recovered, open, interest, bills } = overview;
  return {
    totals: {
      claimed: centsToText(claimed),
      recovered: centsToText(recovered),
      open: centsToText(open),
      interest: centsToText(interest),
      bills,
    },
    disputes: overview.disputes.map(disputeJson),
    toSend: overview.toSend.map((row) => ({
      ...nameJson(row),
      amount: centsToText(row.open),
      deadline: dayJson(row.deadline),
    })),
    toPay: overview.toPay.map((row) => ({
      ...nameJson(row),
      amount: centsToText(row.amount),
      withheld: centsToText(row.withheld),
      due: dayJson(row.due),
    })),
    reports: overview.reports.map((row) => ({
      ...row,
      due: dayJson(row.due),
      lastReported: dayJson(row.lastReported),
    })),
    questions: overview.credits.map((credit) => {
      const { id, text, choices } = creditDoubt(credit);
      return { id, text, amount: centsToText(credit.row.amount), choices: choices.map(({ value }) => value) };
    }),
    changes: latestChanges(overview).map(changeJson),
    answers: overview.answers.map(({ id, carrier, state, question, answer }) => ({
      id,
      carrier,
      state,
      question,
      answer,
    })),
  };
}

export function piuJson({ carrier, state, source, from, to, figures, warnings }: PiuReport): PiuJson {
  return {
    ...{ carrier, state, source: source ?? null, from: formatDay(from), to: formatDay(to) },
    figures: figures.map((figure) => ({ ...figure, piu: figure.piu ?? null })),
    warnings,
  };
}
