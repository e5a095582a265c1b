import type { ComponentType } from "preact";
import type { ScreenProps } from "./errand";

export interface Screen {
  id: string;
  label: string;
  /** Its code is fetched when it is first opened. */
  load: () => Promise<ComponentType<ScreenProps>>;
}

export interface Section {
  label: string;
  screens: readonly [Screen, ...Screen[]];
}

/** The pane's tabs, in their order. A section with several screens gets a second row of tabs. */
export const SECTIONS: readonly [Section, ...Section[]] = [
  {
    label: "Rates",
    screens: [
      { id: "rate-card", label: "Rate card", load: async () => (await import("./rates/card-screen")).RateCard },
      { id: "terms", label: "Terms", load: async () => (await import("./rates/terms")).Terms },
      { id: "compare", label: "Compare", load: async () => (await import("./rates/compare")).Compare },
      { id: "own-rates", label: "Own rates", load: async () => (await import("./own-rates/screen")).OwnRatesScreen },
    ],
  },
  {
    label: "Invoice",
    screens: [{ id: "invoice", label: "Invoice", load: async () => (await import("./bills")).Invoice }],
  },
  {
    label: "Calls",
    screens: [{ id: "calls", label: "Calls", load: async () => (await import("./calls")).Calls }],
  },
  {
    label: "Formulas",
    screens: [
      { id: "builder", label: "Build", load: async () => (await import("./formulas/builder")).Builder },
      { id: "explain", label: "Explain", load: async () => (await import("./formulas/explain")).Explain },
    ],
  },
  {
    label: "Templates",
    screens: [
      { id: "templates", label: "Templates", load: async () => (await import("./templates/screen")).Templates },
    ],
  },
];
