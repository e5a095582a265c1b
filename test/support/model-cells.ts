// The cells of an ExcelModel, and their calculation.
import { areaAt, parseReference } from "../../src/workbook/areas";
import type { Area } from "../../src/workbook/workbook";
import type { Call } from "./native-host";

export type Typed = string | number | boolean;
/** Answers as a cell would see it: a value, rows of values, or `{ error }`. */
export type Calculator = (calls: Call[]) => Promise<unknown[]>;
/** The ways in which the model can be told to misbehave. */
export type Fault =
  | "text is run"
  | "functions are unknown"
  | "functions never answer"
  | "a blank joined to text is 0"
  | "nothing spills"
  | "one error spoils a spill"
  | "names are unknown"
  | "no recalculation"
  | "tables do not grow"
  | "settings are lost"
  | "no events";

interface Entry {
  row: number;
  column: number;
  formula?: string;
  /** One cell, or what a formula spills. */
  values: Typed[][];
}

const CALL = /^=TARIFF\.(\w+)\(([^()]*)\)$/;
const shown = (seen: unknown) => (Object(seen).error ?? seen) as Typed;

export class ModelCells {
  readonly sheets = new Map([["Sheet1", new Map<string, Entry>()]]);
  readonly names = new Map<string, Area>();
  readonly tables = new Map<string, Area>();
  private calculating = Promise.resolve();

  constructor(
    private readonly faults: ReadonlySet<Fault>,
    private readonly blank: 0 | null,
    private readonly calculator?: Calculator,
  ) {}

  /** As if it were typed: a number, a formula, or text, which an apostrophe protects. */
  enter(area: Area, rows: Typed[][]) {
    const sheet = this.sheets.get(area.sheet)!;
    rows.forEach((cells, down) =>
      cells.forEach((given, across) => {
        const place = { row: area.row + down, column: area.column + across };
        const key = `${place.row},${place.column}`;
        const typed = typeof given === "string" && this.faults.has("text is run") ? given.replace(/^'/, "") : given;
        if (typed === "") sheet.delete(key);
        else if (typeof typed !== "string") sheet.set(key, { ...place, values: [[typed]] });
        else if (typed.startsWith("=")) sheet.set(key, { ...place, formula: typed, values: [["#BUSY!"]] });
        else sheet.set(key, { ...place, values: [[/^[\d.]+$/.test(typed) ? Number(typed) : typed.replace(/^'/, "")]] });
      }),
    );
    this.calculating = this.calculating
      .then(() => new Promise((done) => setTimeout(done)))
      .then(() => this.calculate());
  }

  deleteSheet(sheet: string) {
    this.sheets.delete(sheet);
    for (const [name, area] of this.tables) if (area.sheet === sheet) this.tables.delete(name);
  }

  values(area: Area) {
    return this.gather(area, (entry) => entry.values);
  }

  formulas(area: Area) {
    return this.gather(area, (entry) => (entry.formula ? [[entry.formula]] : entry.values));
  }

  used(sheet: string): Area | undefined {
    const all = this.entries(sheet);
    if (all.length === 0) return undefined;
    const [row, column] = [Math.min(...all.map((it) => it.row)), Math.min(...all.map((it) => it.column))];
    const rows = Math.max(...all.map((it) => it.row + it.values.length)) - row;
    return {
      sheet,
      row,
      column,
      rows,
      columns: Math.max(...all.map((it) => it.column + it.values[0].length)) - column,
    };
  }

  spillParent({ sheet, row, column }: Area) {
    const parent = this.entries(sheet).find(
      (it) => it.values.flat().length > 1 && it.values[row - it.row]?.[column - it.column] !== undefined,
    );
    return parent && areaAt({ sheet, row: parent.row, column: parent.column });
  }

  private entries(sheet: string) {
    return [...(this.sheets.get(sheet)?.values() ?? [])];
  }

  private gather(area: Area, of: (entry: Entry) => Typed[][]) {
    const grid = Array.from({ length: area.rows }, () => Array<Typed>(area.columns).fill(""));
    for (const entry of this.entries(area.sheet)) {
      of(entry).forEach((cells, down) =>
        cells.forEach((value, across) => {
          const [row, column] = [grid[entry.row + down - area.row], entry.column + across - area.column];
          if (row?.[column] !== undefined) row[column] = value;
        }),
      );
    }
    return grid;
  }

  private argument(text: string, sheet: string): unknown {
    if (text === "") return null;
    if (/^"[^"]*"$|^[\d.]+$/.test(text)) return JSON.parse(text);
    const reference = text.replace(/&""$/, "");
    const named = this.faults.has("names are unknown") ? undefined : this.names.get(reference);
    const area = parseReference(reference, sheet) ?? named ?? this.tables.get(reference.replace("[#All]", ""));
    if (!area) return "#NAME?";
    const blank = reference === text ? this.blank : this.faults.has("a blank joined to text is 0") ? "0" : "";
    return this.values(area).map((row) =>
      row.map((value) => (value === "" ? blank : reference === text ? value : String(value))),
    );
  }

  private async calculate() {
    if (this.faults.has("functions never answer")) return;
    const due: [Entry, Call][] = [];
    for (const sheet of this.sheets.keys()) {
      for (const entry of this.entries(sheet).filter(({ formula }) => formula)) {
        if (this.faults.has("no recalculation") && entry.values[0][0] !== "#BUSY!") continue;
        const [, id, args] = CALL.exec(entry.formula!) ?? [];
        if (!id || !this.calculator || this.faults.has("functions are unknown")) entry.values = [["#NAME?"]];
        else due.push([entry, [id, args.split(",").map((text) => this.argument(text.trim(), sheet))]]);
      }
    }
    const answers = due.length > 0 ? await this.calculator!(due.map(([, call]) => call)) : [];
    answers.forEach((answer, at) => {
      const rows = (Array.isArray(answer) ? answer : [[answer]]).map((row: unknown[]) => row.map(shown));
      const spoiled = this.faults.has("one error spoils a spill") && rows.flat().includes("#VALUE!");
      due[at][0].values = spoiled ? [["#VALUE!"]] : this.faults.has("nothing spills") ? [[rows[0][0]]] : rows;
    });
  }
}
