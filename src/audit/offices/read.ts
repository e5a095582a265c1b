import type { Point } from "../../rating/mileage";
import { toGrid } from "../../rating/vh-projection";
import { ColumnNames, findHeader } from "../../tables/header";
import { type Cell, type Grid, isBlank, quote } from "../../values/cell";
import { attempt, badInput, RatebookError } from "../../values/errors";
import { nameKey } from "../../values/names";
import { readNumber, readWholeNumber } from "../../values/numbers";
import { type Office, Offices } from "./offices";

/** The header of a new table. */
export const OFFICE_COLUMNS = ["Office", "Measured to", "V", "H", "Latitude", "Longitude"] as const;

const NAMES = new ColumnNames(
  {
    office: ["office", "clli", "clli code", "end office", "switch", "wire center", "name"],
    measuredTo: ["measured to", "tandem", "tandem clli", "serving wire center", "swc", "homes on", "to"],
    v: ["v", "vertical", "v coordinate", "v coord", "vc"],
    h: ["h", "horizontal", "h coordinate", "h coord", "hc"],
    latitude: ["latitude", "lat"],
    longitude: ["longitude", "long", "lon", "lng"],
  },
  ["office"],
);

type Fields = Record<(typeof NAMES.fields)[number], Cell>;

/** A 0 is a blank here: no office stands on the edge of the grid. */
function pairOf(fields: Fields, first: keyof Fields, second: keyof Fields): [Cell, Cell] | undefined {
  const [hasFirst, hasSecond] = [first, second].map((field) => !isBlank(fields[field]) && Number(fields[field]) !== 0);
  if (hasFirst !== hasSecond)
    throw badInput(`it has ${hasFirst ? first : second} without ${hasFirst ? second : first}.`);
  return hasFirst ? [fields[first], fields[second]] : undefined;
}

function officeOf(fields: Fields): Office {
  const text = (cell: Cell): string => (isBlank(cell) ? "" : String(cell).trim());
  if (!text(fields.office)) throw badInput("it names no office.");
  const filed = pairOf(fields, "v", "h");
  const degrees = filed ? undefined : pairOf(fields, "latitude", "longitude");
  let point: Point | undefined;
  if (filed) point = { v: readWholeNumber(filed[0], "V"), h: readWholeNumber(filed[1], "H") };
  if (degrees)
    point = toGrid(readNumber(degrees[0], "latitude").toNumber(), readNumber(degrees[1], "longitude").toNumber());
  if (point && Math.max(point.v, point.h) > 99_999) throw badInput("V and H must each have at most five digits.");
  return { name: text(fields.office), point, isConverted: degrees !== undefined, measuredTo: text(fields.measuredTo) };
}

/** Refuses the table at its first bad row, since a wrong point would give a wrong claim. */
export function readOffices(rows: Grid, firstRow = 1): Offices {
  const { index, columns } = findHeader(rows, NAMES, "The table of offices", {}, firstRow);
  if (!(columns.v && columns.h) && !(columns.latitude && columns.longitude)) {
    throw badInput("The table of offices needs columns for V and H, or for Latitude and Longitude.");
  }
  const seen = new Map<string, Office>();
  for (const [at, row] of rows.entries()) {
    if (at <= index || row.every(isBlank)) continue;
    const refusal = (problem: string): RatebookError =>
      badInput(`Row ${at + firstRow} of the table of offices: ${problem}`);
    const cells = NAMES.fields.map((field) => [field, row[columns[field]?.[0] ?? -1] ?? null]);
    const office = attempt(() => officeOf(Object.fromEntries(cells) as Fields));
    if (office instanceof RatebookError) throw refusal(office.message);
    const earlier = seen.get(nameKey(office.name));
    if (earlier && JSON.stringify({ ...earlier, name: "" }) !== JSON.stringify({ ...office, name: "" })) {
      throw refusal(`${quote(office.name)} is on an earlier row too, with other details.`);
    }
    seen.set(nameKey(office.name), office);
  }
  return new Offices([...seen.values()]);
}
