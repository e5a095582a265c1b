// The builder's form: from what is in its fields to a formula.
import { CATALOG } from "../../catalog/embedded";
import { findFunction, FUNCTIONS, type NamedParameter, type WorksheetFunction } from "../../functions";
import { CELL_DIGITS } from "../../values/decimal";
import { attempt, badInput } from "../../values/errors";
import { capitalised, inTradeCase } from "../../values/names";
import { parseNumber } from "../../values/numbers";
import { areaAt, overlap, parseReference, toA1, toReference } from "../../workbook/areas";
import type { Area, Workbook } from "../../workbook/workbook";
import { quoted } from "./call";

/** What a field holds: a value as it was typed, or a cell, range, name or table. */
export interface Input {
  kind: "value" | "reference";
  text: string;
}

/** By parameter name. */
export type Inputs = Readonly<Record<string, Input | undefined>>;

const NAME = /^[\p{L}_\\][\p{L}\p{N}_.]*$/u;
const TABLE_PART = /^[\p{L}_][\p{L}\p{N}_.]*\[.*\]$/u;

/** A function that takes another's arguments gets a choice of the others, and then that one's fields. */
export function fieldsOf(fn: WorksheetFunction, inputs: Inputs): readonly NamedParameter[] {
  const [first] = fn.parameters;
  if (!first || !fn.parameters.some(({ repeating }) => repeating)) return fn.parameters;
  const choices = FUNCTIONS.filter((other) => other !== fn).map(({ id }) => id);
  const id = inputs[first.name]?.text ?? "";
  return [{ ...first, kind: "choice", choices }, ...(choices.includes(id) ? findFunction(id).parameters : [])];
}

function isNumeric({ kind }: NamedParameter): boolean {
  return kind === "number" || kind === "percent";
}

/** Desktop Excel passes an empty cell as 0, which matters wherever a blank has a meaning of its own. */
function mayBeBlank(parameter: NamedParameter): boolean {
  const reading = { catalog: CATALOG, scale: "fractions" } as const;
  return "read" in parameter && attempt(() => parameter.read(null, parameter.name, reading)) === undefined;
}

function literal(parameter: NamedParameter, text: string): string {
  const number = isNumeric(parameter) ? parseNumber(text) : undefined;
  return number && number.precision(true) <= CELL_DIGITS ? number.toString() : quoted(text);
}

function sheetPrefix(area: Area): string {
  const reference = toReference(area);
  return reference.slice(0, reference.lastIndexOf("!") + 1);
}

/** A typed reference without its "=", and with its sheet, so that it means the same on any other. */
export function qualified(input: Input | undefined, sheet: string): Input | undefined {
  if (input?.kind !== "reference") return input;
  const text = input.text.trim().replace(/^=/, "");
  const area = text.includes("!") ? undefined : parseReference(text, sheet);
  return { ...input, text: area ? sheetPrefix(area) + text : text };
}

/** An argument as it is written on that sheet, where a cell of the same sheet needs no sheet name. */
export function expressionFor(parameter: NamedParameter, input: Input | undefined, sheet: string): string {
  const text = input?.text.trim() ?? "";
  if (text === "") return "";
  if (input?.kind === "value") return literal(parameter, text);
  const reference = parseReference(text, "")?.sheet === sheet ? text.slice(text.lastIndexOf("!") + 1) : text;
  return isNumeric(parameter) && mayBeBlank(parameter) ? `${reference}&""` : reference;
}

/** The cells that the fields refer to. Throws if one of them is no reference. */
export async function referredAreas(workbook: Workbook, inputs: Inputs, sheet: string): Promise<Area[]> {
  const tables = await workbook.tables();
  const areas: Area[] = [];
  for (const [name, input] of Object.entries(inputs)) {
    const text = input?.kind === "reference" ? input.text : "";
    if (text === "") continue;
    const area =
      parseReference(text, sheet) ??
      tables.find(({ reference }) => reference.toLowerCase() === text.toLowerCase())?.area ??
      (NAME.test(text) ? await workbook.findName(text) : "missing");
    if (typeof area === "object") areas.push(area);
    else if (!TABLE_PART.test(text)) throw badInput(`${text} is not a cell, range or name in this workbook.`, name);
  }
  return areas;
}

/** The selection as a field's reference. A table argument takes the whole table that the selection touches. */
export async function selectionFor(workbook: Workbook, { kind }: NamedParameter): Promise<Input> {
  const selection = await workbook.selection();
  const table = kind === "table" && (await workbook.tables()).find(({ area }) => overlap(area, selection));
  if (table) return { kind: "reference", text: table.reference };
  // A whole column would spill a million rows.
  const used = (await workbook.usedArea(selection.sheet)) ?? areaAt(selection);
  const rows = Math.max(1, Math.min(selection.rows, used.row + used.rows - selection.row));
  const area = { ...selection, rows };
  return { kind: "reference", text: sheetPrefix(area) + toA1(area, kind === "table" ? "$" : "") };
}

const LETTERS = /\b([vh]\d|[ab])\b/g;

/** "monthlyCharge" as "Monthly charge", and "pvuA" as "PVU A". */
export function labelOf(name: string): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return capitalised(inTradeCase(words).replace(LETTERS, (word) => word.toUpperCase()));
}
