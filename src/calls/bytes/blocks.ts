// Counts a text file by its bytes. Other threads may read blocks ahead, and every block is counted in the file's order.
import { LIMITS, pastLimit } from "../../files/limits";
import type { Block } from "../../files/read";
import { formatNumber } from "../../values/decimal";
import type { LayoutReader } from "../layout-reader";
import type { CallOptions } from "../options";
import type { SheetCounter } from "../sheet-counter";
import { type Scan, Scanner, type ScanPlan } from "./scanner";

/** Other threads, which only the command has. */
export interface ScanThreads {
  /** How many blocks may be out at once. */
  readonly room: number;
  /** Undefined while all are busy. */
  offer(plan: ScanPlan, bytes: Uint8Array): Promise<Scan | undefined> | undefined;
  /** Takes in the answers that have come. */
  collect(): void;
}

interface Pending {
  block: Block;
  /** The reader whose layout the scan is of. */
  reader: LayoutReader | undefined;
  scan: Scan | undefined;
  arrival: Promise<void> | undefined;
}

class BlockCounter {
  private readonly pending: Pending[] = [];
  private current: { reader: LayoutReader; plan: ScanPlan; scanner?: Scanner } | undefined;

  constructor(
    private readonly counter: SheetCounter,
    private readonly options: CallOptions,
    private readonly threads: ScanThreads | undefined,
  ) {}

  add(block: Block): void {
    const { reader } = this.counter;
    const entry: Pending = { block, reader, scan: undefined, arrival: undefined };
    this.pending.push(entry);
    const vendor = reader?.sample.layout.vendor;
    if (!reader || vendor?.cut || vendor?.continues) return;
    if (this.current?.reader !== reader)
      this.current = { reader, plan: { sample: reader.sample, options: this.options } };
    entry.arrival = this.threads?.offer(this.current.plan, block.bytes)?.then((scan) => {
      [entry.scan, entry.arrival] = [scan, undefined];
    });
    if (!entry.arrival) entry.scan = (this.current.scanner ??= new Scanner(this.current.plan)).scan(block.bytes);
  }

  /** Counts the blocks that are ready, and waits until no more than `most` are out. */
  async settle(most: number): Promise<void> {
    this.threads?.collect();
    await Promise.resolve();
    for (
      let first = this.pending[0];
      first && (!first.arrival || this.pending.length > most);
      first = this.pending[0]
    ) {
      await first.arrival;
      this.pending.shift();
      this.count(first);
    }
  }

  private count({ block, reader, scan }: Pending): void {
    const { counter } = this;
    if (!scan || !reader || block.isMidRow() || reader !== counter.reader || !this.holds(scan, reader)) {
      counter.add(block.rows());
      return;
    }
    for (const { row, line, reason } of scan.faults) counter.setAside(row, line, reason, reader.sample.layout);
    counter.addBatch(scan.batch, scan.lineCount);
  }

  /** Whether the block read ahead as it would have in its turn: under the same header, and with the same dates. */
  private holds({ faults, dates }: Scan, reader: LayoutReader): boolean {
    if (faults.some(({ row }) => this.counter.startedBy(row, reader.sample.layout))) return false;
    return [...dates].every(([text, day]) => reader.dates.read(text) === day);
  }
}

export async function countBlocks(
  blocks: AsyncIterable<Block>,
  counter: SheetCounter,
  options: CallOptions,
  threads?: ScanThreads,
): Promise<void> {
  const work = new BlockCounter(counter, options, threads);
  for await (const block of blocks) {
    work.add(block);
    await work.settle(threads?.room ?? 0);
    if (counter.refusal) return;
    if (counter.rowNumber > LIMITS.streamed.rows) {
      throw pastLimit("A file of call records", `has more than ${formatNumber(LIMITS.streamed.rows)} rows`);
    }
  }
  await work.settle(0);
}
