import { type Day, formatDay } from "../values/calendar";
import type { State } from "../values/states";
import { MS_IN_MINUTE } from "./fields/durations";
import type { CallField } from "./column-names";
import type { Measure, ReadingOption } from "./options";

/** Both lists are in the order of the groups. */
export const CALL_TRAFFIC = ["8yy", "originating", "terminating"] as const;
export const JURISDICTIONS = ["international", "interstate", "intrastate", "other state", "unknown"] as const;
export type CallTraffic = (typeof CALL_TRAFFIC)[number];
export type CallJurisdiction = (typeof JURISDICTIONS)[number];

/** What becomes of a record. Each is a count in the totals. */
export const RECORD_OUTCOMES = ["counted", "unanswered", "repeated", "rejected"] as const;

export interface CallGroup {
  /** "2024-03". */
  month: string;
  traffic: CallTraffic;
  jurisdiction: CallJurisdiction;
  calls: number;
  seconds: number;
  /** The seconds, rounded up once. */
  minutes: number;
}

/** A day's calls of one kind, in both measures, so that any billing period and any tariff can be compared. */
export interface DayUsage {
  day: Day;
  traffic: CallTraffic;
  jurisdiction: CallJurisdiction;
  /** Answered or not. Repeats are left out. */
  attempts: number;
  /** The attempts whose seizure time is not on record, and for which talk time stands in. */
  talkOnly: number;
  talk: { calls: number; ms: number };
  seizure: { calls: number; ms: number };
}

/** Where some records came from. */
export interface RecordsPlace {
  /** Only where there are several files, or an archive. */
  file?: string;
  /** Only in a workbook. */
  sheet?: string;
}

export interface Rejection extends RecordsPlace {
  /** As a spreadsheet numbers it. */
  row: number;
  reason: string;
}

/** How a sheet was read, for the user to check and correct. */
export interface LayoutReport extends RecordsPlace {
  name: string;
  headerRow: number | null;
  /** Each column's number from 1, and its header if it has one. */
  columns: { field: CallField; column: number; header: string | null }[];
}

/** A note on how the records were read. With an option, it is a doubt that the option settles. */
export interface ReadingNote {
  text: string;
  option?: ReadingOption;
}

export interface CallTotals {
  state: State;
  timeZone: string;
  measure: Measure;
  groups: CallGroup[];
  /** Always counted + unanswered + repeated + rejected. */
  records: number;
  /** The calls in the groups. */
  counted: number;
  /** Records with no time in this measure. Under seizure, an unanswered call that rang is counted. */
  unanswered: number;
  /** Records that are the same as an earlier one, or are further rows of a call that is counted already. */
  repeated: number;
  /** The further rows among those: other legs, rung agents, end events. */
  joined: number;
  /** Rows of a type that states no call of its own, such as a start record. They are not among the records. */
  passedOver: number;
  rejected: number;
  /** The first 100,000. */
  rejections: Rejection[];
  /** Records with a number that a spreadsheet rounded. Their jurisdiction is unknown. */
  roundedNumbers: number;
  /** Seizure time was asked for, and some records hold only talk time. */
  lowerBound: boolean;
  notes: string[];
  /** The notes that an option would settle. */
  doubts: Required<ReadingNote>[];
  layouts: LayoutReport[];
  /** By day, then in the order of the groups. */
  usage: DayUsage[];
}

export function monthOf(day: Day): string {
  return formatDay(day).slice(0, 7);
}

export function wholeMinutes(ms: number): number {
  const part = ms % MS_IN_MINUTE;
  return (ms - part) / MS_IN_MINUTE + (part > 0 ? 1 : 0);
}

/** Time adds up by month, traffic and jurisdiction, and each total rounds up once. */
export function groupsOf(usage: readonly DayUsage[], measure: Measure): CallGroup[] {
  const sums = new Map<string, { first: DayUsage; calls: number; ms: number }>();
  for (const used of usage) {
    const key = `${monthOf(used.day)} ${used.traffic} ${used.jurisdiction}`;
    const sum = sums.get(key) ?? { first: used, calls: 0, ms: 0 };
    sum.calls += used[measure].calls;
    sum.ms += used[measure].ms;
    if (sum.calls > 0) sums.set(key, sum);
  }
  return [...sums]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, { first, calls, ms }]) => {
      const { day, traffic, jurisdiction } = first;
      return { month: monthOf(day), traffic, jurisdiction, calls, seconds: ms / 1_000, minutes: wholeMinutes(ms) };
    });
}
