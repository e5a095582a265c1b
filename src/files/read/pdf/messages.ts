// What passes between a reader and the worker that runs pdf.js.

export interface PdfRequest {
  bytes: Uint8Array<ArrayBuffer>;
  passwords: readonly string[];
}

/** The numbers that `PdfPage.places` holds for each piece of text, in this order. */
export const PLACE_FIELDS = ["x", "y", "degrees", "width", "size", "font", "spaces"] as const;

/** A page before any turning, measured in points from its top left. */
export interface PdfPage {
  width: number;
  height: number;
  /** How the file asks for it to be turned. */
  rotation: number;
  texts: string[];
  places: Float64Array<ArrayBuffer>;
  /** The share of the page that pictures cover. */
  pictured: number;
  /** It has no text, and yet something is drawn on it. */
  isDrawing: boolean;
  isDamaged: boolean;
}

export type PdfReply =
  | { pdf: "opened"; pages: number; password: string | undefined }
  | { pdf: "page"; page: PdfPage }
  | { pdf: "finished" | "locked" | "damaged" };

/** A worker, in a browser or in Node. */
export interface PdfThread {
  send(request: PdfRequest): void;
  /** An idle thread lets a program end. */
  setIdle(isIdle: boolean): void;
  stop(): void;
}

export type StartThread = (onReply: (reply: PdfReply) => void, onError: (error: Error) => void) => PdfThread;
