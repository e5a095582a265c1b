// A thread of `ratebook calls`. It reads blocks of lines into batches of calls, and counts nothing.
import { type MessagePort, workerData } from "node:worker_threads";
import { Scanner, type ScanPlan } from "../calls/bytes/scanner";

export interface ScanRequest {
  /** Sent only when it changes. */
  plan: ScanPlan | undefined;
  bytes: Uint8Array;
}

const port = workerData as MessagePort;
let scanner: Scanner | undefined;

port.on("message", ({ plan, bytes }: ScanRequest) => {
  if (plan) scanner = new Scanner(plan);
  const scan = scanner?.scan(bytes);
  port.postMessage(scan, scan && ([scan.batch.words.buffer, scan.batch.prints.buffer] as ArrayBuffer[]));
});
