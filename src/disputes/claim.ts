// What is claimed on each invoice, and what to pay meanwhile. The pane, the sheets and the notice only lay it out.
import type { InvoiceCheck } from "../audit/check";
import type { Assessment, Finding, Question, Warning } from "../audit/finding";
import { type Ground, GROUND_NAMES } from "../audit/grounds";
import type { Bill, CheckedLine } from "../audit/line";
import type { InvoiceHeading } from "../bills/entry";
import type { InvoiceProof } from "../bills/read";
import type { Catalog } from "../catalog/catalog";
import type { Day } from "../values/calendar";
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import { cautionsOn } from "./cautions";

/** One invoice's outcome. A clean invoice has one too, with a total of 0. */
export interface Claim {
  bill: Bill;
  /** The carrier's legal name, where it is on file. */
  addressee: string;
  /** The tariff's title, where it is on file. */
  tariff: string | undefined;
  date: Day;
  catalogVersion: string;
  lines: CheckedLine[];
  proof: InvoiceProof | undefined;
  /** Those that count. */
  findings: Finding[];
  leftOut: Finding[];
  /** The open ones. */
  questions: Question[];
  /** The amount to dispute. */
  total: Cents;
  /** The invoice's new charges, with its taxes, fees and credits. Earlier balances and payments are no part of it. */
  billed: Cents;
  /** 0 where the tariff demands payment in full, or is not on file. */
  mayWithhold: Cents;
  toPay: Cents;
  /** For the user, before the notice is drafted. */
  warnings: Warning[];
}

export interface ClaimSection {
  ground: Ground;
  findings: Finding[];
  total: Cents;
}

export function totalOf(amounts: readonly { amount: Cents }[]): Cents {
  return amounts.reduce((sum, { amount }) => sum + amount, 0);
}

/** The findings by ground, in the order of a notice. */
export function sectionsOf(all: readonly Finding[]): ClaimSection[] {
  return GROUND_NAMES.flatMap((ground) => {
    const findings = all.filter((finding) => finding.ground === ground);
    return findings.length > 0 ? { ground, findings, total: totalOf(findings) } : [];
  });
}

function emptyClaim(catalog: Catalog, bill: Bill, date: Day): Claim {
  const filed = catalog.find(bill.carrier, bill.state)?.data;
  return {
    ...{ bill, addressee: filed?.legalName ?? bill.carrier, tariff: filed?.title },
    ...{ date, catalogVersion: catalog.version, proof: undefined },
    ...{ lines: [], findings: [], leftOut: [], questions: [], warnings: [] },
    ...{ total: 0, billed: 0, mayWithhold: 0, toPay: 0 },
  };
}

/** The invoice asks for its stated total, whatever its lines come to. */
function settle(claim: Claim): void {
  const { bill, findings, proof } = claim;
  claim.total = totalOf(findings);
  if (proof?.stated !== undefined) claim.billed += proof.stated - proof.read;
  const due = Math.max(0, claim.billed);
  claim.mayWithhold = bill.notice?.mayWithhold ? Math.min(claim.total, due) : 0;
  claim.toPay = due - claim.mayWithhold;
  claim.warnings.unshift(...cautionsOn(claim));
}

/** One claim for each invoice, in the order of the files. */
export function* claiming(catalog: Catalog, check: InvoiceCheck, assessment: Assessment, today: Day): Work<Claim[]> {
  const claims = new Map(check.bills.map((bill) => [bill, emptyClaim(catalog, bill, today)]));
  // The one claim under each heading and in each file. Null where there are several, since it then speaks for none.
  const only = new Map<InvoiceHeading | string, Claim | null>();
  const { lines } = check;
  yield* eachIndex([0, lines.length], [0, 0.5], (index) => {
    const { bill, invoice, origin } = lines[index] as CheckedLine;
    const claim = bill && claims.get(bill);
    if (!claim) return;
    for (const key of [invoice, origin.file]) only.set(key, !only.has(key) || only.get(key) === claim ? claim : null);
  });
  yield* eachIndex([0, lines.length], [0.5, 1], (index) => {
    const line = lines[index] as CheckedLine;
    const claim = line.bill ? claims.get(line.bill) : (only.get(line.invoice) ?? only.get(line.origin.file));
    if (!claim) return;
    claim.lines.push(line);
    if (line.kind !== "payment" && line.kind !== "balance") claim.billed += line.billed ?? 0;
  });
  for (const proof of check.proofs) {
    const claim = only.get(proof.invoice);
    if (claim) claim.proof ??= proof;
  }
  for (const finding of assessment.findings) {
    claims.get(finding.bill)?.[finding.isLeftOut ? "leftOut" : "findings"].push(finding);
  }
  for (const question of assessment.questions.filter(({ answer }) => answer === undefined)) {
    for (const bill of question.bills) claims.get(bill)?.questions.push(question);
  }
  for (const warning of assessment.warnings) if (warning.bill) claims.get(warning.bill)?.warnings.push(warning);
  for (const claim of claims.values()) settle(claim);
  return [...claims.values()];
}
