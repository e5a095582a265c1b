export interface TradeTerm {
  term: string;
  /** How it shows in a sentence. */
  pattern: RegExp;
  meaning: string;
}

/** The trade's words that the pane explains where they appear, and lists under Help. */
export const TRADE_TERMS: readonly TradeTerm[] = [
  {
    term: "8YY",
    pattern: /\b8YY\b/i,
    meaning:
      "8YY calls are toll-free calls, to 800, 888, 877 and the like. A query looks up the carrier for one such call.",
  },
  {
    term: "BIP",
    pattern: /\bBIP\b/,
    meaning:
      "The BIP, or border interconnection percentage, is this carrier's share of a route that two carriers provide. It divides the mileage charge.",
  },
  {
    term: "Carrier common line",
    pattern: /\bcarrier common line\b|\bCCL\b/i,
    meaning:
      "Carrier common line is a charge by the minute for the line between the caller and the end office. Many tariffs do not have it.",
  },
  {
    term: "DS1",
    pattern: /\bDS1\b/i,
    meaning: "A DS1, also called a T1, is a circuit that carries 24 calls at once.",
  },
  {
    term: "End office",
    pattern: /\bend office\b/i,
    meaning: "The end office is the local switch that serves the person who makes or takes the call.",
  },
  {
    term: "Entrance facility",
    pattern: /\bentrance facilit(?:y|ies)\b/i,
    meaning:
      "An entrance facility is the circuit from your premises to the carrier's nearest office. It is billed by the month.",
  },
  {
    term: "Federal ceiling",
    pattern: /\bfederal (?:cap|ceiling)s?\b/i,
    meaning:
      "A federal ceiling is the most that the FCC lets a carrier charge for an element, whatever its tariff says.",
  },
  {
    term: "MOU",
    pattern: /\bMOU\b/,
    meaning: "MOU means minutes of use, the quantity on a usage line.",
  },
  {
    term: "PIU",
    pattern: /\bPIU\b/,
    meaning:
      "The PIU, or percent interstate usage, is the share of minutes that cross a state line. Those pay federal rates, and the rest pay the state tariff's.",
  },
  {
    term: "PVU",
    pattern: /\bPVU\b/,
    meaning:
      "The PVU, or percent VoIP usage, is the share of intrastate minutes that begin or end as internet calls. Those pay interstate rates.",
  },
  {
    term: "Tandem",
    pattern: /\btandem\b/i,
    meaning:
      "A tandem is a switch that gathers the calls of several end offices and hands them to long-distance carriers.",
  },
  {
    term: "V&H",
    pattern: /\bV&H\b/,
    meaning:
      "V&H coordinates place an office on the telephone industry's own grid. Billed miles are measured between them.",
  },
];
