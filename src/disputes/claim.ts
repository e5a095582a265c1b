// What is claimed from each carrier. The sheet and the letter only lay it out.
import { formatRate } from "../audit/amount";
import type { InvoiceCheck } from "../audit/check";
import { disputedOn, type LineGround } from "../audit/disputed";
import { type Bill, type CheckedLine, needsAttention } from "../audit/line";
import { periodName, serviceName } from "../audit/service-names";
import type { Reconciliation, UsageFinding } from "../audit/usage/reconcile";
import type { Service } from "../bills/entry";
import type { Catalog } from "../catalog/catalog";
import type { Day } from "../values/calendar";
import { formatNumber } from "../values/decimal";
import { memoize } from "../values/memoize";
import { type Cents, formatCents } from "../values/money";
import type { Monitor } from "../values/pause";
import type { State } from "../values/states";
import { eachIndex, inSlices, type Work } from "../values/work";
import { type Ground, GROUND_NAMES } from "./grounds";

export interface ClaimItem {
  /** The invoice's rows: one, except for a finding from call records. */
  rows: readonly number[];
  bill: Bill;
  charge: string;
  period: string;
  billed: Cents;
  /** What is disputed on this ground alone. */
  amount: Cents;
  reason: string;
  source: string;
}

export interface ClaimSection {
  ground: Ground;
  items: ClaimItem[];
  total: Cents;
}

/** A draft claim on one carrier in one state. */
export interface Claim {
  carrier: string;
  state: State;
  /** The carrier's legal name, where it is on file. */
  addressee: string;
  /** The tariff's title, where it is on file. */
  tariff: string | undefined;
  date: Day;
  catalogVersion: string;
  /** The invoices that have a disputed line. */
  bills: Bill[];
  /** Those that have an item, tariff errors first. */
  sections: ClaimSection[];
  total: Cents;
  /** Stated totals that the carrier is asked to explain. */
  questions: string[];
  /** How the cited figures were read. */
  caveats: string[];
  /** For the user alone: these are not claimed, and the letter leaves them out. */
  underbilled: ClaimItem[];
}

export interface ClaimOptions {
  today: Day;
  usage?: Reconciliation | undefined;
}

interface Draft {
  items: Map<Ground | "underbilled", ClaimItem[]>;
  bills: Set<Bill>;
  caveats: Set<string>;
}

const namesOf = memoize((service: Service) => ({ charge: serviceName(service), period: periodName(service) }));

function groundsOf(ground: LineGround, line: CheckedLine): Pick<ClaimItem, "reason" | "source"> {
  const { verdictReason, source, duplicateOf, bill, cap, billedRate } = line;
  if (ground === "duplicate")
    return { reason: `The same as row ${duplicateOf?.row ?? 0} in every column.`, source: "The invoice" };
  if (ground === "back-billing") {
    return {
      reason: "The service is older than the tariff's back-billing limit.",
      source: bill?.backBilling?.source ?? "",
    };
  }
  if (ground === "tariff" || !cap) return { reason: verdictReason ?? line.reason, source };
  const billedAt = billedRate ? `Billed at ${formatRate(billedRate)},` : "Billed";
  const capped = `${formatRate(cap.ceiling)}, at which the line comes to ${formatCents(cap.amount ?? 0)}`;
  return { reason: `${billedAt} above the ceiling of ${capped}.`, source: cap.source };
}

class Drafts {
  readonly byParty = new Map<string, Draft & Pick<Bill, "carrier" | "state">>();

  add(ground: Ground | "underbilled", item: ClaimItem, caveats: readonly string[]): void {
    const draft = this.of(item.bill);
    const items = draft.items.get(ground) ?? [];
    items.push(item);
    draft.items.set(ground, items);
    if (ground === "underbilled") return;
    draft.bills.add(item.bill);
    for (const caveat of caveats) draft.caveats.add(caveat);
  }

  addLine(line: CheckedLine): void {
    const { row, service, bill, billed, variance, rate } = line;
    if (!service || !bill || billed === null || !needsAttention(line)) return;
    const item = (ground: LineGround, amount: Cents): ClaimItem => ({
      rows: [row],
      bill,
      billed,
      amount,
      ...namesOf(service),
      ...groundsOf(ground, line),
    });
    if (line.verdict === "underbilled") this.add("underbilled", item("tariff", -(variance ?? 0)), []);
    for (const [ground, amount] of Object.entries(disputedOn(line)) as [LineGround, Cents][]) {
      this.add(ground, item(ground, amount), ground === "tariff" ? (rate?.citation.caveats ?? []) : []);
    }
  }

  addUsage(finding: UsageFinding, { lines }: InvoiceCheck): void {
    const { rows, claim: amount, reason, source, caveats } = finding;
    const covered = rows.flatMap((row) => lines[row - (lines[0]?.row ?? 0)] ?? []);
    const bill = covered[0]?.bill;
    if (!bill || amount <= 0) return;
    const billed = covered.reduce((sum, line) => sum + (line.billed ?? 0), 0);
    const names = { charge: serviceName(finding), period: periodName(finding) };
    this.add("call records", { rows, bill, billed, amount, reason, source, ...names }, caveats);
    for (const line of covered) if (line.bill) this.of(bill).bills.add(line.bill);
  }

  of({ carrier, state }: Bill): Draft {
    const key = `${state} ${carrier}`;
    const draft = this.byParty.get(key) ?? { carrier, state, items: new Map(), bills: new Set(), caveats: new Set() };
    this.byParty.set(key, draft);
    return draft;
  }
}

export function totalOf(items: readonly ClaimItem[]): Cents {
  return items.reduce((sum, { amount }) => sum + amount, 0);
}

/** A total above the sum of its lines can be put to a carrier only where the file has no other. */
function questionsOf({ bills, totalMismatches }: InvoiceCheck): string[] {
  const isOneParty = bills.every(({ carrier, state }) => carrier === bills[0]?.carrier && state === bills[0].state);
  const overstated = isOneParty ? totalMismatches.filter(({ difference }) => difference > 0) : [];
  return overstated.map(({ row, reason }) => `Row ${formatNumber(row)}: ${reason}`);
}

function* drafting(catalog: Catalog, check: InvoiceCheck, { today, usage }: ClaimOptions): Work<Claim[]> {
  const drafts = new Drafts();
  yield* eachIndex([0, check.lines.length], [0, 1], (index) => drafts.addLine(check.lines[index] as CheckedLine));
  for (const finding of usage?.findings ?? []) drafts.addUsage(finding, check);
  const questions = questionsOf(check);
  if (questions.length > 0) for (const bill of check.bills) drafts.of(bill).bills.add(bill);

  return [...drafts.byParty.values()].flatMap(({ carrier, state, items, bills, caveats }) => {
    const sections = GROUND_NAMES.flatMap((ground) => {
      const found = items.get(ground);
      return found ? [{ ground, items: found, total: totalOf(found) }] : [];
    });
    if (bills.size === 0) return [];
    const filed = catalog.find(carrier, state)?.data;
    return {
      carrier,
      state,
      addressee: filed?.legalName ?? carrier,
      tariff: filed?.title,
      date: today,
      catalogVersion: check.catalogVersion,
      bills: [...bills],
      sections,
      total: sections.reduce((sum, { total }) => sum + total, 0),
      questions,
      caveats: [...caveats],
      underbilled: items.get("underbilled") ?? [],
    };
  });
}

/** One claim for each carrier and state that has something to dispute. */
export async function draftClaims(
  catalog: Catalog,
  check: InvoiceCheck,
  options: ClaimOptions,
  monitor?: Monitor,
): Promise<Claim[]> {
  return inSlices(drafting(catalog, check, options), monitor);
}
