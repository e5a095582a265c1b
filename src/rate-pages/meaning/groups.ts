// Candidates that speak of the same thing.
import { zoneKey as keyOfZone } from "../../catalog/own-rates";
import type { Candidate } from "../draft";

export function groupsOf<T>(rows: readonly T[], keyOf: (row: T) => unknown[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const row of rows) {
    const key = keyOf(row).join("|");
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()];
}

export const bandKey = (row: Candidate): unknown[] => [row.milesOver ?? 0, row.milesTo];
export const zoneKey = (row: Candidate): string => keyOfZone(row.zone ?? "");
