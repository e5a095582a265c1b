/** What a screen is opened for. Each new object is a new request. */
export type Errand =
  /** For `bills`: check the three invented months. */
  | { kind: "months" }
  /** For `bills`: check these files. */
  | { kind: "files"; files: readonly File[] }
  /** For `bills`: show the notices of the open bills, or check those again after their rates have changed. */
  | { kind: "claim" | "recheck" }
  /** For `import`: read the tariff of a carrier that a bill names. */
  | { kind: "import"; carrier?: string | undefined; state?: string | undefined };

export interface ScreenProps {
  /** A screen stays mounted once it was opened, so that its work survives a look at another. */
  shown: boolean;
  errand?: Errand | undefined;
}
