// What the workbook keeps of the Bills screen beside the register: the minimum, the notes, and which sheets are ours.
import { badInput } from "../../values/errors";
import type { Cents } from "../../values/money";
import type { Workbook } from "../../workbook/workbook";

const KEY = "ratebook.bills";
const VERSION = 1;
/** Excel sends every setting with each save, so the oldest notes and sheets are let go. */
const MOST_KEPT = 500;

/** A results sheet, with digests of what was to be written and of what its cells then held. */
export type SheetMark = Record<"name" | "content" | "cells", string>;

export interface Stored {
  minimum: Cents;
  /** By the key of a finding or a bill. */
  notes: Readonly<Record<string, string>>;
  /** By the key of a bill. */
  sheets: Readonly<Record<string, SheetMark>>;
}

export const NOTHING_STORED: Stored = { minimum: 0, notes: {}, sheets: {} };

const fieldsOf = (value: unknown): Record<string, unknown> =>
  typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
const isText = (value: unknown): value is string => typeof value === "string";
const isMark = (value: unknown): value is SheetMark =>
  ["name", "content", "cells"].every((key) => isText(fieldsOf(value)[key]));

function those<T>(value: unknown, isSound: (each: unknown) => each is T): Record<string, T> {
  const entries = Object.entries(fieldsOf(value)).filter((entry): entry is [string, T] => isSound(entry[1]));
  return Object.fromEntries(entries.slice(-MOST_KEPT));
}

function storedIn({ version, minimum, notes, sheets }: Record<string, unknown>): Stored {
  if (version !== VERSION) return NOTHING_STORED;
  const isCents = typeof minimum === "number" && Number.isSafeInteger(minimum) && minimum > 0;
  return { minimum: isCents ? minimum : 0, notes: those(notes, isText), sheets: those(sheets, isMark) };
}

export async function readStored(workbook: Workbook): Promise<Stored> {
  return storedIn(fieldsOf(await workbook.readSetting(KEY)));
}

/** Keys that this release does not know are carried along, and another version's setting is left alone. */
export async function changeStored(workbook: Workbook, change: (stored: Stored) => Partial<Stored>): Promise<void> {
  const fields = fieldsOf((await workbook.readSetting(KEY)) ?? { version: VERSION });
  if (fields.version !== VERSION)
    throw badInput("This workbook's settings come from another release of Ratebook, and were left alone.");
  const stored = storedIn(fields);
  await workbook.writeSetting(KEY, { ...fields, ...stored, ...change(stored) });
}

/** A note with no text is removed. */
export function withNotes(notes: Stored["notes"], changes: Stored["notes"]): Stored["notes"] {
  return Object.fromEntries(Object.entries({ ...notes, ...changes }).filter(([, text]) => text.trim() !== ""));
}
