// A line that lacks its zone, band, traffic or a clear meaning owes no more than the dearest of them. The rest is asked.
import type { Item } from "../../bills/entry";
import { isPerMile } from "../../catalog/elements";
import { memoize } from "../../values/memoize";
import { formatCents } from "../../values/money";
import { capitalised } from "../../values/names";
import { formatRate } from "../amount";
import { type Charge, isAmbiguous } from "../charge";
import type { Charges } from "../charges";
import { ACCEPT, CLAIM } from "../finding";
import { entryOf } from "../lists";
import { otherMeanings } from "../meanings";
import { claimOrAccept, type Doubt, type Objection, questionId, type Rule } from "../rule";
import { allowanceFor } from "./allowance";
import { objection } from "./objection";
import { type Cost, type Fact, FACTS, Possibilities, type Possibility, type Wording } from "./possibilities";

const TRAFFIC_LABELS: Readonly<Record<string, string>> = { "8yy": "Toll-free (8YY)" };

function doubtOf(fact: Fact, line: Charge, values: readonly string[]): Doubt {
  const { bill, office, circuit, description } = line;
  const place = fact === "band" && circuit ? circuit : office;
  const [subject, text] = {
    meaning: [
      description,
      `"${description}" has more than one meaning in the tariff, and its rate fits none. What does ${bill.carrier} bill under it?`,
    ],
    traffic: ["", "Some lines do not say which traffic they bill, and their rate depends on it. Which is it?"],
    zone: [
      place,
      `The rate depends on the zone, and the invoice does not give it. Which zone is ${place || "the office"} in?`,
    ],
    band: [
      place,
      `The rate depends on the distance, and the invoice does not give it. How many miles is it for ${place || "these lines"}?`,
    ],
  }[fact] as [string, string];
  return {
    id: questionId(fact, bill, subject || bill.reference),
    text,
    choices: [
      ...values.map((value) => ({ value, label: TRAFFIC_LABELS[value] ?? capitalised(value) })),
      ...claimOrAccept("Claim down to the lowest rate", "Claim no more"),
    ],
    isLasting: subject !== "",
  };
}

function dearest(possible: readonly Possibility[]): Cost | undefined {
  return possible.map(({ cost }) => cost).reduce((a, b) => a && b && (b.amount > a.amount ? b : a), possible[0]?.cost);
}

function cheapest(possible: readonly Possibility[]): Cost | undefined {
  return possible.flatMap(({ cost }) => cost ?? []).sort((a, b) => a.amount - b.amount)[0];
}

function objectAt(line: Charge, cost: Cost | undefined, which: string, doubt?: Doubt): Objection {
  if (!cost) return objection("tariff", line, line.billed, { reason: "", source: "", doubt });
  const { amount, rate, source, caveats } = cost;
  const billedAt = line.billedRate ? `Billed at ${formatRate(line.billedRate)}. ` : "";
  const reason = `${billedAt}${which} is ${formatRate(rate)}, at which the line comes to ${formatCents(amount)}.`;
  return objection("tariff", line, amount, { reason, source, caveats, doubt });
}

/** The values of a fact, if the cost depends on it. */
function valuesOf(fact: Fact, possible: readonly Possibility[]): string[] {
  const values = [...new Set(possible.flatMap(({ facts }) => facts[fact] ?? []))];
  const ranges = values.map((value) => {
    const some = possible.filter(({ facts }) => facts[fact] === value);
    return `${dearest(some)?.amount} ${cheapest(some)?.amount}`;
  });
  return new Set(ranges).size > 1 ? values : [];
}

function* objections(line: Charge, all: readonly Possibility[], { answerTo }: Charges): Generator<Objection> {
  let possible = all;
  yield objectAt(line, dearest(all), "The highest rate that could apply");
  for (const fact of FACTS) {
    const values = valuesOf(fact, possible);
    if (values.length === 0) continue;
    const doubt = doubtOf(fact, line, values);
    const answer = answerTo(doubt);
    if (answer === undefined || answer === CLAIM || answer === ACCEPT) {
      yield objectAt(
        line,
        cheapest(possible),
        `The invoice does not state the ${fact}. The lowest rate that could apply`,
        doubt,
      );
      return;
    }
    possible = possible.filter(({ facts }) => facts[fact] === answer);
    yield objectAt(line, dearest(possible), `The ${fact} is ${answer}, so the rate`, doubt);
  }
}

function lacksFact(line: Charge, context: Charges): boolean {
  const { verdict, pricing, service } = line;
  // Local traffic is priced by agreement, unless the tariff says otherwise.
  if (line.item.isLocal && !context.tariffOf(line)?.data.rules.localTraffic) return false;
  if (isAmbiguous(line)) return verdict !== "not in tariff" && !allowanceFor(line, context);
  // The rate changes within the period, or the tariff has no rule for part of a month.
  if (pricing?.status === "unverified") return !pricing.rateStatus && service.from < service.to;
  return verdict === "unreadable" && line.quantity !== undefined && line.factors !== undefined;
}

/** A meaning that gives the billed amount rules the others out. So does a price that is billed in full, against none. */
function likeliest(
  { billed }: Charge,
  byMeaning: readonly Possibility[][],
  exactOnly: readonly Possibility[][],
): Possibility[] {
  const exact = [...byMeaning, ...exactOnly].find((possible) => possible.some(({ cost }) => cost?.amount === billed));
  if (exact) return exact;
  const most = byMeaning.map((possible) => dearest(possible)?.amount);
  const isPaid = most.some((amount) => amount && amount <= billed);
  return byMeaning.filter((_, at) => !isPaid || most[at] !== 0).flat();
}

export const missingFact: Rule<Charges> = function* (context) {
  const possibilities = new Possibilities(context);
  const billedApart = memoize(
    (route: readonly Charge[]) => new Set(route.flatMap((line) => (isAmbiguous(line) ? [] : line.service.element))),
  );
  const unworded = new Map<Item, Wording[]>();
  for (const line of context.charges) {
    if (!lacksFact(line, context)) continue;
    const { item, service } = line;
    const all: readonly Wording[] = line.meanings ?? [{ elements: [service.element], source: "" }];
    // What has a line of its own is not also in this one.
    const isLeft = ({ elements }: Wording): boolean =>
      elements.every((element) => element === item.element || !billedApart(context.routeOf(line)).has(element));
    const left = all.some(isLeft) ? all.filter(isLeft) : all;
    const more = entryOf(unworded, item, () =>
      otherMeanings(context.book, item, service).filter(({ isWorded }) => !isWorded),
    );
    const possible = likeliest(
      line,
      left.map((wording) => possibilities.of(line, wording, left.length > 1)),
      // A long group with unprinted miles would fit too many rates.
      more
        .filter((wording) => isLeft(wording) && !wording.elements.some(isPerMile))
        .map((wording) => possibilities.of(line, wording, true)),
    );
    if (possible.some(({ cost }) => cost)) yield* objections(line, possible, context);
    else yield undefined;
  }
};
