// Where the pick lives in a workbook, and whose those cells are.
import type { Cell } from "../../values/cell";
import { areaAt, box } from "../../workbook/areas";
import type { Area, Workbook } from "../../workbook/workbook";
import { PICK_NAMES, type PickField } from "./pick";

/** The name of the pick's sheet, and the text in its A1 by which it is known under any other name. */
export const PICK_SHEET = "Ratebook";
export const PICK_LABELS: Readonly<Record<PickField, string>> = { carrier: "Carrier", state: "State", date: "Date" };

export type PickCell =
  | { kind: "missing" | "broken" }
  /** Only a cell that is `ours` is written: the others hold the user's formula, or bear a name that the user made. */
  | { kind: "ours" | "formula" | "theirs"; area: Area; value: Cell };

async function valueAt(workbook: Workbook, area: Area): Promise<Cell> {
  return (await workbook.read(areaAt(area)))[0]?.[0] ?? null;
}

async function hasOurTitle(workbook: Workbook, sheet: string): Promise<boolean> {
  return (await valueAt(workbook, { sheet, ...box("A1") })) === PICK_SHEET;
}

async function isOurs(workbook: Workbook, field: PickField, area: Area): Promise<boolean> {
  if (area.rows * area.columns > 1 || area.column === 0) return false;
  if ((await valueAt(workbook, { ...area, column: area.column - 1 })) !== PICK_LABELS[field]) return false;
  return area.sheet.startsWith(PICK_SHEET) || hasOurTitle(workbook, area.sheet);
}

export async function readPickCell(workbook: Workbook, field: PickField): Promise<PickCell> {
  const area = await workbook.findName(PICK_NAMES[field]);
  if (typeof area === "string") return { kind: area };
  const [value, formulas, ours] = await Promise.all([
    valueAt(workbook, area),
    workbook.readFormulas(areaAt(area)),
    isOurs(workbook, field, area),
  ]);
  return { kind: formulas[0]?.[0] ? "formula" : ours ? "ours" : "theirs", area, value };
}

/** The sheet that we made for the pick, with the labels in its first column. */
export async function findPickSheet(workbook: Workbook): Promise<{ sheet: string; labels: Cell[] } | undefined> {
  for (const sheet of (await workbook.sheets()).filter((name) => name.startsWith(PICK_SHEET))) {
    const labels = (await workbook.read({ sheet, ...box("A1:A20") })).flat();
    const known = Object.values(PICK_LABELS).filter((label) => labels.includes(label));
    if (labels[0] === PICK_SHEET && known.length > 1) return { sheet, labels };
  }
  return undefined;
}
