// Billed miles against the distance between the user's offices.
import { RatebookError } from "../../values/errors";
import { memoize } from "../../values/memoize";
import { type Cents, formatCents } from "../../values/money";
import { countOf, listOf } from "../../values/names";
import type { Item } from "../../bills/entry";
import { type Charge, isAmbiguous, isByMiles, prorationOf } from "../charge";
import type { Charges } from "../charges";
import type { Meaning } from "../line";
import { meaningOf } from "../meanings";
import { claimOrAccept, type Doubt, questionId, type Rule, warning } from "../rule";
import { objection } from "../rules/objection";
import type { Offices, Route } from "./offices";

const MOST_NAMED = 5;

/** The line over a shorter distance, in that distance's band. With no rate on file, it is at the rate billed. */
function costOver(miles: number, line: Charge, meaning: Meaning, { costAt }: Charges): Cents | undefined {
  const pricing = meaning.pricingAt(miles);
  const filed = pricing instanceof RatebookError || pricing.status !== "priced" ? undefined : pricing.rate.value;
  if (!meaning.isPerMile)
    return filed && line.rate && filed.lt(line.rate.value) ? costAt(line, filed, false, prorationOf(line)) : undefined;
  if (miles === 0) return 0;
  const rate = filed ?? line.billedRate;
  const { quantity = 0, quantityHolds } = line;
  const shorter = quantityHolds === "miles" ? { quantity: (quantity / (line.miles ?? 1)) * miles } : { miles };
  return rate && costAt({ ...line, ...shorter }, rate, true, prorationOf(line));
}

function pointsOf({ ends }: Route): string {
  return listOf(
    ends.map(({ name, point: { v, h } }) => `${name} (V ${v}, H ${h})`),
    "and",
  );
}

function onConverted({ bill, miles = 0 }: Charge, { ends, miles: found }: Route): Doubt {
  const names = ends.map(({ name }) => name);
  return {
    id: questionId("miles", bill, ...names, String(miles)),
    text:
      `${bill.carrier} bills ${countOf(miles, "mile")} between ${listOf(names, "and")}. By latitude and longitude they are ` +
      `${countOf(found, "mile")} apart, but the carrier bills on its filed V&H, which may differ. Do you want to dispute the miles?`,
    choices: claimOrAccept("Yes, claim the difference", "No, accept the miles"),
    isLasting: true,
  };
}

/** It claims on filed V&H, and only asks on coordinates that were converted. */
export function officeMiles(offices: Offices): Rule<Charges> {
  return function* (context) {
    const meanings = new Map<Item, Meaning>();
    const routeOf = memoize((texts: string) => offices.routeOf(texts.split("\n")));
    const unchecked = new Set<string>();
    for (const line of context.charges) {
      const { miles, office, circuit, description, item, service } = line;
      if (!miles || isAmbiguous(line)) continue;
      const route = routeOf(`${office}\n${circuit}\n${description}`);
      if (!route && isByMiles(line)) unchecked.add(office || circuit || "lines that name no office");
      if (!route || route.miles >= miles) continue;
      const meaning =
        line.meanings?.[0] ?? meanings.get(item) ?? meaningOf(context.book, item, service, [item.element]);
      if (!line.meanings) meanings.set(item, meaning);
      const due = costOver(route.miles, line, meaning, context);
      if (due === undefined) continue;
      const isConverted = route.ends.some((end) => end.isConverted);
      yield objection("miles", line, due, {
        reason: `The line bills ${countOf(miles, "mile")}, and the airline distance between ${pointsOf(route)} is ${countOf(route.miles, "mile")}. At that distance it comes to ${formatCents(due)}.`,
        source: isConverted ? "V&H worked out from latitude and longitude" : "The offices' filed V&H coordinates",
        doubt: isConverted ? onConverted(line, route) : undefined,
      });
    }
    if (unchecked.size === 0) return;
    const names = [...unchecked].slice(0, MOST_NAMED).concat(unchecked.size > MOST_NAMED ? "others" : []);
    const remedy =
      "Your table of offices needs the coordinates of both ends, and the office to which each is measured.";
    yield warning("miles not checked", `The miles were not checked for ${listOf(names, "and")}. ${remedy}`);
  };
}
