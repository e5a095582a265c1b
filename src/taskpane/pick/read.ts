import { type RateBook, requireCarrier } from "../../catalog/find-rate";
import { type Day, formatDay } from "../../values/calendar";
import { type Cell, isBlank } from "../../values/cell";
import { readDay } from "../../values/dates";
import { attempt, badInput, RatebookError } from "../../values/errors";
import { listOf } from "../../values/names";
import { STATES } from "../../values/states";
import { toLabel } from "../places";
import type { Area, Workbook } from "../../workbook/workbook";
import { findPickSheet, PICK_SHEET, type PickCell, readPickCell } from "./cells";
import { PICK_FIELDS, PICK_NAMES, type PickField, type TariffPick, validPairs } from "./pick";

export interface PickNotice {
  tone: "info" | "warning";
  text: string;
  /** The field and the cell that it is about. */
  field?: PickField;
  area?: Area;
  repairable?: boolean;
}

export interface PickReading {
  /** The fields that could be read. */
  values: Partial<TariffPick>;
  /** The fields that only the user may change. */
  locked: PickField[];
  notices: PickNotice[];
  dates1904: boolean;
}

const DATES_1904 =
  "This workbook uses the 1904 date system, so Ratebook's functions would read its date cells four years early. " +
  "Give them dates as text, such as 2024-03-15. The pane writes its own that way.";

export function completePick({ carrier, state, date }: Partial<TariffPick>): TariffPick | undefined {
  return carrier !== undefined && state !== undefined && date !== undefined ? { carrier, state, date } : undefined;
}

/** A date for a cell. Text means the same day in either of Excel's date systems. */
export function dateEntry(day: Day, dates1904: boolean): Cell {
  return dates1904 ? formatDay(day) : day;
}

export function whyLocked(field: PickField, cell: PickCell): string | undefined {
  if (!("area" in cell) || cell.kind === "ours") return undefined;
  const [name, place] = [PICK_NAMES[field], toLabel(cell.area)];
  return cell.kind === "formula"
    ? `${name} holds your formula, in ${place}. The pane follows it and will not overwrite it.`
    : `${name} is a name of your own, for ${place}. The pane follows it and will not overwrite it: change the ${field} there, or rename it.`;
}

function readField(book: RateBook, field: PickField, cell: Cell, dates1904: boolean): Partial<TariffPick> {
  const name = PICK_NAMES[field];
  if (field === "state") return { state: STATES.read(cell, name) };
  if (field === "carrier") {
    const carrier = book.catalog.readCarrier(cell, name);
    requireCarrier(book, carrier, name);
    return { carrier };
  }
  if (dates1904 && typeof cell === "number" && !isBlank(cell)) {
    throw badInput(`${name} holds a 1904 date, which formulas would misread. Choose the date here instead.`);
  }
  return { date: readDay(cell, name) };
}

async function lostNames(workbook: Workbook, cells: readonly PickCell[]): Promise<PickNotice[]> {
  const namesThatAre = (kind: PickCell["kind"]): string[] =>
    PICK_FIELDS.filter((_, at) => cells[at]?.kind === kind).map((field) => PICK_NAMES[field]);
  const [missing, broken] = [namesThatAre("missing"), namesThatAre("broken")];
  const notice = (text: string): PickNotice[] => [{ tone: "warning", text, repairable: true }];
  if (broken.length > 0) {
    return notice(
      `${listOf(broken, "and")} ${broken.length > 1 ? "do" : "does"} not refer to a cell: it was deleted, or the name holds a constant. Repair points it at a cell on the ${PICK_SHEET} sheet.`,
    );
  }
  const wasPicked = missing.length > 0 && (namesThatAre("ours").length > 0 || (await findPickSheet(workbook)));
  if (!wasPicked) return [];
  const were = missing.length > 1 ? "were" : "was";
  return notice(`${listOf(missing, "and")} ${were} deleted, so the formulas that use the selected tariff show #NAME?.`);
}

/** Reads the three named cells, and changes nothing. */
export async function readPick(workbook: Workbook, book: RateBook): Promise<PickReading> {
  const dates1904 = await workbook.uses1904Dates({ remembered: true });
  const cells = await Promise.all(PICK_FIELDS.map((field) => readPickCell(workbook, field)));
  const reading: PickReading = { values: {}, locked: [], notices: await lostNames(workbook, cells), dates1904 };
  const { values, locked, notices } = reading;
  for (const [at, field] of PICK_FIELDS.entries()) {
    const cell = cells[at];
    if (!cell || !("area" in cell)) continue;
    const lock = whyLocked(field, cell);
    if (lock) {
      locked.push(field);
      notices.push({ tone: "info", text: lock, field, area: cell.area });
    }
    const read = attempt(() => readField(book, field, cell.value, dates1904));
    if (read instanceof RatebookError) notices.push({ tone: "warning", text: read.message, field, area: cell.area });
    else Object.assign(values, read);
  }
  const { carrier, state } = values;
  const isValid = validPairs(book).some((pair) => pair.carrier === carrier && pair.state === state);
  if (carrier !== undefined && state && !isValid && book.catalog.carriers.find(carrier)) {
    notices.push({ tone: "warning", text: book.catalog.notOnFile(carrier, state).message });
  }
  if (dates1904) notices.push({ tone: "warning", text: DATES_1904 });
  return reading;
}
