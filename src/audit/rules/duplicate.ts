// The same charge twice on one invoice, in so many words or once inside a group.
import type { Element } from "../../catalog/elements";
import { listOf } from "../../values/names";
import { type Charge, elementsOf, isAmbiguous, isUsage, minutesOf } from "../charge";
import type { Charges } from "../charges";
import type { Bill, CheckedLine } from "../line";
import { claimOrAccept, type Doubt, type Objection, questionId, type Rule } from "../rule";
import { objection, THE_INVOICE } from "./objection";

/** One circuit may have one of these at each end. */
const AT_EACH_END: readonly Element[] = [
  "ds1 local channel",
  "ds1 local channel installation",
  "multiplexing ds1 to voice",
  "multiplexing ds1 to ds0",
  "911 multiplexing",
];

const ASKED = {
  "equal-charges":
    "The invoice repeats a charge, and nothing tells the two apart. They may be for two circuits or orders. Is it one charge, billed twice?",
  "equal-minutes":
    "The invoice bills the same minutes for one element, office and period on lines that differ in some other detail. Are they the same calls?",
  "in-group":
    "An element is billed on its own and also inside a group's rate, for different numbers of minutes. Are they the same calls?",
};

function doubtOf(cause: keyof typeof ASKED, bill: Bill): Doubt {
  const choices = claimOrAccept("Yes, claim the repeat", "No, they are separate");
  return { id: questionId(cause, bill, bill.reference), text: ASKED[cause], choices, isLasting: false };
}

function nameOf({ origin, row }: Pick<CheckedLine, "origin" | "row">): string {
  return origin.page === undefined ? `row ${row}` : `a line on page ${origin.page}`;
}

function repeated(line: CheckedLine, bill: Bill): Objection | undefined {
  const { duplicateOf, service, circuit } = line;
  if (!duplicateOf) return undefined;
  const isSure = service && (isUsage(service.element) || (circuit !== "" && !AT_EACH_END.includes(service.element)));
  const reason = `The line is the same as ${nameOf(duplicateOf)} in every detail.`;
  const doubt = isSure ? undefined : doubtOf("equal-charges", bill);
  return { kind: "objection", ground: "duplicate", bill, lines: [line], due: 0, reason, source: THE_INVOICE, doubt };
}

/** The lines may differ in a column that we do not read, such as a trunk group. */
function* equalMinutes(route: readonly Charge[]): Generator<Objection> {
  const seen = new Map<Element, Map<number | undefined, Charge>>();
  for (const line of route) {
    const { service, quantity, bill } = line;
    if (line.duplicateOf || !quantity || line.billed === 0 || line.meanings?.length === 1) continue;
    const byQuantity = seen.get(service.element) ?? new Map<number | undefined, Charge>();
    const twin = byQuantity.get(quantity);
    seen.set(service.element, byQuantity.set(quantity, line));
    if (!twin || twin.miles !== line.miles || twin.circuit !== line.circuit || twin.service.zone !== service.zone)
      continue;
    const reason = `The same minutes are billed for this element, office and period on ${nameOf(twin)}.`;
    yield objection("duplicate", line, 0, { reason, source: THE_INVOICE, doubt: doubtOf("equal-minutes", bill) });
  }
}

/** The widest group stands, and a line for some of its parts is the repeat. */
function* insideGroups(route: readonly Charge[]): Generator<Objection> {
  const groups = new Map<Element, Map<number | undefined, Charge>>();
  const width = (line: Charge | undefined): number => (line ? elementsOf(line).length : 0);
  for (const line of route) {
    // Only a group that is paid for in full can hold a part.
    const isPaid = line.billed > 0 && line.billed >= (line.expected ?? Infinity);
    if (!line.meanings || isAmbiguous(line) || line.duplicateOf || !isPaid) continue;
    for (const element of elementsOf(line)) {
      const byMinutes = groups.get(element) ?? new Map<number | undefined, Charge>();
      if (width(line) > width(byMinutes.get(minutesOf(line)))) byMinutes.set(minutesOf(line), line);
      groups.set(element, byMinutes);
    }
  }
  if (groups.size === 0) return;
  for (const line of route) {
    const byMinutes = groups.get(line.service.element);
    const same = byMinutes?.get(minutesOf(line));
    const group = same ?? byMinutes?.values().next().value;
    const own = isAmbiguous(line) ? [line.service.element] : elementsOf(line);
    if (!group || group === line || !own.every((element) => elementsOf(group).includes(element))) continue;
    if (line.miles && group.miles && line.miles !== group.miles) continue;
    // Calls that come by another route pay the group's chief element alone.
    if (!same && (width(group) === 1 || line.service.element === group.service.element)) continue;
    const reason = `The rate on ${nameOf(group)} already pays for ${listOf(own, "and")}.`;
    const source = group.meanings?.[0]?.source || THE_INVOICE;
    yield objection("duplicate", line, 0, { reason, source, doubt: same ? undefined : doubtOf("in-group", line.bill) });
  }
}

export const duplicate: Rule<Charges> = function* ({ charges, routes, others }) {
  for (const line of charges) if (line.duplicateOf) yield repeated(line, line.bill);
  for (const [bill, lines] of others) for (const line of lines) yield repeated(line, bill);
  for (const route of routes) {
    yield undefined;
    if (route.length < 2) continue;
    yield* insideGroups(route);
    yield* equalMinutes(route);
  }
};
