// Node's worker. The pages' bundles take thread.web.ts in place of this file.
import type { StartThread } from "./messages";

declare const __webpack_require__: unknown;

export const startThread: StartThread = (onReply, onError) => {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  // Run from its source, as in tests, this uses the worker of the last build.
  const folder = typeof __webpack_require__ === "function" ? __dirname : `${__dirname}/../../../../dist`;
  const worker = new Worker(`${folder}/pdf-worker.js`, { execArgv: [] });
  worker.on("message", onReply).on("error", onError);
  return {
    send: (request) => worker.postMessage(request, [request.bytes.buffer]),
    setIdle: (isIdle) => (isIdle ? worker.unref() : worker.ref()),
    stop: () => void worker.terminate(),
  };
};
