// The entry of dist/pdf-worker.js. pdf.js runs apart, so that it changes none of a host's globals and can be stopped.
import { restoreSpeed, warnings } from "./surroundings";
import "pdfjs-dist/legacy/build/pdf.worker.mjs";
import { getDocument, type PDFDocumentLoadingTask } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { PdfReply, PdfRequest } from "../messages";
import { extractPage } from "./extract";
import { BAD_STREAM } from "./inflate";

restoreSpeed();

interface Port {
  postMessage(reply: PdfReply, transfer: ArrayBuffer[]): void;
  addEventListener(type: "message", listener: (event: { data: PdfRequest | { targetName: string } }) => void): void;
}

const { process: node } = globalThis as { process?: NodeJS.Process };
const port = (node ? node.getBuiltinModule("node:worker_threads").parentPort : globalThis) as unknown as Port;
const reply = (message: PdfReply): void =>
  port.postMessage(message, message.pdf === "page" ? [message.page.places.buffer] : []);

/** Opens a file with the first of the passwords that fits. */
async function send(task: PDFDocumentLoadingTask, passwords: readonly string[]): Promise<void> {
  const untried = [...passwords];
  let password: string | undefined;
  task.onPassword = (answer: (password: string | Error) => void) =>
    answer((password = untried.shift()) ?? new Error("No password fits."));
  const document = await task.promise;
  reply({ pdf: "opened", pages: document.numPages, password });
  const { info } = await document.getMetadata();
  if (warnings.includes(BAD_STREAM)) throw new Error(BAD_STREAM);
  const hasForm = "IsAcroFormPresent" in info && info.IsAcroFormPresent === true;
  for (let number = 1; number <= document.numPages; number++) {
    reply({ pdf: "page", page: await extractPage(document, number, hasForm) });
  }
}

async function answer({ bytes, passwords }: PdfRequest): Promise<void> {
  warnings.length = 0;
  // Nothing is fetched and nothing is drawn: the standard fonts' widths are built in.
  const task = getDocument({
    data: bytes,
    isEvalSupported: false,
    useWorkerFetch: false,
    useWasm: false,
    disableFontFace: true,
    useSystemFonts: true,
    isOffscreenCanvasSupported: false,
  });
  const outcome = await send(task, passwords).then(
    () => "finished" as const,
    (error: unknown) => ((error as Error).name === "PasswordException" ? "locked" : "damaged"),
  );
  await task.destroy().catch(() => undefined);
  reply({ pdf: outcome });
}

// On a damaged file, pdf.js leaves promises behind that fail after it has reported the damage.
node?.on("unhandledRejection", () => undefined);
port.addEventListener("message", ({ data }) => {
  if ("bytes" in data) void answer(data);
});
