import type { OutputSheet } from "../files/write/sheet";
import { freeTabName } from "../files/write/tab-name";
import type { Cell, Grid, Row } from "../values/cell";
import { checkpoint, type Monitor, stage } from "../values/pause";
import { WorkbookError } from "./workbook";
import type { Area, CellInputs, Layout, NamedArea, CellAddress, SheetSpec, Table } from "./workbook";
import { areaAt, fitsSheet, overlap, SHEET_ROWS } from "./areas";
import { padded } from "./entries";
import { parseExpression } from "./expressions/parse";
import { resolveReference } from "./expressions/references";
import { type Surroundings, workOut } from "./expressions/work-out";
import { DAYS_TO_1904, FormatRuns, showsDate } from "./formats";
import { widthInCharacters, type Look } from "./styles";

// Excel on the web refuses a request or an answer above 5 MB, and a cell may hold a paragraph.
const CELLS_PER_CHUNK = 10_000;
/** The shares of a new sheet that are done once it is added, and once it has its values. The rest is its formats. */
const [ADDED, WRITTEN] = [0.2, 0.7];

/** The part of a Workbook that is the same in every host: long reads and writes, new sheets, plain arguments. */
export abstract class ChunkedWorkbook {
  protected readonly cellsPerWrite: number = CELLS_PER_CHUNK;

  abstract sheets(): Promise<string[]>;
  abstract deleteSheet(name: string): Promise<void>;
  abstract format(sheet: string, layout: Layout, monitor?: Monitor): Promise<void>;
  abstract usedArea(sheet: string): Promise<Area | undefined>;
  abstract findName(name: string): Promise<NamedArea>;
  abstract uses1904Dates(options?: { remembered?: boolean }): Promise<boolean>;
  abstract tables(): Promise<Table[]>;
  /** Has the host work out an expression that `workOut` does not know. */
  protected abstract compute(expression: string, cell: CellAddress, mayWrite: boolean): Promise<Grid>;
  /** Adds the sheet under its very name, and gives what of it is still to be written and formatted. */
  protected abstract addSheet(spec: SheetSpec, monitor: Monitor): Promise<Omit<SheetSpec, "name">>;
  /** Makes the table longer by these rows, which have exactly its width. */
  protected abstract addRows(table: Table, rows: CellInputs): Promise<void>;
  /** Takes these cells, which are whole rows of the table, out of the sheet. */
  protected abstract removeRows(table: Table, rows: Area): Promise<void>;
  protected abstract readChunk(area: Area): Promise<Grid>;
  protected abstract readLooks(area: Area): Promise<Look[][]>;
  protected abstract readPixelWidths(area: Area): Promise<number[]>;
  /** The rows have exactly the area's shape. */
  protected abstract writeChunk(area: Area, rows: CellInputs): Promise<void>;

  async read(area: Area, monitor?: Monitor): Promise<Grid> {
    const rows: Row[] = [];
    await inChunks(area, monitor, async (chunk) => {
      rows.push(...(await this.readChunk(chunk)));
    });
    return rows;
  }

  async snapshot(sheet: string, monitor?: Monitor): Promise<OutputSheet> {
    const used = await this.usedArea(sheet);
    if (!used) return { name: sheet, rows: [] };
    const area = areaAt({ sheet, row: 0, column: 0 }, used.row + used.rows, used.column + used.columns);
    const is1904 = await this.uses1904Dates();
    // The file that we write counts its days from 1900.
    const shown = (value: Cell, look: Look = {}): Cell =>
      is1904 && typeof value === "number" && showsDate(look) ? value + DAYS_TO_1904 : value;
    const [rows, runs] = [[] as Row[], new FormatRuns()];
    await inChunks(area, monitor, async (chunk) => {
      const [values, looks] = [await this.readChunk(chunk), await this.readLooks(chunk)];
      rows.push(...values.map((row, down) => row.map((value, across) => shown(value, looks[down]?.[across]))));
      for (const row of looks) runs.addRow(row);
    });
    const columnWidths = (await this.readPixelWidths({ ...area, rows: 1 })).map(widthInCharacters);
    return { name: sheet, rows, formats: runs.formats, columnWidths };
  }

  async write(at: CellAddress, rows: CellInputs, monitor?: Monitor): Promise<void> {
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    const area = areaAt(at, rows.length, width);
    if (!fitsSheet(area)) throw new WorkbookError("tooLarge");
    await inChunks(
      area,
      monitor,
      (chunk) => {
        const first = chunk.row - at.row;
        return this.writeChunk(chunk, padded(rows.slice(first, first + chunk.rows), width));
      },
      this.cellsPerWrite,
    );
  }

  async createSheet(spec: SheetSpec, monitor: Monitor = {}): Promise<string> {
    if (spec.rows.length > SHEET_ROWS) throw new WorkbookError("tooLarge");
    const sheet = freeTabName(spec.name, await this.sheets());
    const { columnWidths, rows, ...layout } = await this.addSheet({ ...spec, name: sheet }, stage(monitor, 0, ADDED));
    try {
      // Widths come first: on a full sheet each one makes the host measure every row again.
      if (columnWidths) await this.format(sheet, { columnWidths });
      await this.write({ sheet, row: 0, column: 0 }, rows, stage(monitor, ADDED, WRITTEN));
      await this.format(sheet, layout, stage(monitor, WRITTEN, 1));
    } catch (error) {
      // Half a report would pass for a whole one. If it cannot be removed, the first failure is still the one to tell.
      await this.deleteSheet(sheet).catch(() => undefined);
      throw error;
    }
    return sheet;
  }

  async appendRows(name: string, rows: CellInputs): Promise<Area> {
    const table = await this.table(name);
    const { area } = table;
    const added = { ...area, row: area.row + area.rows, rows: rows.length };
    await inChunks(added, undefined, (chunk) => {
      const first = chunk.row - added.row;
      const grown = { ...table, area: { ...area, rows: area.rows + first } };
      return this.addRows(grown, padded(rows.slice(first, first + chunk.rows), area.columns));
    });
    return added;
  }

  async deleteRows(name: string, first: number, count: number): Promise<void> {
    const table = await this.table(name);
    const { area } = table;
    const body = { ...area, row: area.row + 1, rows: area.rows - 1 };
    const doomed = overlap(body, { ...body, row: body.row + first, rows: count });
    if (!doomed) return;
    const kept = doomed.rows === body.rows ? 1 : 0;
    if (doomed.rows > kept)
      await this.removeRows(table, { ...doomed, row: doomed.row + kept, rows: doomed.rows - kept });
    if (kept) await this.write(body, padded([[]], area.columns));
  }

  async replaceRows(name: string, rows: CellInputs): Promise<Area> {
    const { area } = await this.table(name);
    const had = area.rows - 1;
    // The table grows first: that is the step which a host may refuse, and the old rows are then still there.
    if (rows.length > had) await this.appendRows(name, rows.slice(had));
    await this.write({ ...area, row: area.row + 1 }, padded(rows.slice(0, had), area.columns));
    if (rows.length < had) await this.deleteRows(name, rows.length, had - rows.length);
    return { ...area, rows: 1 + Math.max(rows.length, 1) };
  }

  private async table(name: string): Promise<Table> {
    const table = (await this.tables()).find((each) => each.name === name);
    if (!table) throw new WorkbookError("missing");
    return table;
  }

  async evaluate(text: string, cell: CellAddress, { probe = false } = {}): Promise<Grid> {
    const expression = parseExpression(text);
    const surroundings: Surroundings = {
      valuesOf: async (reference) => {
        const area = await resolveReference(this, reference, cell);
        return area && this.read(await this.withoutEmptyEnd(area));
      },
      dayShift: async () => ((await this.uses1904Dates({ remembered: true })) ? DAYS_TO_1904 : 0),
    };
    return (expression && (await workOut(expression, surroundings))) ?? this.compute(text.trim(), cell, probe);
  }

  /** `A:K` is a million rows, nearly all of them empty. */
  private async withoutEmptyEnd(area: Area): Promise<Area> {
    if (area.rows * area.columns <= CELLS_PER_CHUNK) return area;
    const used = (await this.usedArea(area.sheet)) ?? areaAt(area);
    const rows = Math.min(area.rows, used.row + used.rows - area.row);
    const columns = Math.min(area.columns, used.column + used.columns - area.column);
    return areaAt(area, Math.max(rows, 1), Math.max(columns, 1));
  }
}

async function inChunks(
  area: Area,
  monitor: Monitor | undefined,
  work: (chunk: Area) => Promise<void>,
  cells = CELLS_PER_CHUNK,
): Promise<void> {
  if (area.columns === 0) return;
  monitor?.signal?.throwIfAborted();
  const step = Math.ceil(cells / area.columns);
  for (let done = 0; done < area.rows; done += step) {
    if (done > 0) await checkpoint(done / area.rows, monitor);
    await work({ ...area, row: area.row + done, rows: Math.min(step, area.rows - done) });
  }
}

/** Excel's names ignore case. */
export function freeTableName(wanted: string, taken: readonly string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  let name = wanted;
  for (let count = 2; used.has(name.toLowerCase()); count++) name = `${wanted}_${count}`;
  return name;
}
