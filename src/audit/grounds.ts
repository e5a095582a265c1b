/** In the order in which a notice sets them out. The request is written to the carrier. */
export const GROUNDS = {
  tariff: {
    title: "Tariff errors",
    request: "These lines exceed what the rates that apply allow. Please credit the difference.",
  },
  arithmetic: {
    title: "Errors of arithmetic",
    request: "These amounts are more than their own quantities and rates give. Please credit the difference.",
  },
  factor: {
    title: "Factors not applied",
    request: "These lines leave out a factor that the invoice states. Please apply it, and credit the difference.",
  },
  unpriced: {
    title: "Charges without a filed price",
    request: "We find no price for these charges. Please credit them, or show where their rates are set.",
  },
  "call records": {
    title: "Usage above the call records",
    request: "More use is billed than our call records show. Please credit it, or send the call detail behind it.",
  },
  miles: {
    title: "Miles above the airline distance",
    request:
      "These lines bill more miles than lie between their offices. Please credit the difference, or send the V&H that you used.",
  },
  minutes: {
    title: "Minutes that do not agree",
    request: "These lines bill more minutes than the switch that they serve. Please credit the difference.",
  },
  duplicate: {
    title: "Charges billed twice",
    request: "Each of these lines repeats another charge. Please credit it, or show that it is a separate one.",
  },
  "billed before": {
    title: "Charges billed on an earlier invoice",
    request: "These charges are on an earlier invoice too. Please credit them.",
  },
  "back-billing": {
    title: "Back-billed charges",
    request: "These lines bill service that is older than the tariff allows. Please withdraw them.",
  },
  "federal cap": {
    title: "Charges above a federal cap",
    request: "Whatever the tariff says, these rates exceed a federal ceiling. Please credit the excess.",
  },
  "interstate rate": {
    title: "Charges above the interstate rate",
    request: "These minutes may cost no more than interstate minutes do. Please credit the excess.",
  },
  "late fee": {
    title: "Late fees",
    request: "These late fees are more than the tariff allows. Please credit the difference.",
  },
  total: {
    title: "Totals above their lines",
    request: "The invoice asks for more than its lines add up to. Please credit the difference, or itemize it.",
  },
} as const;

export type Ground = keyof typeof GROUNDS;
export const GROUND_NAMES = Object.keys(GROUNDS) as readonly Ground[];
