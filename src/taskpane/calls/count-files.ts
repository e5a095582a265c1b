import { countCallFiles } from "../../calls/count-file";
import type { CallTotals } from "../../calls/totals";
import { blobSource } from "../../files/read";
import { badInput } from "../../values/errors";
import type { Monitor } from "../../values/pause";
import type { CountReply, CountRequest } from "./worker";

function startWorker(): Worker | undefined {
  try {
    return new Worker(new URL("./worker.ts", import.meta.url));
  } catch {
    return undefined;
  }
}

/** Undefined where the host allows no worker, or it fails. */
async function countInWorker(request: CountRequest, { signal, onProgress }: Monitor): Promise<CallTotals | undefined> {
  signal?.throwIfAborted();
  const worker = startWorker();
  if (!worker) return undefined;
  try {
    return await new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason as Error), { once: true });
      worker.onerror = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<CountReply>) => {
        if ("done" in data) onProgress?.(data.done);
        else if ("refusal" in data) reject(badInput(data.refusal, data.argument));
        else resolve("totals" in data ? data.totals : undefined);
      };
      worker.postMessage(request);
    });
  } finally {
    worker.terminate();
  }
}

export async function countFiles(request: CountRequest, monitor: Monitor): Promise<CallTotals> {
  return (
    (await countInWorker(request, monitor)) ?? countCallFiles(request.files.map(blobSource), request.options, monitor)
  );
}
