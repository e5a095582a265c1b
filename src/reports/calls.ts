// The wording that the cell, the pane and the command line share.
import { columnLetters } from "../files/column-letters";
import type { CallGroup, LayoutReport } from "../calls/totals";

export const GROUP_COLUMNS = ["Month", "Traffic", "Jurisdiction", "Calls", "Seconds", "Minutes"] as const;

export function groupRow({ month, traffic, jurisdiction, calls, seconds, minutes }: CallGroup): (string | number)[] {
  return [month, traffic, jurisdiction, calls, seconds, minutes];
}

export function describeLayout({ sheet, name, headerRow, columns }: LayoutReport): string {
  const named = columns.map(({ field, column, header }) => `${field} = ${header ?? columnLetters(column - 1)}`);
  const kind = name === "table" ? "a table" : name;
  const where = headerRow === null ? "with no header" : `with its header in row ${headerRow}`;
  return `${sheet === undefined ? "Read" : `Sheet "${sheet}" was read`} as ${kind}, ${where}: ${named.join(", ")}.`;
}
