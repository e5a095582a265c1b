/** In the order in which a claim sets them out. */
export const GROUNDS = {
  tariff: {
    title: "Tariff errors",
    request: "These lines exceed what the rates that apply allow. Please credit the difference.",
  },
  "call records": {
    title: "Usage above the call records",
    request: "More use is billed than our call records show. Please credit it, or send the call detail behind it.",
  },
  duplicate: {
    title: "Possible duplicates",
    request: "Each of these lines repeats an earlier one. Please credit it, or show that it is a separate charge.",
  },
  "back-billing": {
    title: "Back-billed charges",
    request: "These lines bill service that is older than the tariff allows. Please withdraw them.",
  },
  "federal cap": {
    title: "Charges above a federal cap",
    request: "Whatever the state tariff says, these rates exceed a nationwide ceiling. Please credit the excess.",
  },
} as const;

export type Ground = keyof typeof GROUNDS;
export const GROUND_NAMES = Object.keys(GROUNDS) as readonly Ground[];
