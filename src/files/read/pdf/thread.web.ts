import type { PdfReply, StartThread } from "./messages";

/** The build's hash of the worker, which makes Office's cache fetch that of a new release. */
declare const PDF_WORKER_HASH: string;

/** The script also answers pdf.js's own messages, so it serves to draw pages too. */
export function pdfWorker(): Worker {
  return new Worker(`pdf-worker.js?${PDF_WORKER_HASH}`);
}

export const startThread: StartThread = (onReply, onError) => {
  const worker = pdfWorker();
  worker.onmessage = ({ data }: MessageEvent<PdfReply | { targetName: string }>) => {
    if ("pdf" in data) onReply(data);
  };
  worker.onerror = (event) => onError(new Error(event.message || "pdf-worker.js did not load"));
  return {
    send: (request) => worker.postMessage(request, [request.bytes.buffer]),
    setIdle: () => undefined,
    stop: () => worker.terminate(),
  };
};
