// Invented invoices, the same each time.
import { appendFileSync, writeFileSync } from "node:fs";
import { type Element, isPerMile, isPerMinute } from "../src/catalog/elements";
import { calculate } from "../src";
import type { Cell, Grid, Row } from "../src/values/cell";
import { seededRandom } from "./random";

export type Line = Record<string, Cell>;
type Kind = [carrier: string, state: string, element: Element, traffic?: string, zone?: string];

// prettier-ignore
const HEADER = ["Invoice Date", "Carrier", "State", "End Office", "From", "To", "Element", "Traffic", "Zone", "Miles", "BIP", "Quantity", "PIU", "PVU", "Rate", "Amount"];
export const MOST_MILES = 60;
const LINES_IN_WRITE = 20_000;
const TRANSPORT: Element[] = ["tandem switching", "transport termination", "transport facility"];
const USAGE: Element[] = ["local switching", "common trunk port", ...TRANSPORT];

const KINDS: Kind[] = [
  ...USAGE.flatMap((element): Kind[] => [
    ["Teliax", "WV", element, "originating"],
    ["Teliax", "WV", element, "8yy"],
    ["Teliax", "ID", element, "originating", "North"],
    ["Teliax", "ID", element, "originating", "South"],
    ["Clear Rate", "WV", element, "originating"],
  ]),
  ...TRANSPORT.map((element): Kind => ["Intrado", "CO", element, "originating"]),
  ["Citynet", "WV", "local switching", "originating"],
  ["Citynet", "WV", "carrier common line", "originating"],
  ["Citynet", "WV", "8yy query"],
  ["Clear Rate", "WV", "8yy query"],
  ["Teliax", "WV", "entrance facility ds1"],
  ["Teliax", "ID", "service order"],
];

const isoDay = (month: number, day: number) => new Date(Date.UTC(2024, month, day)).toISOString().slice(0, 10);
const MONTHS = Array.from({ length: 12 }, (_, month) => [isoDay(month, 1), isoDay(month + 1, 0), isoDay(month + 1, 5)]);

/** A year of bills under five tariffs. No two lines are alike, and one in five has a wrong rate, factor or amount. */
function* invoiceRows(lines: number): Generator<Row> {
  const random = seededRandom();
  const pick = <T>(choices: readonly T[]) => choices[random(choices.length)];
  const rates = new Map<string, number>();
  for (let index = 0; index < lines; index++) {
    const [carrier, state, element, traffic = "", zone = ""] = pick(KINDS);
    const [from, to, billedOn] = pick(MONTHS);
    const miles = element.startsWith("transport") ? 1 + random(MOST_MILES) : "";
    const lookUp = [carrier, state, from, element, traffic, miles, zone];
    const filed = rates.get(lookUp.join()) ?? Number(calculate("ACCESSRATE", ...lookUp));
    rates.set(lookUp.join(), filed);

    const quantity = filed > 1 ? 1 + random(6) : 25 * (1 + random(100_000));
    const [piu, pvu] = isPerMinute(element) ? [pick([35, 50, 62]), pick([0, 10, 46])] : ["", ""];
    const fault = random(15);
    const rate = fault === 0 ? Number((filed * 1.25).toPrecision(4)) : filed;
    const share = fault === 1 ? 1 : (1 - Number(piu) / 100) * (1 - Number(pvu) / 100);
    const dollars = quantity * share * rate * (isPerMile(element) ? Number(miles) : 1) + (fault === 2 ? 0.37 : 0);
    const office = `EXMPL${state}${String(index).padStart(7, "0")}`;
    const figures = [miles, isPerMile(element) ? 100 : "", quantity, piu, pvu, rate, Math.round(dollars * 100) / 100];
    yield [billedOn, carrier, state, office, from, to, element, traffic, zone, ...figures];
  }
}

export function invoiceOf(lines: number): Grid {
  return [HEADER, ...invoiceRows(lines)];
}

export function writeInvoiceFile(path: string, lines: number): void {
  writeFileSync(path, `${HEADER.join()}\n`);
  const waiting: string[] = [];
  for (const row of invoiceRows(lines)) {
    if (waiting.push(`${row.join()}\n`) === LINES_IN_WRITE) appendFileSync(path, waiting.splice(0).join(""));
  }
  appendFileSync(path, waiting.join(""));
}

export function byName([header, ...rows]: Grid): Line[] {
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [String(name), row[column]])));
}

/** The same lines under descriptions that name no element, of which there are so many different ones. */
export function unknownInvoiceOf(lines: number, wordings: number): Grid {
  const at = HEADER.indexOf("Element");
  const code = (index: number) => index.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[Number(digit)]);
  const renamed = (row: Row, index: number) =>
    row.map((cell, column) => (column === at ? `${String(cell)} zq${code(index % wordings)}` : cell));
  return [HEADER, ...[...invoiceRows(lines)].map(renamed)];
}
