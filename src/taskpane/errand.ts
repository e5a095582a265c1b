/** What a screen is opened for. Each new object is a new request. */
export interface Errand {
  kind: "sample" | "claim";
}

export interface ScreenProps {
  /** A screen stays mounted once it was opened, so that its work survives a look at another. */
  shown: boolean;
  errand?: Errand | undefined;
}
