import type { Grid, Row } from "../../values/cell";
import { checkpoint, type Monitor } from "../../values/pause";
import { WorkbookError, type Area, type Entries, type Layout, type Place, type SheetSpec } from "../workbook";
import { areaAt, fitsSheet } from "./areas";

// Excel on the web refuses a request or an answer above 5 MB, and a cell may hold a paragraph.
const CELLS_PER_CHUNK = 10_000;
const LONGEST_SHEET_NAME = 31;

/** The part of a Workbook that is the same in every host: long reads and writes, and new sheets. */
export abstract class ChunkedWorkbook {
  abstract sheets(): Promise<string[]>;
  abstract format(sheet: string, layout: Layout): Promise<void>;
  protected abstract addSheet(name: string): Promise<void>;
  protected abstract deleteSheet(name: string): Promise<void>;
  protected abstract readChunk(area: Area): Promise<Grid>;
  /** The rows have exactly the area's shape. */
  protected abstract writeChunk(area: Area, rows: Entries): Promise<void>;

  async read(area: Area, monitor?: Monitor): Promise<Grid> {
    const rows: Row[] = [];
    await inChunks(area, monitor, async (chunk) => {
      rows.push(...(await this.readChunk(chunk)));
    });
    return rows;
  }

  async write(at: Place, rows: Entries, monitor?: Monitor): Promise<void> {
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    const area = areaAt(at, rows.length, width);
    if (!fitsSheet(area)) throw new WorkbookError("tooLarge");
    await inChunks(area, monitor, (chunk) => {
      const first = chunk.row - at.row;
      return this.writeChunk(chunk, padded(rows.slice(first, first + chunk.rows), width));
    });
  }

  async createSheet(spec: SheetSpec, monitor?: Monitor): Promise<string> {
    const sheet = freeSheetName(spec.name, await this.sheets());
    await this.addSheet(sheet);
    try {
      await this.write({ sheet, row: 0, column: 0 }, spec.rows, monitor);
      await this.format(sheet, spec);
    } catch (error) {
      // Half a report would pass for a whole one. If it cannot be removed, the first failure is still the one to tell.
      await this.deleteSheet(sheet).catch(() => undefined);
      throw error;
    }
    return sheet;
  }
}

async function inChunks(area: Area, monitor: Monitor | undefined, work: (chunk: Area) => Promise<void>): Promise<void> {
  if (area.columns === 0) return;
  monitor?.signal?.throwIfAborted();
  const step = Math.ceil(CELLS_PER_CHUNK / area.columns);
  for (let done = 0; done < area.rows; done += step) {
    if (done > 0) await checkpoint(done / area.rows, monitor);
    await work({ ...area, row: area.row + done, rows: Math.min(step, area.rows - done) });
  }
}

export function padded(rows: Entries, width: number): Entries {
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}

/** The first of spell(1), spell(2), … that is not taken. Excel's names ignore case. */
function firstFree(taken: readonly string[], spell: (count: number) => string): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  let count = 1;
  while (used.has(spell(count).toLowerCase())) count++;
  return spell(count);
}

export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const legal = wanted.replace(/[\\/?*[\]:\s]+/g, " ");
  return firstFree([...taken, "History"], (count) => {
    const suffix = count === 1 ? "" : ` (${count})`;
    return (legal.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/^[' ]+|[' ]+$/g, "") || "Sheet") + suffix;
  });
}

export function freeTableName(wanted: string, taken: readonly string[]): string {
  return firstFree(taken, (count) => (count === 1 ? wanted : `${wanted}_${count}`));
}
