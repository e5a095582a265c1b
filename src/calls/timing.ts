import { quote, type Row } from "../values/cell";
import { badInput } from "../values/errors";
import { DurationColumn, elapsed, type Fault, labelOf, type Sample, StampColumn } from "./columns";
import { DateReader } from "../tables/date-reader";
import { type CallField, wordsOf } from "./column-names";
import type { CallSettings } from "./options";

/** When a call began and how long it lasted, in milliseconds. */
export interface Timing {
  /** Undefined for an unanswered call in records whose only stamp is the answer. */
  began: number | undefined;
  talk: number;
  /** Undefined where the record holds only talk time. */
  seizure: number | undefined;
  /** The duration was left empty. */
  isEmpty: boolean;
}

type Reading = number | null | Fault;

const UNDATED: Timing = { began: undefined, talk: 0, seizure: undefined, isEmpty: false };
const NEVER_ANSWERED = /^\s*(?:no[ _-]?answer|not[ _-]?answered|unanswered|missed|busy|no?|false)\s*$/i;
/** Switches cut each stamp and duration to the second by itself. */
const SLACK_MS = 1_000;

/** "Billable seconds" is talk time on a switch, and a rounded figure on a carrier's report, where it exceeds the duration. */
function isRoundedUp(talk: DurationColumn, duration: DurationColumn | undefined, { layout, rows }: Sample): boolean {
  if (!duration || !wordsOf(layout.header[talk.index]).includes("billable")) return false;
  return rows.some((row) => Number(talk.read(row)) > Number(duration.read(row) ?? NaN) + SLACK_MS);
}

/** Works out talk and seizure time from whichever durations and stamps a layout has. */
export class TimingReader {
  private readonly dates: DateReader;
  private readonly date: StampColumn | undefined;
  private readonly start: StampColumn | undefined;
  private readonly answer: StampColumn | undefined;
  private readonly end: StampColumn | undefined;
  private readonly talk: DurationColumn | undefined;
  private readonly duration: DurationColumn | undefined;
  private readonly seizure: DurationColumn | undefined;
  private readonly ring: DurationColumn | undefined;
  /** The carrier's own figure, which stands in for a duration and may be rounded up. */
  private readonly isBilledTime: boolean;

  constructor(
    private readonly sample: Sample,
    private readonly settings: CallSettings,
  ) {
    const { columns, header } = sample.layout;
    this.dates = new DateReader(sample.isEuropean);
    const stamps = (field: CallField): StampColumn | undefined => {
      const index = columns[field];
      return index === undefined ? undefined : new StampColumn(index, field, sample, this.dates, settings.zone);
    };
    const lengths = (field: CallField): DurationColumn | undefined => {
      const index = columns[field];
      return index === undefined ? undefined : new DurationColumn(index, field, sample);
    };
    [this.date, this.answer, this.end] = [stamps("date"), stamps("answer"), stamps("end")];
    this.start = stamps("start") ?? (this.date?.hasTimes || !this.answer ? this.date : undefined);
    const talk = lengths("talk") ?? lengths("minutes");
    this.talk = talk && isRoundedUp(talk, lengths("duration"), sample) ? undefined : talk;
    this.isBilledTime = /bill|rated|charge/.test(wordsOf(header[columns.duration ?? -1]));
    const hasBetter = this.talk ?? (this.answer && this.end);
    this.duration = this.isBilledTime && hasBetter ? undefined : lengths("duration");
    // Beside talk time, a plain duration is the whole attempt. Alone, a total is no more than a plain duration.
    this.seizure = lengths("seizure") ?? (this.talk && this.duration);
    if (!hasBetter && /total/.test(wordsOf(header[columns.seizure ?? -1])) && !this.duration) {
      [this.duration, this.seizure] = [this.seizure, undefined];
    }
    this.ring = lengths("ring");
    if (settings.measure === "talk" && !hasBetter && !this.duration && !(this.seizure && this.ring)) {
      const advice = "Use the measure seizure or, if the start is the answer, name that column Answer.";
      throw badInput(`The call records show when each attempt began and ended, and no talk time. ${advice}`);
    }
  }

  /** A row that ends before this column has lost its duration. */
  get lastNeeded(): number {
    return (this.talk ?? this.duration ?? this.seizure ?? this.end)?.index ?? 0;
  }

  read(row: Row): Timing | Fault {
    const start = this.start?.read(row, undefined, this.date) ?? null;
    if (typeof start === "string") return start;
    const stated = (this.talk ?? this.duration)?.read(row) ?? null;
    if (typeof stated === "string") return stated;
    const total = this.seizure?.read(row) ?? null;
    // With both durations stated, the other stamps add nothing, and are not worth their parsing.
    if (start !== null && this.talk && stated !== null && typeof total === "number") {
      return { began: start, talk: stated, seizure: Math.max(total, stated), isEmpty: false };
    }
    const answer = this.answer?.read(row, start ?? undefined, this.date) ?? null;
    const end = this.end?.read(row, (typeof answer === "number" ? answer : start) ?? undefined, this.date) ?? null;
    // Without a header, an empty start is the sign of shifted columns.
    const began = start ?? (this.sample.layout.header.length > 0 ? (answer ?? end ?? this.date?.read(row)) : null);
    if (!began && !this.start && this.answer && stated === 0) return UNDATED;
    if (typeof began !== "number") return began ?? "The record has no start time.";

    const attempt = this.start?.hasTimes ? start : null;
    const whole = total ?? (attempt !== null && typeof end === "number" ? elapsed(attempt, end, "start") : null);
    const talk = this.talkOf(row, stated, answer, end, whole);
    if (typeof talk === "string") return talk;
    const ringing = this.ring?.read(row) ?? (attempt !== null && typeof answer === "number" ? answer - attempt : null);
    const seizure = whole ?? (typeof ringing === "number" ? ringing + talk : talk === stated ? ringing : stated);
    if (typeof seizure === "string" && this.settings.measure === "seizure") return seizure;
    const isEmpty = stated === null && talk === 0 && !!(this.talk ?? this.duration) && !this.answer;
    return { began, talk, seizure: typeof seizure === "number" ? Math.max(seizure, talk) : undefined, isEmpty };
  }

  private talkOf(row: Row, stated: number | null, answer: Reading, end: Reading, whole: Reading): number | Fault {
    if (stated !== null && (this.talk || stated === 0)) return stated;
    if (typeof answer === "string") return answer;
    if (stated === null) {
      if (answer === null) return this.answer ? 0 : this.afterRinging(row, whole);
      return typeof end === "number"
        ? elapsed(answer, end, "answer")
        : (end ?? "The call was answered and has no end.");
    }
    // What is left is a plain duration, which may or may not take in the ringing.
    const status = row[this.sample.layout.columns.status ?? -1];
    if (this.answer ? answer === null : status !== undefined && NEVER_ANSWERED.test(String(status))) return 0;
    if (answer === null || typeof end !== "number" || end < answer) return stated;
    return stated > end - answer + SLACK_MS || stated === whole ? end - answer : stated;
  }

  private afterRinging(row: Row, whole: Reading): number | Fault {
    if (this.talk ?? this.duration) return 0;
    const ringing = this.ring?.read(row) ?? null;
    if (typeof whole !== "number" || ringing === null) return typeof whole === "string" ? whole : 0;
    return typeof ringing === "string" ? ringing : Math.max(0, whole - ringing);
  }

  /** After the last record: what the user should know about how the times were read. */
  conclude(): string[] {
    const { layout } = this.sample;
    const zoneColumn = layout.header.find((cell) => /^(?:time ?zone|tz)$/.test(wordsOf(cell)));
    const label = labelOf(layout, this.talk ? "talk" : "duration");
    return [
      this.dates.conclude(),
      zoneColumn !== undefined &&
        `The column ${quote(zoneColumn)} was not read. To move stamps from another zone, end their header with it: Start (UTC).`,
      this.isBilledTime && this.duration && `${label} is the only duration, and carriers often round it up by call.`,
      (this.talk ?? this.duration)?.isUnitAssumed &&
        `${label} has decimals and names no unit, and was read as seconds. If it holds minutes, name it Minutes.`,
    ].filter((note) => typeof note === "string");
  }
}
