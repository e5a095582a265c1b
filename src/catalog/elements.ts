import { nameKey } from "../values/names";

export type Unit =
  "per minute" | "per minute and mile" | "per query or event" | "monthly" | "monthly per mile" | "one-time";

interface ElementFacts {
  unit: Unit;
  /** The trade's names. Each tariff's own wording comes with its rates. An alias is kept for good. */
  aliases: readonly string[];
  /** Only toll-free calls incur it, so no traffic type is needed. */
  tollFreeOnly?: true;
  /** Billed for each bill cycle, however short. */
  neverProrated?: true;
}

const FACTS = {
  "local switching": {
    unit: "per minute",
    aliases: [
      "LS",
      "LS2",
      "EOS",
      "loc sw",
      "local sw",
      "loc switching",
      "end office switching",
      "end office local switching",
      "EO switching",
    ],
  },
  "common trunk port": {
    unit: "per minute",
    aliases: [
      "CTP",
      "common port",
      "shared trunk port",
      "shared port",
      "end office common trunk port",
      "end office shared port",
    ],
  },
  "carrier common line": { unit: "per minute", aliases: ["CCL", "CCLC", "common line", "common line access"] },
  "tandem switching": {
    unit: "per minute",
    aliases: ["TS", "TSW", "ATS", "tandem sw", "tdm switching", "tandem switch"],
  },
  "tandem common trunk port": {
    unit: "per minute",
    aliases: ["TCTP", "tandem CTP", "tandem common port", "tandem shared trunk port"],
  },
  "transport termination": {
    unit: "per minute",
    aliases: [
      "TT",
      "TST",
      "TSTT",
      "transport term",
      "tandem switched termination",
      "tandem switched transport termination",
      "tandem switched transport fixed",
      "tandem transport termination",
      "common transport termination",
      "local transport termination",
    ],
  },
  "tandem multiplexing": {
    unit: "per minute",
    aliases: ["TM", "TMUX", "common multiplexing", "common transport multiplexing", "shared multiplexing"],
  },
  "transport facility": {
    unit: "per minute and mile",
    aliases: [
      "TF",
      "TSF",
      "TSTF",
      "transport fac",
      "transport mileage",
      "transport facility per mile",
      "tandem switched facility",
      "tandem switched transport facility",
      "tandem switched transport mileage",
      "tandem transport facility",
      "common transport facility",
      "local transport facility",
    ],
  },
  "8yy query": {
    unit: "per query or event",
    tollFreeOnly: true,
    aliases: [
      "8yy dip",
      "8yy basic query",
      "8yy query basic",
      "basic 8yy query",
      "8yy DBQ",
      "DBQ",
      "8yy database access",
      "8yy database access query",
      "number delivery",
    ],
  },
  "pots translation": { unit: "per query or event", tollFreeOnly: true, aliases: ["8yy POTS translation"] },
  "call handling": {
    unit: "per query or event",
    tollFreeOnly: true,
    aliases: ["call handling and destination", "8yy call handling"],
  },
  "lrn query": {
    unit: "per query or event",
    aliases: [
      "LRN",
      "LNP query",
      "LRN dip",
      "LNP dip",
      "last resort LNP query",
      "local routing number query",
      "local routing number (LRN) query of last resort",
    ],
  },
  ani: {
    unit: "per query or event",
    aliases: [
      "automatic number identification",
      "ANI delivery",
      "automatic number identification (ANI) per ANI delivered",
    ],
  },
  bna: {
    unit: "per query or event",
    aliases: [
      "billing name and address",
      "billing name and address (BNA)",
      "BNA query",
      "BNA request",
      "BNA (billing name and address) per 10-digit ANI requested",
    ],
  },
  recording: { unit: "per query or event", aliases: ["message recording"] },
  "entrance facility 2-wire": { unit: "monthly", aliases: ["EF 2-wire", "2-wire entrance facility"] },
  "entrance facility 4-wire": { unit: "monthly", aliases: ["EF 4-wire", "4-wire entrance facility"] },
  "entrance facility ds1": {
    unit: "monthly",
    aliases: ["EF DS1", "DS1 EF", "DS1 entrance facility", "direct connect DS1", "direct connect per DS1"],
  },
  "dedicated trunk port": {
    unit: "monthly",
    aliases: [
      "DTP",
      "dedicated end office trunk port",
      "end office dedicated trunk port",
      "dedicated trunk port DS1",
      "dedicated trunk",
      "dedicated trunk (DTP)",
      "dedicated trunk port (DTP)",
    ],
  },
  "dedicated tandem trunk port": {
    unit: "monthly",
    aliases: [
      "DTTP",
      "tandem dedicated trunk port",
      "dedicated tandem trunk port DS1",
      "dedicated tandem trunk",
      "dedicated tandem trunk (DTTP)",
      "dedicated tandem trunk port (DTTP)",
    ],
  },
  "direct-trunked transport": { unit: "monthly", aliases: ["DTT", "direct trunk transport"] },
  "paper invoice": {
    unit: "monthly",
    neverProrated: true,
    aliases: ["paper bill", "paper invoice surcharge", "CD-ROM invoice"],
  },
  "ds1 local channel": { unit: "monthly", aliases: ["local channel DS1", "DS1 channel termination"] },
  "ds1 interoffice fixed": { unit: "monthly", aliases: ["DS1 interoffice channel fixed", "DS1 IOC fixed"] },
  "multiplexing ds1 to voice": { unit: "monthly", aliases: ["DS1 to voice", "DS1 to voice multiplexing"] },
  "multiplexing ds1 to ds0": { unit: "monthly", aliases: ["DS1 to DS0", "DS1 to DS0 multiplexing"] },
  "911 transport fixed": {
    unit: "monthly",
    aliases: ["E911 transport fixed", "dedicated 911 transport fixed", "channel mileage fixed"],
  },
  "911 multiplexing": {
    unit: "monthly",
    aliases: ["E911 multiplexing", "DS1 to digital", "911 multiplexing DS1 to digital"],
  },
  "ds1 interoffice mileage": {
    unit: "monthly per mile",
    aliases: [
      "DS1 interoffice per mile",
      "DS1 interoffice channel mileage",
      "DS1 IOC mileage",
      "interoffice channel per mile",
      "interoffice channel mileage",
    ],
  },
  "911 transport mileage": {
    unit: "monthly per mile",
    aliases: [
      "911 transport per mile",
      "E911 transport mileage",
      "dedicated 911 transport per mile",
      "channel mileage per mile",
    ],
  },
  "installation 2-wire": {
    unit: "one-time",
    aliases: ["2-wire installation", "entrance facility installation 2-wire", "each additional 2-wire"],
  },
  "installation 4-wire": {
    unit: "one-time",
    aliases: ["4-wire installation", "entrance facility installation 4-wire", "each additional 4-wire"],
  },
  "installation ds1": {
    unit: "one-time",
    aliases: ["DS1 installation", "entrance facility installation DS1", "first DS1", "each additional DS1"],
  },
  "ds1 local channel installation": { unit: "one-time", aliases: [] },
  "ds1 interoffice installation": { unit: "one-time", aliases: [] },
  "multiplexing installation": { unit: "one-time", aliases: [] },
  "service order": { unit: "one-time", aliases: ["access order", "ASR"] },
  "service date change": { unit: "one-time", aliases: ["date change", "due date change"] },
  "design change": { unit: "one-time", aliases: [] },
  "design change ds3": { unit: "one-time", aliases: ["DS3 design change", "design change DS3 and higher"] },
  expedite: { unit: "one-time", aliases: ["expedite order", "order expedite"] },
  "acna change": { unit: "one-time", aliases: ["access carrier name abbreviation change"] },
  "ban change": { unit: "one-time", aliases: ["billing account number change"] },
  "ckr change": { unit: "one-time", aliases: ["customer circuit identification change"] },
  "cic opening": { unit: "one-time", aliases: ["carrier identification code opening"] },
  cancellation: {
    unit: "one-time",
    aliases: [
      "order cancellation",
      "cancel order",
      "cancellation of access service order",
      "cancellation (after 3 business days from order placement)",
    ],
  },
  "returned check": {
    unit: "one-time",
    aliases: ["NSF", "NSF check", "bad check", "returned payment", "return check"],
  },
  restoration: {
    unit: "one-time",
    aliases: ["restoral", "reconnection", "restoration of service", "service restoration"],
  },
  "lsr order electronic": { unit: "one-time", aliases: ["electronic LSR order", "LSR electronic"] },
  "lsr order manual": { unit: "one-time", aliases: ["manual LSR order", "LSR manual"] },
  "lsr line": {
    unit: "one-time",
    aliases: ["LSR line electronic", "LSR line manual", "LSR line electronic processing", "LSR line manual processing"],
  },
  "bna establishment": { unit: "one-time", aliases: ["BNA setup"] },
  "pic change": { unit: "one-time", aliases: ["PIC", "manual PIC change", "presubscription change"] },
  "pic change simultaneous": { unit: "one-time", aliases: ["simultaneous PIC change", "simultaneous PIC"] },
} as const satisfies Record<string, ElementFacts>;

/** A rate element. It has one name across carriers. */
export type Element = keyof typeof FACTS;

export const ELEMENTS: Readonly<Record<Element, ElementFacts>> = FACTS;
export const ELEMENT_NAMES = Object.keys(FACTS) as readonly Element[];

export function isPerMile(element: Element): boolean {
  const { unit } = ELEMENTS[element];
  return unit === "per minute and mile" || unit === "monthly per mile";
}

export function isPerMinute(element: Element): boolean {
  const { unit } = ELEMENTS[element];
  return unit === "per minute" || unit === "per minute and mile";
}

export function isMonthly(element: Element): boolean {
  const { unit } = ELEMENTS[element];
  return unit === "monthly" || unit === "monthly per mile";
}

const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/\b(?:8xx|800|toll ?free)\b/g, "8yy"],
  [/\b8yy 8yy\b/g, "8yy"],
  [/\bqueries\b|\bqry\b/g, "query"],
  [/\bmux\b/g, "multiplexing"],
  [/\binstall\b/g, "installation"],
  [/\bt ?1\b/g, "ds1"],
  [/\b(?:two ?wire|2 ?w)\b/g, "2 wire"],
  [/\b(?:four ?wire|4 ?w)\b/g, "4 wire"],
  [/ per (?:access )?(?:min|minute|mou)(?: of use)?\b/g, ""],
  [
    / per (?:query|order|occurrence|circuit|line|trunk|switch|call|month|attempt|customer message|location|arrangement)\b/g,
    "",
  ],
  [/ (?:charges?|rates?|fees?|element|services?|usage|data ?base|db)\b/g, ""],
];

/** An element's name without the words that tariffs and invoices hang on it, such as "charge" or "per minute". */
export function elementKey(text: string): string {
  const words = text
    .toLowerCase()
    .replace(/&/g, " and ")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
  return nameKey(REWORDINGS.reduce((rest, [wording, plain]) => rest.replace(wording, plain), words));
}
