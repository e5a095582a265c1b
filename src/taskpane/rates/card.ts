// The rate card as the pane lists it: one line for each rate that a formula can ask for.
import { type Element, ELEMENT_NAMES, ELEMENTS } from "../../catalog/elements";
import { findRate, type RateBook, type RateQuery } from "../../catalog/find-rate";
import { bandLabel, inForce, isBanded, type Rate, type Scope } from "../../catalog/rate";
import { FEDERAL, type Traffic } from "../../catalog/vocabulary";
import type { Day } from "../../values/calendar";
import { attempt, RatebookError } from "../../values/errors";
import { inTradeCase } from "../../values/names";
import type { TariffPick } from "../pick/pick";

export interface CardLine {
  /** Tells it from the other lines, and stays when its rate changes. */
  key: string;
  query: RateQuery & { traffic: Traffic | undefined; miles: number | undefined };
  /** "originating · North · over 8 to 25 miles", or "" for a rate that always applies. */
  scope: string;
  rate: Rate;
}

export interface Period {
  /** Undefined for an own rate that has no first day. */
  from: Day | undefined;
  rate: Rate;
}

type Row = Scope & { element: Element; rate: Rate; state?: string; row?: number };

function linesOf({ carrier, state, date }: TariffPick, row: Row): CardLine[] {
  const { element, zone, rate } = row;
  const miles = isBanded(row) ? Math.floor(row.milesTo ?? (row.milesOver ?? 0) + 1) : undefined;
  const jurisdiction = row.state === FEDERAL ? "interstate" : undefined;
  return (row.traffic ?? [undefined]).map((traffic) => ({
    key: [element, traffic, zone, miles, row.row].join(),
    query: { carrier, state, day: date, element, traffic, miles, zone, jurisdiction },
    scope: [
      jurisdiction && "federal rate",
      traffic && inTradeCase(traffic),
      zone,
      isBanded(row) && `${bandLabel(row)} miles`,
    ]
      .filter(Boolean)
      .join(" · "),
    rate,
  }));
}

/** The rates in force. An own rate takes the place of the filed one that it settles, or else has a line of its own. */
export function cardLines(book: RateBook, pick: TariffPick): CardLine[] {
  const tariff = book.catalog.find(pick.carrier, pick.state);
  return ELEMENT_NAMES.flatMap((element) => {
    const filed = (tariff?.ratesOf(element) ?? [])
      .filter((row) => inForce(row, pick.date))
      .flatMap((row) => linesOf(pick, row))
      .map((line) => {
        const rate = attempt(() => findRate(book, line.query));
        return rate instanceof RatebookError ? line : { ...line, rate };
      });
    const own = (book.ownRates?.ratesOf(pick.carrier, element) ?? [])
      .filter((row) => (row.state === pick.state || row.state === FEDERAL) && inForce(row, pick.date))
      .filter((row) => !filed.some(({ rate }) => rate === row.rate));
    return [...filed, ...own.flatMap((row) => linesOf(pick, row))];
  });
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+(?:\.[\p{L}\p{N}]+)*/gu) ?? [];
}

/** The lines for an element under any of its names, or else those in which each word of the search starts a word. */
export function search({ catalog }: RateBook, lines: readonly CardLine[], text: string): CardLine[] {
  const named = catalog.elements.find(text);
  const wanted = wordsOf(text);
  return lines.filter(({ query: { element }, scope, rate }) => {
    if (element === named) return true;
    const { aliases, unit } = ELEMENTS[element];
    const others = named ? [] : [...aliases, unit, scope, rate.status, rate.citation?.section ?? ""];
    const words = wordsOf([element, ...others].join(" "));
    return wanted.every((start) => words.some((word) => word.startsWith(start)));
  });
}

/** What the line's rate was and will be, oldest first, from the first day that has one. */
export function historyOf(book: RateBook, { query }: CardLine): Period[] {
  const rows: readonly Scope[] = [
    ...(book.catalog.find(query.carrier, query.state)?.ratesOf(query.element) ?? []),
    ...(book.ownRates?.ratesOf(query.carrier, query.element) ?? []),
  ];
  const changes = rows.flatMap(({ from, to }) => [from ?? [], to === undefined ? [] : to + 1].flat());
  const periods: Period[] = [];
  for (const from of [undefined, ...new Set(changes.sort((a, b) => a - b))]) {
    const rate = attempt(() => findRate(book, { ...query, day: from ?? Math.min(query.day, ...changes) - 1 }));
    if (rate instanceof RatebookError || (periods.length === 0 && !rate.citation)) continue;
    const last = periods.at(-1)?.rate;
    if (last?.status !== rate.status || last.citation !== rate.citation) periods.push({ from, rate });
  }
  return periods;
}
