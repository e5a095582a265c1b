// A line above its rate, as far as no fair reading explains it.
import { formatCents, type Cents } from "../../values/money";
import { formatMonths, formatRate } from "../amount";
import { type Charge, isAmbiguous, prorationOf, unrounded } from "../charge";
import type { Charges } from "../charges";
import type { Bill } from "../line";
import { isUnnamedCredit } from "../reversals";
import { claimOrAccept, type Doubt, questionId, type Rule } from "../rule";
import { allowanceDoubt, allowanceFor } from "./allowance";
import { objection, sourceOf } from "./objection";

/** A reading under which the line may cost up to `most`. */
interface Excuse {
  most: Cents;
  doubt: Doubt;
}

function partMonth(line: Charge, { costAt, tariffOf }: Charges): Excuse | undefined {
  const { bill, billed, billedRate, rate, quantityHolds } = line;
  const months = prorationOf(line);
  if (!rate || !months || months.days >= months.daysInMonth || quantityHolds === "days") return undefined;
  if (billedRate && costAt(line, billedRate, undefined, months) === billed) return undefined;
  const minimum = tariffOf(line)?.data.terms["minimum period months"];
  const doubt = {
    id: questionId("part-month", bill, bill.reference),
    text:
      `${bill.carrier} bills more than the days of service on a monthly charge. A service that lasted less than a month in all ` +
      `pays the minimum period${minimum ? ` (§${minimum.section})` : ""}. Did this one last a month or more?`,
    choices: claimOrAccept("Yes, claim the extra days", "No, the minimum applies"),
    isLasting: false,
  };
  return { most: costAt(line, rate.value) ?? billed, doubt };
}

function allowed(line: Charge, context: Charges): Excuse | undefined {
  const allowance = line.rate?.origin === "tariff" ? allowanceFor(line, context) : undefined;
  return allowance?.elements && { most: line.billed, doubt: allowanceDoubt(allowance, line.bill) };
}

function localTraffic(line: Charge, { tariffOf }: Charges): Excuse | undefined {
  const { item, bill, billed, rate } = line;
  if (!item.isLocal || rate?.origin === "own" || tariffOf(line)?.data.rules.localTraffic) return undefined;
  const doubt = {
    id: questionId("local-traffic", bill),
    text: `${bill.carrier} bills local traffic above its access rates, and its tariff does not price local traffic. Do you have an agreement that gives these rates?`,
    choices: claimOrAccept("No, claim the difference", "Yes, these are the agreed rates"),
    isLasting: true,
  };
  return { most: billed, doubt };
}

/** For each invoice, whether it has a credit for a line's excess, or for that of all its lines. */
function creditsIn({ charges, others }: Charges): (line: Charge) => boolean {
  const credits = new Map(
    [...others].map(([bill, lines]) => [bill, new Set(lines.filter(isUnnamedCredit).map(({ billed }) => billed))]),
  );
  const excesses = new Map<Bill, Cents>();
  for (const { bill, variance } of charges) {
    if (variance && variance > 0 && credits.get(bill)?.size) excesses.set(bill, (excesses.get(bill) ?? 0) + variance);
  }
  return ({ bill, variance }) =>
    [variance, excesses.get(bill)].some((excess) => excess && credits.get(bill)?.has(-excess));
}

function credited({ bill, billed }: Charge): Excuse {
  const doubt = {
    id: questionId("credited", bill, bill.reference),
    text: "The invoice has a credit for exactly the amount that it overbills, and does not say what the credit is for. Does it correct this invoice?",
    choices: claimOrAccept("No, claim the excess", "Yes, it is corrected"),
    isLasting: false,
  };
  return { most: billed, doubt };
}

/** The verdict's reason, unless that speaks of our doubts or of more than is claimed. */
function reasonFor(line: Charge, due: Cents): string {
  const { billedRate, rate, expected, cause } = line;
  const months = prorationOf(line);
  if (due === expected && !months) return line.verdictReason ?? line.reason;
  const rates = rate && billedRate && !billedRate.eq(rate.value) ? `Billed at ${formatRate(billedRate)}. ` : "";
  const span = months && due === expected ? ` for ${formatMonths(months)}` : " at most";
  const opening = cause === "not prorated" && due === expected ? "Not prorated. " : rates;
  return `${opening}At ${rate ? formatRate(rate.value) : "its rate"} the line comes to ${formatCents(due)}${span}.`;
}

export const tariff: Rule<Charges> = function* (context) {
  const { charges, omissions, costAt } = context;
  const isCredited = creditsIn(context);
  for (const line of charges) {
    const { rate, expected, billed } = line;
    if (!rate || expected === null || billed <= expected || isAmbiguous(line)) continue;
    const fuller = unrounded(line);
    if (fuller !== line && billed <= (costAt(fuller, rate.value, undefined, prorationOf(line)) ?? 0)) continue;
    const omission = omissions.get(line);
    const due = (omission?.excuse && costAt(line, rate.value, undefined, prorationOf(line))) ?? expected;
    const ground = line.cause === "factor not applied" && !omission?.excuse ? "factor" : "tariff";
    const excuse = isCredited(line)
      ? credited(line)
      : (allowed(line, context) ?? localTraffic(line, context) ?? partMonth(line, context));
    const sure = Math.max(due, excuse?.most ?? 0);
    yield objection(ground, line, sure, { reason: reasonFor(line, sure), ...sourceOf(rate) });
    if (excuse)
      yield objection(ground, line, due, { reason: reasonFor(line, due), ...sourceOf(rate), doubt: excuse.doubt });
  }
};
