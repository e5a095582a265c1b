import type { ComponentType } from "preact";
import type { ScreenProps } from "./errand";

export interface Screen {
  id: string;
  label: string;
  /** The carrier, state and date selector stands over it. */
  hasSelector?: boolean;
  /** Its code is fetched when it is first opened. */
  load: () => Promise<ComponentType<ScreenProps>>;
}

export interface Section {
  label: string;
  screens: readonly [Screen, ...Screen[]];
}

const withSelector = (screen: Screen): Screen => ({ ...screen, hasSelector: true });

/** The pane's tabs, in their order. A section with several screens gets a second row of tabs. */
export const SECTIONS: readonly [Section, ...Section[]] = [
  {
    label: "Bills",
    screens: [{ id: "bills", label: "Bills", load: async () => (await import("./bills")).Bills }],
  },
  {
    label: "Register",
    screens: [
      { id: "register", label: "Register", load: async () => (await import("./register/screen")).RegisterScreen },
    ],
  },
  {
    label: "Calls",
    screens: [{ id: "calls", label: "Calls", load: async () => (await import("./calls")).Calls }],
  },
  {
    label: "Rates",
    screens: [
      withSelector({
        id: "rate-card",
        label: "Rate card",
        load: async () => (await import("./rates/card-screen")).RateCard,
      }),
      withSelector({ id: "terms", label: "Terms", load: async () => (await import("./rates/terms")).Terms }),
      withSelector({ id: "compare", label: "Compare", load: async () => (await import("./rates/compare")).Compare }),
      withSelector({
        id: "own-rates",
        label: "Own rates",
        load: async () => (await import("./own-rates/screen")).OwnRatesScreen,
      }),
      { id: "import", label: "Import", load: async () => (await import("./import/screen")).ImportScreen },
    ],
  },
  {
    label: "Formulas",
    screens: [
      withSelector({ id: "builder", label: "Build", load: async () => (await import("./formulas/builder")).Builder }),
      withSelector({ id: "explain", label: "Explain", load: async () => (await import("./formulas/explain")).Explain }),
      withSelector({
        id: "templates",
        label: "Templates",
        load: async () => (await import("./templates/screen")).Templates,
      }),
    ],
  },
  {
    label: "Help",
    screens: [
      { id: "glossary", label: "Glossary", load: async () => (await import("./help/glossary")).Glossary },
      {
        id: "installation",
        label: "Test this installation",
        load: async () => (await import("./installation/screen")).InstallationScreen,
      },
    ],
  },
];
