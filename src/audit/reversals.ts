// Where an invoice takes back its own charge, wholly or in part, only the net counts.
import { Decimal } from "../values/decimal";
import { attempt, known } from "../values/errors";
import type { Cents } from "../values/money";
import { eachIndex, type Work } from "../values/work";
import { amountOf, termsOf } from "./amount";
import { type Charge, isByMiles, prorationOf } from "./charge";
import type { Bill, CheckedLine } from "./line";
import { pushTo } from "./lists";

/** How many charges for one service a credit is tried against, the latest first. */
const MOST_TRIED = 50;

function serviceKey({ item: { element }, service, office, circuit }: Charge): string {
  return [element, service.traffic, service.jurisdiction, service.from, service.to, office, circuit].join("|");
}

/** It names no earlier invoice, so it may be for a line of its own. */
export function isUnnamedCredit({ kind, billed, refersTo, bill }: CheckedLine): boolean {
  return (
    (kind === "adjustment" || kind === "unreadable") && (billed ?? 0) < 0 && (!refersTo || refersTo === bill?.number)
  );
}

/** A credit for fewer units than the charge takes those units off. Any other only corrects its amount. */
function net(line: Charge, credit: Cents, creditQuantity = 0): Charge {
  const billed = line.billed - credit;
  const { quantity: units = 0, factors, rate } = line;
  if (billed <= 0 || creditQuantity === 0 || creditQuantity >= units) {
    const variance = line.expected === null ? null : billed - line.expected;
    return { ...line, billed, variance, billedRate: undefined };
  }
  const quantity = new Decimal(units).minus(creditQuantity);
  const priced = (): Cents | null =>
    factors && rate && !rate.value.isZero() && line.expected !== null
      ? amountOf(termsOf(line, quantity, factors, rate.value, isByMiles(line), prorationOf(line)))
      : line.expected;
  const expected = known(attempt(priced)) ?? null;
  const variance = expected === null ? null : billed - expected;
  return { ...line, billed, quantity: quantity.toNumber(), expected, variance };
}

/** The charges that a credit on the same invoice reduces, each with a copy that holds what is left. */
export function* netting(
  charges: readonly Charge[],
  others: ReadonlyMap<Bill, readonly CheckedLine[]>,
): Work<Map<CheckedLine, Charge>> {
  const nets = new Map<CheckedLine, Charge>();
  const credits = new Map<Bill, Charge[]>();
  const adjustments = new Map<Bill, Cents[]>();
  for (const line of charges) {
    if (line.billed >= 0) continue;
    if (line.verdict === "unreadable" && !line.quantity) pushTo(adjustments, line.bill, -line.billed);
    else pushTo(credits, line.bill, line);
  }
  for (const [bill, lines] of others) {
    for (const line of lines) if (isUnnamedCredit(line)) pushTo(adjustments, bill, -(line.billed ?? 0));
  }
  if (credits.size + adjustments.size === 0) return nets;

  // Each credit names its service, and each adjustment only its amount.
  const lists = new Map<Bill, Map<string | Cents, Charge[]>>();
  const open = (bill: Bill, key: string | Cents): void => {
    lists.set(bill, (lists.get(bill) ?? new Map<string | Cents, Charge[]>()).set(key, []));
  };
  for (const [bill, lines] of credits) for (const line of lines) open(bill, serviceKey(line));
  for (const [bill, amounts] of adjustments) for (const amount of amounts) open(bill, amount);
  yield* eachIndex([0, charges.length], [0.05, 0.1], (at) => {
    const line = charges[at] as Charge;
    const wanted = line.billed > 0 ? lists.get(line.bill) : undefined;
    wanted?.get(line.billed)?.push(line);
    if (credits.has(line.bill)) wanted?.get(serviceKey(line))?.push(line);
  });

  const now = (line: Charge): Charge => nets.get(line) ?? line;
  for (const credit of [...credits.values()].flat()) {
    const list = lists.get(credit.bill)?.get(serviceKey(credit)) ?? [];
    while (list.length > 0 && now(list.at(-1) as Charge).billed <= 0) list.pop();
    const tried = list
      .slice(-MOST_TRIED)
      .reverse()
      .filter((line) => now(line).billed > 0);
    const { billedRate, quantity = 0 } = credit;
    const line =
      tried.find((each) => now(each).billed === -credit.billed) ??
      tried.find((each) => billedRate && each.billedRate?.eq(billedRate.abs())) ??
      tried.find((each) => (now(each).variance ?? 0) > 0) ??
      tried[0];
    if (line) nets.set(line, net(now(line), -credit.billed, Math.abs(quantity)));
  }
  for (const [bill, amounts] of adjustments) {
    for (const amount of amounts) {
      const line = lists.get(bill)?.get(amount)?.pop();
      if (line && !nets.has(line)) nets.set(line, net(line, amount));
    }
  }
  return nets;
}
