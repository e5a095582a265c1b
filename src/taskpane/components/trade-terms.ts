export interface TradeTerm {
  term: string;
  /** How it shows in a sentence. A word that is too common to underline has none. */
  pattern?: RegExp;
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
    term: "CLLI code",
    meaning: "A CLLI code names a switch, such as EXMPWVAADS0. Its fifth and sixth letters are the state.",
  },
  {
    term: "DS1",
    pattern: /\bDS1\b/i,
    meaning: "A DS1, also called a T1, is a circuit that carries 24 calls at once.",
  },
  {
    term: "Element",
    meaning: "A rate element is one thing that a tariff puts a price on, such as local switching or transport.",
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
    term: "Finding",
    meaning:
      "A finding is one charge that the bill and the tariff prove to be too high. A claim is the sum of an invoice's findings.",
  },
  {
    term: "Interstate",
    meaning: "An interstate call crosses a state line, and is priced in the carrier's federal tariff.",
  },
  {
    term: "Intrastate",
    meaning: "An intrastate call has both its ends in one state, and is priced in the tariff filed with that state.",
  },
  {
    term: "Local switching",
    meaning: "Local switching is the charge for each minute that a call passes through the end office.",
  },
  {
    term: "MOU",
    pattern: /\bMOU\b/,
    meaning: "MOU means minutes of use, the quantity on a usage line.",
  },
  {
    term: "Originating",
    meaning: "Originating minutes are those of calls that the billing carrier's own customers make.",
  },
  {
    term: "Own rates",
    meaning:
      "Own rates are the rates that you import or type yourself, for tariffs and contracts that are not on file.",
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
    term: "Register",
    meaning:
      "The register is the set of tables in which Ratebook keeps your bills, disputes and credits from month to month.",
  },
  {
    term: "Switched access",
    meaning:
      "Switched access is what a local carrier charges a long-distance carrier for starting or ending a call on its network.",
  },
  {
    term: "Tandem",
    pattern: /\btandem\b/i,
    meaning:
      "A tandem is a switch that gathers the calls of several end offices and hands them to long-distance carriers.",
  },
  {
    term: "Tariff",
    meaning: "A tariff is the list of rates and rules that a carrier files with a state commission or with the FCC.",
  },
  {
    term: "Terminating",
    meaning: "Terminating minutes are those of calls that the billing carrier delivers to its own customers.",
  },
  {
    term: "Transport",
    meaning:
      "Transport carries a call between the tandem and the end office. Its termination is charged by the minute, and its facility by the minute and mile.",
  },
  {
    term: "V&H",
    pattern: /\bV&H\b/,
    meaning:
      "V&H coordinates place an office on the telephone industry's own grid. Billed miles are measured between them.",
  },
  {
    term: "VoIP",
    meaning: "VoIP minutes start or end as internet calls. They pay interstate rates, even within a state.",
  },
  { term: "Zone", meaning: "A zone is a part of a state that has rates of its own in a tariff." },
];
