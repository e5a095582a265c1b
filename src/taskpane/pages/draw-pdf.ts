// Loaded when the first page is shown, since it brings pdf.js with it.
import { getDocument, type PDFDocumentLoadingTask, PDFWorker } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { FileRead } from "../../files/read";
import { pdfWorker } from "../../files/read/pdf/thread.web";

/** Browsers refuse a larger canvas. */
const MOST_PIXELS = 16_000_000;

let worker: PDFWorker | undefined;
/** One file stays open, since a review steps through its pages. */
let open: { file: FileRead; task: Promise<PDFDocumentLoadingTask> } | undefined;

async function load({ source, password }: FileRead): Promise<PDFDocumentLoadingTask> {
  const data = new Uint8Array(await source.read(0, source.size));
  worker ??= PDFWorker.create({ port: pdfWorker() });
  // The content policy allows no fetching and no eval, so the computer's own fonts stand in for those not embedded.
  const sealed = { isEvalSupported: false, useWorkerFetch: false, useWasm: false, useSystemFonts: true };
  return getDocument({ data, password, worker, verbosity: 0, ...sealed });
}

export interface Drawing {
  file: FileRead;
  page: number;
  rotation: number;
  /** The canvas's pixels for each point. */
  scale: number;
}

/** Draws a page upright. The canvas changes only once the drawing is whole, and not at all if it was cancelled. */
export async function drawPdfPage(canvas: HTMLCanvasElement, drawing: Drawing, signal: AbortSignal): Promise<void> {
  const { file, rotation } = drawing;
  if (open?.file !== file) {
    void open?.task.then((task) => task.destroy()).catch(() => undefined);
    open = { file, task: load(file) };
  }
  const page = await (await (await open.task).promise).getPage(drawing.page);
  signal.throwIfAborted();
  const { width, height } = page.getViewport({ scale: 1 });
  const scale = Math.min(drawing.scale, Math.sqrt(MOST_PIXELS / (width * height)));
  const viewport = page.getViewport({ scale, rotation });
  const draft = document.createElement("canvas");
  [draft.width, draft.height] = [viewport.width, viewport.height];
  const rendering = page.render({ canvas: draft, viewport });
  signal.addEventListener("abort", () => rendering.cancel());
  await rendering.promise;
  signal.throwIfAborted();
  [canvas.width, canvas.height] = [draft.width, draft.height];
  canvas.getContext("2d")?.drawImage(draft, 0, 0);
  page.cleanup();
}
