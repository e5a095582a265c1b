import type { Row } from "../../values/cell";
import { nameKey } from "../../values/names";
import { DateReader } from "../../tables/date-reader";
import type { CallColumns } from "../column-names";
import { parseStamp } from "../fields/stamps";

/** Whether a cell holds a date, with or without a time. */
export function isStampAt(row: Row | undefined, index: number | undefined): boolean {
  const stamp = parseStamp(row?.[index ?? -1], new DateReader(false));
  return !!stamp && stamp.kind !== "time of day";
}

/** Start, answer, end, duration, billsec and the outcome follow each other in all three. */
function switchColumns(start: number): CallColumns {
  const [answer, end, seizure, talk] = [start + 1, start + 2, start + 3, start + 4];
  return { calling: 1, called: 2, start, answer, end, seizure, talk };
}

const HEADERLESS = [
  { name: "Asterisk cdr_csv", start: 9 },
  { name: "Asterisk cdr_custom", start: 8 },
  { name: "FreeSWITCH", start: 4 },
];

function fitsHeaderless(row: Row, start: number): boolean {
  const isCount = (index: number): boolean => /^\s*-?\d[\d.,]*\s*$/.test(String(row[index]));
  const hasOutcome = /^[a-z_ ]+$/i.test(String(row[start + 5] ?? ""));
  return hasOutcome && isCount(start + 3) && isCount(start + 4) && isStampAt(row, start) && isStampAt(row, start + 2);
}

/** The switch whose records these are. Most rows decide, since a shifted row of one layout looks like another. */
export function headerlessLayout(rows: readonly Row[]): { name: string; columns: CallColumns } | undefined {
  let best: { name: string; start: number; votes: number } | undefined;
  for (const { name, start } of HEADERLESS) {
    const votes = rows.filter((row) => fitsHeaderless(row, start)).length;
    if (votes > 0 && votes >= (best?.votes ?? 0)) best = { name, start, votes };
  }
  return best && { name: best.name, columns: switchColumns(best.start) };
}

export interface Vendor {
  name: string;
  /** Headers that together mark its export. */
  marks: readonly string[];
  isUtc?: true;
}

/** In each of these, the column of durations is talk time. */
const VENDORS: readonly Vendor[] = [
  { name: "Cisco CUCM", marks: ["callingpartynumber", "datetimeconnect"], isUtc: true },
  { name: "Bandwidth", marks: ["callstartdatetime", "callsource", "calldestination"], isUtc: true },
  { name: "Telnyx", marks: ["callduration", "billabletime"] },
];

export function vendorOf(header: Row): Vendor | undefined {
  const keys = header.map((cell) => nameKey(String(cell)));
  return VENDORS.find(({ marks }) => marks.every((mark) => keys.includes(mark)));
}
