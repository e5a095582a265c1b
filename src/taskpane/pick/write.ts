import { DATE_FORMAT } from "../../files/write/sheet";
import type { Cell } from "../../values/cell";
import { badInput } from "../../values/errors";
import { areaAt, box } from "../../workbook/areas";
import type { Area, Workbook } from "../../workbook/workbook";
import { findPickSheet, PICK_LABELS, PICK_SHEET, readPickCell } from "./cells";
import { PICK_FIELDS, PICK_NAMES, type PickField, type TariffPick } from "./pick";
import { dateEntry, whyLocked } from "./read";

async function entryFor(workbook: Workbook, pick: Partial<TariffPick>, field: PickField): Promise<Cell> {
  const value = pick[field] ?? null;
  return typeof value === "number" ? dateEntry(value, await workbook.uses1904Dates()) : value;
}

async function createPickSheet(workbook: Workbook): Promise<{ sheet: string; labels: Cell[] }> {
  const labels = [PICK_SHEET, ...PICK_FIELDS.map((field) => PICK_LABELS[field])];
  const sheet = await workbook.createSheet({
    name: PICK_SHEET,
    rows: [
      [PICK_SHEET],
      ...PICK_FIELDS.map((field) => [PICK_LABELS[field], null, PICK_NAMES[field]]),
      [],
      ["Formulas refer to these cells by the names beside them. Change them here or in the Ratebook pane."],
    ],
    columnWidths: [12, 22, 16],
    hideGridlines: true,
    formats: [
      { box: box("A1"), style: "title" },
      { box: box("A2:A4"), style: "label" },
      { box: box("C2:C4"), style: "note" },
      { box: box("A6"), style: "note" },
    ],
  });
  return { sheet, labels };
}

/** The cell beside the field's label on the pick's sheet. A label that is gone is written under all that is there. */
async function homeOf(workbook: Workbook, field: PickField): Promise<Area> {
  const { sheet, labels } = (await findPickSheet(workbook)) ?? (await createPickSheet(workbook));
  let row = labels.indexOf(PICK_LABELS[field]);
  if (row < 0) {
    const used = await workbook.usedArea(sheet);
    row = used ? used.row + used.rows : 0;
    await workbook.write({ sheet, row, column: 0 }, [[PICK_LABELS[field]]]);
  }
  return areaAt({ sheet, row, column: 1 });
}

/** Gives the field a named cell. Whatever that cell already holds stays. */
async function restore(workbook: Workbook, field: PickField, pick: Partial<TariffPick>): Promise<void> {
  const home = await homeOf(workbook, field);
  if (await workbook.isEmpty(home)) {
    await workbook.write(home, [[await entryFor(workbook, pick, field)]]);
    const numberFormat = field === "date" ? DATE_FORMAT : undefined;
    await workbook.format(home.sheet, { formats: [{ box: home, style: "input", align: "left", numberFormat }] });
  }
  await workbook.defineName(PICK_NAMES[field], home);
}

/** Writes the given fields, creating their sheet and names the first time. If one is not ours to write, none is. */
export async function writePick(workbook: Workbook, pick: Partial<TariffPick>): Promise<void> {
  const fields = PICK_FIELDS.filter((field) => pick[field] !== undefined);
  const missing: PickField[] = [];
  for (const field of fields) {
    const cell = await readPickCell(workbook, field);
    if (cell.kind === "broken") throw badInput(`${PICK_NAMES[field]} does not refer to a cell. Repair it first.`);
    const lock = whyLocked(field, cell);
    if (lock) throw badInput(lock);
    if (cell.kind === "missing") missing.push(field);
  }
  for (const field of missing) await restore(workbook, field, pick);
  for (const field of fields) {
    const [cell, entry] = [await readPickCell(workbook, field), await entryFor(workbook, pick, field)];
    if (cell.kind === "ours" && cell.value !== entry) await workbook.write(cell.area, [[entry]]);
  }
}

/** Defines again the names that are gone or point nowhere. A cell that is gone too gets its last known value. */
export async function repairPick(workbook: Workbook, lastKnown: Partial<TariffPick>): Promise<void> {
  for (const field of PICK_FIELDS) {
    if (typeof (await workbook.findName(PICK_NAMES[field])) === "string") await restore(workbook, field, lastKnown);
  }
}
