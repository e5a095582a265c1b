import { detach } from "../files/read/detach";
import { UNIX_EPOCH } from "../values/calendar";
import { badInput } from "../values/errors";
import { countOf } from "../values/names";
import { Call, type CallBatch, EMPTY_DURATION, EVENT, KIND, ROUNDED_NUMBER, TALK_ONLY, UNPLACED } from "./call";
import { MS_IN_DAY, MS_IN_HOUR } from "./fields/time-zones";
import type { Sought } from "./layout";
import { LegFinder } from "./legs";
import { oneCall } from "./one-call";
import type { CallSettings } from "./options";
import { SeenRecords } from "./repeats";
import {
  CALL_TRAFFIC,
  type CallTotals,
  type DayUsage,
  groupsOf,
  JURISDICTIONS,
  type LayoutReport,
  type ReadingNote,
  type RecordsPlace,
  type Rejection,
} from "./totals";

const MOST_REJECTIONS_LISTED = 100_000;
const FETCH_ROWS = 128;
const LONG_CALL_HOURS = 6;
/** A row's number over all the sheets is its sheet's index times this, plus its own. */
const SHEET_ROWS = 2 ** 30;

/** Records that share a caveat. */
class Caveat {
  count = 0;
  firstRow = Infinity;

  constructor(readonly text: string) {}

  add(row: number): void {
    this.count++;
    if (row < this.firstRow) this.firstRow = row;
  }
}

/** The running totals over every sheet of the records. It takes them in order, however many threads read them. */
export class CallCounter {
  readonly layouts: LayoutReport[] = [];
  private readonly notes = new Map<string, ReadingNote>();
  private readonly places: RecordsPlace[] = [];
  private readonly seen = new SeenRecords();
  private legs: LegFinder | undefined;
  private repeated = 0;
  private rejected = 0;
  private passedOver = 0;
  private readonly rejections: Pick<Rejection, "row" | "reason">[] = [];
  /** By day and then by kind. */
  private readonly usage = new Map<number, (DayUsage | undefined)[]>();
  private latest: { day: number; kinds: (DayUsage | undefined)[] } = { day: 0, kinds: [] };
  private readonly rounded = new Caveat(
    "a spreadsheet rounded a number (as in 3.05E+09), so the jurisdiction is unknown. Export the numbers again as text.",
  );
  private readonly empty = new Caveat("the duration is empty, so the call counts as unanswered.");
  private readonly undated = new Caveat("the call was not answered and has no time, so no month counts its attempt.");
  private readonly talkOnly = new Caveat("only talk time is on record, so the seizure time is a lower bound.");
  private readonly joined = new Caveat(
    "the row is a further leg or event of a call that counts once, and is among the repeated.",
  );
  private readonly long = new Caveat(
    `the call lasts more than ${LONG_CALL_HOURS} hours. It is counted, but may be a line that never hung up.`,
  );
  private readonly unplaced = new Caveat(
    "a number is missing or an extension. That is most of the calls, so export the numbers as they were sent to the network.",
  );

  constructor(readonly settings: CallSettings & Sought) {}

  note(note: ReadingNote): void {
    this.notes.set(note.text, note);
  }

  /** Begins a sheet, and gives what to add to its rows' numbers. */
  open(place: RecordsPlace): number {
    return (this.places.push(place) - 1) * SHEET_ROWS;
  }

  add(batch: CallBatch, rowsBefore: number): void {
    const repeats = this.seen.repeatsAmong(batch.prints, batch.count);
    const call = new Call();
    this.passedOver += batch.passedOver;
    for (let index = 0; index < batch.count; index++) {
      if (index % FETCH_ROWS === 0) this.legs?.fetch(batch.words, index, Math.min(batch.count, index + FETCH_ROWS));
      call.read(batch.words, index).row += rowsBefore;
      if (repeats[index]) this.repeated++;
      else if (call.key || call.otherKey) (this.legs ??= this.newLegFinder()).add(call);
      else this.countRow(call);
    }
  }

  private newLegFinder(): LegFinder {
    return new LegFinder({ one: (call) => this.countRow(call), several: (rows) => this.countRows(rows) });
  }

  private countRow(call: Call): void {
    if (call.flags & EVENT) this.countRows([call]);
    else this.count(call);
  }

  private countRows(rows: Call[]): void {
    for (const { row } of rows.slice(1)) this.joined.add(row);
    const call = oneCall(rows);
    if (typeof call === "string") this.reject(rows[0]?.row ?? 0, call);
    else this.count(call);
  }

  private usageOf(began: number, kind: number): DayUsage {
    const day = (Math.floor((began + this.settings.zone.offsetAt(began)) / MS_IN_DAY) + UNIX_EPOCH) | 0;
    if (day !== this.latest.day) {
      this.latest = { day, kinds: this.usage.get(day) ?? [] };
      this.usage.set(day, this.latest.kinds);
    }
    return (this.latest.kinds[kind] ??= {
      day,
      traffic: CALL_TRAFFIC[Math.floor(kind / JURISDICTIONS.length)] ?? "8yy",
      jurisdiction: JURISDICTIONS[kind % JURISDICTIONS.length] ?? "unknown",
      attempts: 0,
      talkOnly: 0,
      talk: { calls: 0, ms: 0 },
      seizure: { calls: 0, ms: 0 },
    });
  }

  private count({ began, talk, seizure, flags, row }: Call): void {
    if (Number.isNaN(began)) {
      this.undated.add(row);
      return;
    }
    const used = this.usageOf(began, flags & KIND);
    used.attempts++;
    if (talk > 0) used.talk.calls++;
    used.talk.ms += talk;
    if (seizure > 0) used.seizure.calls++;
    used.seizure.ms += seizure;
    if (flags & TALK_ONLY) {
      used.talkOnly++;
      this.talkOnly.add(row);
    }
    if (flags & EMPTY_DURATION) this.empty.add(row);
    if (flags & ROUNDED_NUMBER) this.rounded.add(row);
    else if (flags & UNPLACED) this.unplaced.add(row);
    if (talk > LONG_CALL_HOURS * MS_IN_HOUR) this.long.add(row);
  }

  reject(row: number, reason: string): void {
    if (++this.rejected <= MOST_REJECTIONS_LISTED) this.rejections.push({ row, reason: detach(reason) });
  }

  private placeOf(row: number): Omit<Rejection, "reason"> {
    return { ...this.places[Math.floor(row / SHEET_ROWS)], row: row % SHEET_ROWS };
  }

  private rowText(overAll: number): string {
    const { file, sheet, row } = this.placeOf(overAll);
    return [`row ${row}`, sheet, file].filter(Boolean).join(" of ");
  }

  totals(): CallTotals {
    this.legs?.finish();
    const { state, zone, measure } = this.settings;
    const { rejected, layouts, passedOver } = this;
    const usage = [...this.usage]
      .sort(([one], [other]) => one - other)
      .flatMap(([, kinds]) => kinds.filter((used) => used !== undefined));
    const groups = groupsOf(usage, measure);
    const attempts = usage.reduce((total, used) => total + used.attempts, this.undated.count);
    const [first] = this.rejections.sort((one, other) => one.row - other.row);
    if (first && attempts === 0) {
      throw badInput(`Every call record was rejected. The first is ${this.rowText(first.row)}: ${first.reason}`);
    }
    const counted = groups.reduce((total, { calls }) => total + calls, 0);
    const repeated = this.repeated + this.joined.count;
    const lowerBound = measure === "seizure" && this.talkOnly.count > 0;
    const isUnplaced = this.unplaced.count * 2 > attempts;
    const caveats = [this.rounded, isUnplaced && this.unplaced, this.long, this.empty, this.undated, this.joined];
    const notes = [...caveats, lowerBound && this.talkOnly].flatMap((caveat) => {
      return caveat && caveat.count
        ? `${countOf(caveat.count, "record")}, from ${this.rowText(caveat.firstRow)}: ${caveat.text}`
        : [];
    });
    if (passedOver > 0) {
      notes.push(
        `${countOf(passedOver, "row")} had a type that states no call to count, such as a start record, a query or an internal call.`,
      );
    }
    return {
      state,
      timeZone: zone.name,
      measure,
      groups,
      records: attempts + repeated + rejected,
      counted,
      unanswered: attempts - counted,
      repeated,
      joined: this.joined.count,
      passedOver,
      rejected,
      rejections: this.rejections.map(({ row, reason }) => ({ ...this.placeOf(row), reason })),
      roundedNumbers: this.rounded.count,
      lowerBound,
      notes: [...notes, ...this.notes.keys()],
      doubts: [...this.notes.values()].flatMap(({ text, option }) => (option ? { text, option } : [])),
      layouts,
      usage,
    };
  }
}
