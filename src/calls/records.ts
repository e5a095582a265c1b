import { usualWidth } from "../files/usual-width";
import { isBlank, quote, type Row } from "../values/cell";
import { ANSWERS, type Call, ENDS, EVENT, PAIRED, TALK_ONLY } from "./call";
import { RecordCells } from "./cells";
import type { CallColumns } from "./column-names";
import { type Fault, labelOf, type Sample } from "./columns";
import { eventReader, type EventRole } from "./events";
import type { DateReader } from "./fields/date-reader";
import { isStampAt } from "./fields/stamps";
import type { RecordTraits } from "./layouts/vendor";
import type { CallSettings } from "./options";
import { PartyReader } from "./parties";
import type { Fingerprint } from "./repeats";
import { TimingReader } from "./timing";
import type { ReadingNote } from "./totals";

const SHIFTED = "The columns are shifted, as by a comma in a name that has no quotes around it.";
const EVENT_FLAGS = { attempt: EVENT, answer: EVENT | ANSWERS, end: EVENT | ENDS };
/** A column with fewer than one value in so many rows holds accounts or trunks, whatever its name. */
const MOST_ROWS_OF_ID = 50;

function filledWidth(row: Row): number {
  let width = row.length;
  while (width > 0 && isBlank(row[width - 1])) width--;
  return width;
}

/** Reads the records that have one set of columns. */
export class RecordReader {
  readonly notes: ReadingNote[];
  private readonly timing: TimingReader;
  private readonly parties: PartyReader;
  private readonly roleOf: ((cells: RecordCells) => EventRole | undefined) | undefined;
  /** The event whose rows state their call's duration. Where there is none, the time between events counts. */
  private readonly wholeRole: EventRole | undefined;
  private readonly columns: CallColumns;
  private readonly id: number | undefined;
  private readonly link: number | undefined;
  /** Bare dates cannot show which rows overlap. */
  private readonly canJoin: boolean;
  private readonly usualFilled: number;
  private readonly width: number;
  private readonly length: number;

  /** `isUnanswered`: no record of this type has any talk time. */
  constructor(
    private readonly sample: Sample,
    settings: CallSettings,
    dates: DateReader,
    isUnanswered = false,
  ) {
    const { layout, rows } = sample;
    const { header, columns } = layout;
    this.columns = columns;
    this.parties = new PartyReader(sample, settings);
    this.timing = new TimingReader(sample, settings, dates);
    const { stamps, lengths } = this.timing;
    this.notes = [...stamps.notes, ...lengths.notes, ...this.parties.notes];
    this.roleOf = eventReader(sample.layout.columns, sample.rows);
    const stating = rows
      .map((row) => new RecordCells(row))
      .filter((cells) => {
        return (
          this.roleOf &&
          (Number((lengths.talk ?? lengths.duration)?.read(cells)) > 0 || dates.preview(() => stamps.spanOf(cells)) > 0)
        );
      });
    this.wholeRole = (["end", "answer"] as const).find((role) =>
      stating.some((cells) => this.roleOf?.(cells) === role),
    );
    if (!isUnanswered && (!this.roleOf || this.wholeRole)) this.timing.requireTalkTime();
    const identifier = (index: number | undefined): number | undefined => {
      if (index === undefined) return undefined;
      const ids = rows.filter((row) => new RecordCells(row).hasId(index)).map((row) => row[index]);
      return new Set(ids).size * MOST_ROWS_OF_ID >= ids.length ? index : undefined;
    };
    [this.id, this.link] = [identifier(columns.id), identifier(columns.leg ?? columns.call)];
    this.canJoin = !!(stamps.start ?? stamps.answer ?? stamps.end)?.hasTimes;
    this.usualFilled = usualWidth(rows.map(filledWidth));
    this.width = header.length > 0 ? Math.max(filledWidth(header), this.usualFilled) : Infinity;
    this.length = Math.max(header.length, usualWidth(rows.map((row) => row.length)));
  }

  /** Fills in the call and its fingerprint. Null for a row that states no call. */
  read(cells: RecordCells, type: RecordTraits | undefined, call: Call, print: Fingerprint): Fault | null | undefined {
    const { length } = cells;
    if (length > this.width && this.isShifted(cells.all())) return SHIFTED;
    call.flags = 0;
    const fault = this.roleOf
      ? this.readEvent(cells, call, this.roleOf(cells))
      : this.readTiming(cells, call, !!type?.isUnanswered);
    if (fault !== undefined) return fault;
    const directionFault = this.parties.read(cells, call, type);
    if (directionFault) return directionFault;
    this.identify(cells, call, print);
    return undefined;
  }

  private readTiming(cells: RecordCells, call: Call, isUnanswered: boolean): Fault | undefined {
    const { length } = cells;
    // In a text file, a short row was cut off. In a sheet, its last cells are empty.
    if (length <= this.timing.lastNeeded && this.sample.delimiter && !this.roleOf)
      return "The row is cut short, before its duration.";
    const fault = this.timing.read(cells, call, isUnanswered);
    const { start } = this.columns;
    return fault && start !== undefined && length > this.length && !isStampAt(cells.all(), start) ? SHIFTED : fault;
  }

  private readEvent(cells: RecordCells, call: Call, role: EventRole | undefined): Fault | null | undefined {
    if (!role)
      return `${labelOf(this.sample.layout, "event")} ${quote(cells.cell(this.columns.event ?? -1))} is no event that is known.`;
    if (role === "other" || (this.wholeRole && role !== this.wholeRole && role !== "attempt")) return null;
    const fault = this.readTiming(cells, call, role !== this.wholeRole);
    if (fault) return fault;
    const { start, answer, end } = this.timing.stamps;
    if (!this.wholeRole) {
      call.flags |= EVENT_FLAGS[role] | TALK_ONLY;
      call.seizure = 0;
    } else if (
      role === "end" &&
      [start, answer, end].filter(Boolean).length === 1 &&
      "start" in this.columns &&
      !/start|begin|setup/i.test(labelOf(this.sample.layout, "start"))
    ) {
      // The one stamp of an end event is the end.
      call.began -= call.seizure;
    }
    return Number.isNaN(call.began) ? "The record has no time." : undefined;
  }

  /** With an identifier, that and what was read make two records the same. Without one, every cell must be. */
  private identify(cells: RecordCells, call: Call, print: Fingerprint): void {
    const otherKey = this.keyOf(cells, this.link, print);
    const key = this.keyOf(cells, this.id, print);
    const canJoin = this.canJoin && !Number.isNaN(call.began);
    const isPaired = this.columns.leg !== undefined;
    if (isPaired) call.flags |= PAIRED;
    // Beside a call's identifier, an event's own is a mere serial number.
    call.key = canJoin && !(otherKey && call.flags & EVENT) ? key : 0;
    call.otherKey = canJoin ? otherKey : 0;
    if (key) {
      print.add(call.began | 0);
      print.add(call.talk);
      print.add(call.seizure);
      print.add(call.calling | 0);
      print.add(call.called | 0);
      print.add(call.flags);
    } else {
      print.reset();
      for (let index = 0; index < cells.length; index++) cells.stir(index, index, print);
    }
  }

  private keyOf(cells: RecordCells, index: number | undefined, print: Fingerprint): number {
    if (index === undefined || !cells.hasId(index)) return 0;
    print.reset();
    cells.stir(index, 0, print);
    return print.key();
  }

  /** A shift may push only an empty cell off the end. Then a name's second part has a cell of its own. */
  private isShifted(row: Row): boolean {
    if (filledWidth(row) > this.width) return true;
    const isName = (index = -1): boolean => /^\D+$/.test(String(row[index] ?? ""));
    const last = row[this.width - 1];
    const hasSplitName = (): boolean => !String(last).startsWith(" ") && /\p{L}\n \p{L}/u.test(row.join("\n"));
    if (!isBlank(last) && hasSplitName()) return true;
    const fillsSpare = !isBlank(last) && this.usualFilled < this.width;
    return row.length > this.length && (fillsSpare || isName(this.columns.calling) || isName(this.columns.called));
  }
}
