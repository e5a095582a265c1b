// The sheet on which the installation is tested.
import type { Grid } from "../../values/cell";
import { box } from "../../workbook/areas";
import type { Area, CellInputs, Workbook } from "../../workbook/workbook";

const POLL_MS = 50;

/** A check that found something other than what it expected. */
export class Mismatch extends Error {}

function spelled(rows: Grid): string {
  const cells = rows.flat().map((cell) => (cell === null ? "a blank" : JSON.stringify(cell)));
  return cells.length > 8 ? `${cells.slice(0, 8).join(", ")}, …` : cells.join(", ");
}

export class Scratch {
  /** What removes each thing that a check made outside the sheet. */
  readonly removals: (() => Promise<void>)[] = [];

  constructor(
    readonly workbook: Workbook,
    readonly sheet: string,
    /** How long a formula may take to give its value. */
    private patienceMs: number,
  ) {}

  area(a1: string): Area {
    return { sheet: this.sheet, ...box(a1) };
  }

  write(a1: string, rows: CellInputs): Promise<void> {
    return this.workbook.write(this.area(a1), rows);
  }

  enter(a1: string, call: string): Promise<void> {
    return this.write(a1, [[{ formula: `=${call}` }]]);
  }

  /** Waits for the cells from this one on to hold these values. */
  expectCells(a1: string, expected: Grid): Promise<void> {
    const area = { ...this.area(a1), rows: expected.length, columns: expected[0]?.length ?? 1 };
    return this.expect(expected, () => this.workbook.read(area));
  }

  async expect(expected: Grid, look: () => Grid | Promise<Grid>): Promise<void> {
    const deadline = Date.now() + this.patienceMs;
    for (;;) {
      const seen = await look();
      if (JSON.stringify(seen) === JSON.stringify(expected)) return;
      if (Date.now() >= deadline) {
        // The first wait covers a slow start. After it, a broken host need not keep the user for minutes.
        this.patienceMs = Math.min(this.patienceMs, 3000);
        throw new Mismatch(`Expected ${spelled(expected)}, but found ${spelled(seen)}.`);
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }
}
