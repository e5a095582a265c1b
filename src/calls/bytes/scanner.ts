// Reads a block of lines into a batch of calls. It needs nothing of earlier blocks, so any thread can do it.
import type { Day } from "../../values/calendar";
import type { Row } from "../../values/cell";
import { attempt, known } from "../../values/errors";
import { type CallBatch, newBatch } from "../call";
import type { Fault, Sample } from "../columns";
import { LayoutReader } from "../layout-reader";
import { type CallOptions, readCallOptions } from "../options";
import { LineCells } from "./line-cells";

/** All that a thread needs, as plain data. */
export interface ScanPlan {
  sample: Sample;
  options: CallOptions;
}

export interface Scan {
  batch: CallBatch;
  lineCount: number;
  /** The lines that gave no call, numbered from 1. */
  faults: { line: number; row: Row; reason: Fault }[];
  /** The dates whose reading turned on the order of day and month. */
  dates: Map<string, Day | undefined>;
}

export class Scanner {
  private readonly reader: LayoutReader;
  private readonly cells: LineCells;
  /** A little more than the last block held. */
  private room = 1_000;

  constructor({ sample, options }: ScanPlan) {
    this.reader = new LayoutReader(sample, readCallOptions(options));
    this.cells = new LineCells(sample.delimiter ?? ",");
  }

  /** Undefined where a line is not plain, or the dates cannot be read. The block is then split into rows as usual. */
  scan(bytes: Uint8Array): Scan | undefined {
    const scan: Scan = { batch: newBatch(this.room), lineCount: 0, faults: [], dates: new Map() };
    this.reader.dates.log = scan.dates;
    this.cells.open(bytes);
    if (!known(attempt(() => this.readLines(scan)))) return undefined;
    this.room = Math.ceil(scan.lineCount * 1.05);
    return scan;
  }

  private readLines(scan: Scan): boolean {
    const { cells, reader } = this;
    while (!cells.isDone) {
      if (!cells.next()) return false;
      const reason = reader.read(cells, ++scan.lineCount, scan.batch);
      if (reason) scan.faults.push({ line: scan.lineCount, row: cells.all(), reason });
    }
    return true;
  }
}
