import { badInput } from "../values/errors";
import { type Call, DECLINED, EMPTY_DURATION, TALK_ONLY } from "./call";
import type { RecordCells } from "./cells";
import { elapsed, type Fault, type Sample } from "./columns";
import { DurationColumns, SLACK_MS } from "./duration-columns";
import type { DateReader } from "./fields/date-reader";
import type { CallSettings } from "./options";
import { StampColumns } from "./stamp-columns";

type Reading = number | null | Fault;

const NEVER_ANSWERED = /^\s*(?:no[ _-]?answer|not[ _-]?answered|unanswered|missed|busy|no?|false)\s*$/i;

function timed(call: Call, began: number, talk: number, seizure: number | undefined): undefined {
  call.began = began;
  call.talk = talk;
  call.seizure = seizure === undefined || seizure < talk ? talk : seizure;
  if (seizure === undefined) call.flags |= TALK_ONLY;
}

/** Works out when a call began, and its talk and seizure time, from whichever durations and stamps a layout has. */
export class TimingReader {
  readonly stamps: StampColumns;
  readonly lengths: DurationColumns;
  /** A row that ends before this column has lost its duration. */
  readonly lastNeeded: number;
  private readonly status: number | undefined;
  private readonly isSeizureWanted: boolean;

  constructor(sample: Sample, settings: CallSettings, dates: DateReader) {
    this.stamps = new StampColumns(sample, settings, dates);
    this.lengths = new DurationColumns(sample, settings, this.stamps);
    const { talk, duration, seizure } = this.lengths;
    this.lastNeeded = (talk ?? duration ?? seizure ?? this.stamps.end)?.index ?? 0;
    this.status = sample.layout.columns.status;
    this.isSeizureWanted = settings.measure === "seizure";
  }

  requireTalkTime(): void {
    const { talk, duration, seizure, ring } = this.lengths;
    if (this.isSeizureWanted || talk || duration || (this.stamps.answer && this.stamps.end) || (seizure && ring))
      return;
    const advice = "Use the measure seizure or, if the start is the answer, name that column Answer.";
    throw badInput(`The call records show when each attempt began and ended, and no talk time. ${advice}`, "measure");
  }

  /** Sets the call's times and adds to its flags. `isUnanswered`: the type of record says so, whatever its cells hold. */
  read(cells: RecordCells, call: Call, isUnanswered: boolean): Fault | undefined {
    const { stamps, lengths } = this;
    const zone = stamps.zoneOf(cells);
    const start = stamps.start?.read(cells, zone, undefined, stamps.date) ?? null;
    if (typeof start === "string") return start;
    const stated = isUnanswered ? 0 : ((lengths.talk ?? lengths.duration)?.read(cells) ?? null);
    if (typeof stated === "string") return stated;
    if (stated && this.status !== undefined && NEVER_ANSWERED.test(String(cells.cell(this.status))))
      call.flags |= DECLINED;
    const total = lengths.seizure?.read(cells) ?? null;
    // With both durations stated, the other stamps add nothing, and are not worth their parsing.
    if (start !== null && lengths.talk && !lengths.isRounded && stated !== null && typeof total === "number") {
      timed(call, start, stated, total);
      return;
    }
    const answer = stamps.answer?.read(cells, zone, start ?? undefined, stamps.date) ?? null;
    const from = typeof answer === "number" ? answer : start;
    const end = stamps.end?.read(cells, zone, from ?? undefined, stamps.date) ?? null;
    // Without a header, an empty start is the sign of shifted columns.
    const began =
      start ?? (stamps.start && !stamps.isHeaded ? null : (answer ?? end ?? stamps.date?.read(cells, zone)));
    if (!began && !stamps.start && stamps.answer && stated === 0) {
      timed(call, NaN, 0, undefined);
      return;
    }
    if (typeof began !== "number") return began ?? "The record has no start time.";

    const attempt = stamps.start?.hasTimes ? start : null;
    const whole = total ?? (attempt !== null && typeof end === "number" ? elapsed(attempt, end, "start") : null);
    const exact =
      lengths.isRounded && stated && from !== null && typeof end === "number" && end >= from ? end - from : null;
    const read = this.talkOf(cells, stated, answer, end, whole, call);
    if (typeof read === "string") return read;
    const talk = exact === null ? read : Math.min(read, exact);
    // A start that a rounded duration runs from is the answer.
    if (exact !== null && !stamps.answer && total === null) {
      timed(call, began, talk, undefined);
      return;
    }
    const ringing =
      lengths.ring?.read(cells) ?? (attempt !== null && typeof answer === "number" ? answer - attempt : null);
    const seizure =
      whole ?? (typeof ringing === "number" ? ringing + talk : talk === stated || exact !== null ? ringing : stated);
    if (typeof seizure === "string" && this.isSeizureWanted) return seizure;
    if (stated === null && talk === 0 && (lengths.talk ?? lengths.duration) && !stamps.answer)
      call.flags |= EMPTY_DURATION;
    timed(call, began, talk, typeof seizure === "number" ? seizure : undefined);
  }

  private talkOf(
    cells: RecordCells,
    stated: number | null,
    answer: Reading,
    end: Reading,
    whole: Reading,
    { flags }: Call,
  ): number | Fault {
    if (stated !== null && (this.lengths.talk || stated === 0)) return stated;
    if (typeof answer === "string") return answer;
    if (stated === null) {
      if (answer === null) return this.stamps.answer ? 0 : this.afterRinging(cells, whole);
      return typeof end === "number"
        ? elapsed(answer, end, "answer")
        : (end ?? "The call was answered and has no end.");
    }
    // What is left is a plain duration, which may or may not take in the ringing.
    if (this.stamps.answer ? answer === null : flags & DECLINED) return 0;
    if (answer === null || typeof end !== "number" || end < answer) return stated;
    return stated > end - answer + SLACK_MS || stated === whole ? end - answer : stated;
  }

  private afterRinging(cells: RecordCells, whole: Reading): number | Fault {
    if (this.lengths.talk ?? this.lengths.duration) return 0;
    const ringing = this.lengths.ring?.read(cells) ?? null;
    if (typeof whole !== "number" || ringing === null) return typeof whole === "string" ? whole : 0;
    return typeof ringing === "string" ? ringing : Math.max(0, whole - ringing);
  }
}
