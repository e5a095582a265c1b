import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { ScanThreads } from "../calls/bytes/blocks";
import type { Scan, ScanPlan } from "../calls/bytes/scanner";
import type { ScanRequest } from "./calls-worker";

/** Enough that a thread has its next block at hand while the main one counts. */
const BLOCKS_EACH = 6;

class Thread {
  readonly waiting: ((scan: Scan | undefined) => void)[] = [];
  hasFailed = false;
  private plan: ScanPlan | undefined;
  private readonly port: MessagePort;
  private readonly worker: Worker;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.port = port1.on("message", (scan: Scan | undefined) => this.waiting.shift()?.(scan));
    this.worker = new Worker(`${__dirname}/calls-worker.js`, {
      workerData: port2,
      transferList: [port2],
      execArgv: [],
    });
    // The main thread can read any block, so a thread that cannot start costs only time.
    this.worker.on("error", () => {
      this.hasFailed = true;
      this.port.close();
      for (const answer of this.waiting.splice(0)) answer(undefined);
    });
  }

  scan(plan: ScanPlan, block: Uint8Array): Promise<Scan | undefined> {
    const bytes = new Uint8Array(block);
    this.port.postMessage({ plan: plan === this.plan ? undefined : plan, bytes } satisfies ScanRequest, [bytes.buffer]);
    this.plan = plan;
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  collect(): void {
    for (let reply; !this.hasFailed && (reply = receiveMessageOnPort(this.port));) {
      this.waiting.shift()?.(reply.message as Scan | undefined);
    }
  }

  stop(): void {
    this.port.close();
    void this.worker.terminate();
  }
}

/** Threads beside the main one, which reads a block itself whenever they are all busy. */
export class WorkerThreads implements ScanThreads {
  readonly room: number;
  private readonly threads: Thread[];

  constructor(count: number) {
    this.threads = Array.from({ length: count }, () => new Thread());
    this.room = (count + 2) * BLOCKS_EACH * 2;
  }

  offer(plan: ScanPlan, bytes: Uint8Array): Promise<Scan | undefined> | undefined {
    const free = this.threads.filter(({ hasFailed, waiting }) => !hasFailed && waiting.length < BLOCKS_EACH);
    return free.sort((one, other) => one.waiting.length - other.waiting.length)[0]?.scan(plan, bytes);
  }

  collect(): void {
    for (const thread of this.threads) thread.collect();
  }

  stop(): void {
    for (const thread of this.threads) thread.stop();
  }
}
