import { checkBills } from "../../src/review/review";
import { CATALOG } from "../../src/catalog/embedded";

/** 100,000 originating minutes at Teliax WV's $0.002273, billed correctly. */
const USUAL = {
  "Invoice Date": "2024-04-05",
  Carrier: "Teliax",
  State: "WV",
  From: "2024-03-01",
  To: "2024-03-31",
  Element: "local switching",
  Traffic: "originating",
  Jurisdiction: null,
  Zone: null,
  Miles: null,
  BIP: null,
  Quantity: 100_000,
  PIU: null,
  PVU: null,
  Rate: 0.002273,
  Amount: 227.3,
};
const HEADER = Object.keys(USUAL);

/** An invented invoice. Each line is the usual one, but for what it says itself. */
export function invoice(...lines: Record<string, unknown>[]) {
  return [HEADER, ...lines.map((line) => HEADER.map((name) => ({ ...USUAL, ...line })[name]))];
}

/** A row with only a label and an amount, as totals and taxes are. */
export function entry(label: string, amount: unknown) {
  return HEADER.map((name) => ({ Element: label, Amount: amount })[name] ?? null);
}

export const check = (rows, options = {}) =>
  checkBills(CATALOG, [{ name: "", sheets: [{ name: "", hidden: false, rows }] }], options);
export const checkLine = async (line, options = {}) => (await check(invoice(line), options)).lines[0];
