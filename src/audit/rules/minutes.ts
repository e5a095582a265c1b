// A port or a transport route cannot carry more minutes than the switch that it serves.
import type { Element } from "../../catalog/elements";
import { formatNumber } from "../../values/decimal";
import { listOf } from "../../values/names";
import { type Charge, elementsOf, isAmbiguous, minutesOf } from "../charge";
import type { Charges } from "../charges";
import { pushTo } from "../lists";
import { claimOrAccept, type Objection, questionId, type Rule } from "../rule";
import { objection, THE_INVOICE } from "./objection";

const EITHER: readonly Element[] = ["local switching", "tandem switching"];
const SWITCHES: Partial<Record<Element, readonly Element[]>> = {
  "common trunk port": ["local switching"],
  "carrier common line": ["local switching"],
  "tandem common trunk port": ["tandem switching"],
  "tandem multiplexing": ["tandem switching"],
  "transport termination": EITHER,
  "transport facility": EITHER,
};

function* beyondSwitch(route: readonly Charge[]): Generator<Objection> {
  const lines = new Map<Element, Charge[]>();
  const carried = new Map<Element, number>();
  for (const line of route) {
    if (line.duplicateOf) continue;
    // Minutes that are not known, or may be another element's, prove nothing either way.
    const minutes = minutesOf(line);
    if (!isAmbiguous(line) && minutes !== undefined) pushTo(lines, line.service.element, line);
    for (const element of elementsOf(line)) {
      if (EITHER.includes(element)) carried.set(element, (carried.get(element) ?? 0) + (minutes ?? Infinity));
    }
  }
  for (const [element, own] of lines) {
    const [{ bill, service }] = own as [Charge];
    // VoIP minutes are divided between the two switches, and the other elements apply to both.
    const isDivided = service.jurisdiction === "voip";
    const switches = (SWITCHES[element] && (isDivided ? EITHER : SWITCHES[element]))?.filter((each) =>
      carried.has(each),
    );
    if (!switches?.length) continue;
    const sums = switches.map((each) => carried.get(each) ?? 0);
    const most = isDivided ? sums.reduce((a, b) => a + b) : Math.max(...sums);
    const minutes = own.reduce((sum, line) => sum + (minutesOf(line) ?? 0), 0);
    // Each line's minutes are rounded up on their own.
    if (minutes <= most + own.length) continue;
    const worth = own.reduce((sum, { billed, expected }) => sum + Math.min(billed, expected || billed), 0);
    const [billed, switched] = [minutes, most].map((count) => formatNumber(Math.round(count)));
    yield objection("minutes", own, Math.round((worth * most) / minutes), {
      reason: `The invoice bills ${billed} minutes of ${element}, and ${switched} of ${listOf(switches, "or")} for the same office, period and traffic.`,
      source: THE_INVOICE,
      lacks: "call detail",
      doubt: {
        id: questionId("minutes", bill, bill.reference),
        text: "The invoice bills more minutes for a port or for transport than for the switch that they serve. Is there a reason, such as switching that is billed elsewhere?",
        choices: claimOrAccept("No, claim the extra minutes", "Yes, accept them"),
        isLasting: false,
      },
    });
  }
}

export const minutes: Rule<Charges> = function* ({ routes }) {
  for (const route of routes) {
    yield undefined;
    if (route.length > 1) yield* beyondSwitch(route);
  }
};
