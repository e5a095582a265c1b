import { detach } from "../files/read/detach";
import { UNIX_EPOCH } from "../values/calendar";
import type { Row } from "../values/cell";
import { countOf } from "../values/names";
import type { CallSettings } from "./options";
import type { Call } from "./records";
import { SeenRecords } from "./repeats";
import { MS_IN_DAY } from "./fields/time-zones";
import {
  CALL_TRAFFIC,
  type CallTotals,
  type DayUsage,
  groupsOf,
  JURISDICTIONS,
  type LayoutReport,
  type Rejection,
} from "./totals";

const MOST_REJECTIONS_LISTED = 100_000;

/** Records that share a caveat. */
class Caveat {
  count = 0;
  private firstRow = 0;

  constructor(private readonly text: string) {}

  add(row: number): void {
    if (this.count++ === 0) this.firstRow = row;
  }

  notes(): string[] {
    return this.count ? [`${countOf(this.count, "record")}, from row ${this.firstRow}: ${this.text}`] : [];
  }
}

/** The running totals over every sheet of the records. */
export class CallCounter {
  readonly layouts: LayoutReport[] = [];
  readonly notes = new Set<string>();
  private readonly seen = new SeenRecords();
  /** The calls, and their rows' numbers, that wait to hear whether they are repeats. */
  private readonly waiting = { calls: [] as Call[], rows: [] as number[] };
  private repeated = 0;
  private rejected = 0;
  private readonly rejections: Rejection[] = [];
  private readonly usage = new Map<number, DayUsage>();
  private readonly rounded = new Caveat(
    "a spreadsheet rounded a number (as in 3.05E+09), so the jurisdiction is unknown. Export the numbers again as text.",
  );
  private readonly empty = new Caveat("the duration is empty, so the call counts as unanswered.");
  private readonly undated = new Caveat("the call was not answered and has no time, so no month counts its attempt.");
  private readonly talkOnly = new Caveat("only talk time is on record, so the seizure time is a lower bound.");

  constructor(readonly settings: CallSettings) {}

  /** `identity` holds the columns by which its record is told from others, or is undefined for all. */
  add(call: Call, row: number, record: Row, identity: readonly number[] | undefined): void {
    this.waiting.calls.push(call);
    this.waiting.rows.push(row);
    this.seen.queue(record, identity);
    if (this.seen.isFull) this.settle();
  }

  private settle(): void {
    const repeats = this.seen.settle();
    const rows = this.waiting.rows.splice(0);
    this.waiting.calls.splice(0).forEach((call, at) => {
      if (repeats[at]) this.repeated++;
      else this.count(call, rows[at] ?? 0);
    });
  }

  private count({ timing, traffic, jurisdiction, hasRoundedNumber }: Call, row: number): void {
    const { began, talk, seizure = talk } = timing;
    if (began === undefined) {
      this.undated.add(row);
      return;
    }
    const day = Math.floor((began + this.settings.zone.offsetAt(began)) / MS_IN_DAY) + UNIX_EPOCH;
    const kind = CALL_TRAFFIC.indexOf(traffic) * JURISDICTIONS.length + JURISDICTIONS.indexOf(jurisdiction);
    const key = day * CALL_TRAFFIC.length * JURISDICTIONS.length + kind;
    let used = this.usage.get(key);
    if (!used) {
      const none = { calls: 0, ms: 0 };
      used = { day, traffic, jurisdiction, attempts: 0, talkOnly: 0, talk: { ...none }, seizure: { ...none } };
      this.usage.set(key, used);
    }
    used.attempts++;
    used.talk.calls += Math.sign(talk);
    used.talk.ms += talk;
    used.seizure.calls += Math.sign(seizure);
    used.seizure.ms += seizure;
    if (timing.seizure === undefined) {
      used.talkOnly++;
      this.talkOnly.add(row);
    }
    if (timing.isEmpty) this.empty.add(row);
    if (hasRoundedNumber) this.rounded.add(row);
  }

  reject({ reason, ...place }: Rejection): void {
    if (++this.rejected > MOST_REJECTIONS_LISTED) return;
    this.rejections.push({ ...place, reason: detach(reason) });
  }

  totals(): CallTotals {
    this.settle();
    const { state, zone, measure } = this.settings;
    const { repeated, rejected, rejections, layouts } = this;
    const usage = [...this.usage].sort(([one], [other]) => one - other).map(([, used]) => used);
    const groups = groupsOf(usage, measure);
    const attempts = usage.reduce((total, used) => total + used.attempts, this.undated.count);
    const counted = groups.reduce((total, { calls }) => total + calls, 0);
    const lowerBound = measure === "seizure" && this.talkOnly.count > 0;
    const caveats = [this.rounded, this.empty, this.undated, ...(lowerBound ? [this.talkOnly] : [])];
    return {
      state,
      timeZone: zone.name,
      measure,
      groups,
      records: attempts + repeated + rejected,
      counted,
      unanswered: attempts - counted,
      repeated,
      rejected,
      rejections,
      roundedNumbers: this.rounded.count,
      lowerBound,
      notes: [...caveats.flatMap((caveat) => caveat.notes()), ...this.notes],
      layouts,
      usage,
    };
  }
}
