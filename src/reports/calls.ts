// The wording that the cell, the pane and the command line share.
import { capitalised } from "../values/names";
import { columnLetters } from "../files/column-letters";
import type { CallGroup, LayoutReport, RecordsPlace, Rejection } from "../calls/totals";

export const GROUP_COLUMNS = ["Month", "Traffic", "Jurisdiction", "Calls", "Seconds", "Minutes"] as const;

export function groupRow({ month, traffic, jurisdiction, calls, seconds, minutes }: CallGroup): (string | number)[] {
  return [month, traffic, jurisdiction, calls, seconds, minutes];
}

function placeNames({ file, sheet }: RecordsPlace): string[] {
  return [file, sheet === undefined ? undefined : `sheet "${sheet}"`].filter((name) => name !== undefined);
}

export function rejectionPlace(rejection: Rejection): string {
  const place = [...placeNames(rejection), `row ${rejection.row}`].join(", ");
  return rejection.file ? place : capitalised(place);
}

/** Files and sheets that were read alike share a sentence. */
export function describeLayouts(layouts: readonly LayoutReport[]): string[] {
  const readings = new Map<string, string[]>();
  for (const layout of layouts) {
    const { name, headerRow, columns } = layout;
    const named = columns.map(({ field, column, header }) => `${field} = ${header ?? columnLetters(column - 1)}`);
    const where = headerRow === null ? "with no header" : `with its header in row ${headerRow}`;
    const reading = `as ${name === "table" ? "a table" : name}, ${where}: ${named.join(", ")}.`;
    readings.set(reading, [...(readings.get(reading) ?? []), placeNames(layout).join(", ")]);
  }
  return [...readings].map(([reading, [first, ...rest]]) => {
    return `Read ${first ? `${first}${rest.length > 0 ? ` and ${rest.length} more` : ""} ` : ""}${reading}`;
  });
}
