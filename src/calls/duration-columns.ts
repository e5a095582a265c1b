// A layout's durations, and what its first records show of their unit and their rounding.
import { quote } from "../values/cell";
import { RecordCells } from "./cells";
import { type CallField, wordsOf } from "./column-names";
import { DurationColumn, type Sample } from "./columns";
import { type DurationUnit, MS_IN_MINUTE, MS_IN_UNIT, unitNamedBy } from "./fields/durations";
import { MS_IN_DAY, MS_IN_HOUR } from "./fields/time-zones";
import type { CallSettings } from "./options";
import type { StampColumns } from "./stamp-columns";
import type { ReadingNote } from "./totals";

/** Switches cut each stamp and duration to the second by itself. */
export const SLACK_MS = 1_000;
/** Every usual billing increment is a multiple of this. */
const INCREMENT_MS = 6_000;
/** So many different durations are not all multiples of it by chance. */
const FEWEST_TO_TELL = 8;
const UNITS = Object.keys(MS_IN_UNIT) as DurationUnit[];

/** An answered record, with the time between its stamps. */
interface Timed {
  cells: RecordCells;
  span: number;
}

function median(values: number[]): number {
  return values.sort((one, other) => one - other)[values.length >> 1] ?? NaN;
}

export class DurationColumns {
  readonly talk: DurationColumn | undefined;
  /** A plain duration, which may or may not take in the ringing. */
  readonly duration: DurationColumn | undefined;
  readonly seizure: DurationColumn | undefined;
  readonly ring: DurationColumn | undefined;
  /** The stated talk time was rounded up for billing, so the stamps outrank it. */
  isRounded: boolean;
  readonly notes: ReadingNote[] = [];

  constructor(
    private readonly sample: Sample,
    private readonly settings: CallSettings,
    private readonly stamps: StampColumns,
  ) {
    const { columns, labels, vendor } = sample.layout;
    const records = sample.rows.map((row) => new RecordCells(row));
    const words = (field: CallField): string => wordsOf(labels[columns[field] ?? -1]);
    const column = (field: CallField): DurationColumn | undefined => {
      const index = columns[field];
      return index === undefined ? undefined : new DurationColumn(index, sample, this.unitOf(field));
    };
    const [talk, duration] = [column("talk") ?? column("minutes"), column("duration")];
    // "Billable seconds" is talk time on a switch, and a rounded figure on a carrier's report, where it exceeds the duration.
    const exceeds = (cells: RecordCells): boolean =>
      Number(talk?.read(cells)) > Number(duration?.read(cells) ?? NaN) + SLACK_MS;
    this.talk = words("talk").includes("billable") && records.some(exceeds) ? undefined : talk;
    const isBilledTime = /bill|rated|charge/.test(words("duration"));
    const hasBetter = this.talk ?? (stamps.answer && stamps.end);
    this.duration = isBilledTime && hasBetter ? undefined : duration;
    // Beside talk time, a plain duration is the whole attempt. Alone, a total is no more than a plain duration.
    this.seizure = column("seizure") ?? (this.talk && this.duration);
    if (!hasBetter && words("seizure").includes("total") && !this.duration)
      [this.duration, this.seizure] = [this.seizure, undefined];
    this.ring = column("ring");
    this.isRounded = !!vendor?.isRounded;
    const main = this.talk ?? this.duration;
    if (main) this.weigh(main, records, this.isRounded || (isBilledTime && !this.talk));
  }

  private unitOf(field: CallField): number | undefined {
    const { columns, labels, vendor, vendorColumns } = this.sample.layout;
    const named = field === "minutes" ? MS_IN_MINUTE : unitNamedBy(wordsOf(labels[columns[field] ?? -1]));
    const isMain = field === (["talk", "minutes", "duration"] as const).find((each) => each in columns);
    const isVendors = Object.values(vendorColumns).includes(columns[field] ?? -1);
    const unit = (isMain || !named ? this.settings.unit : undefined) ?? (isVendors ? vendor?.unit : undefined);
    return unit ? MS_IN_UNIT[unit] : named;
  }

  private weigh(main: DurationColumn, records: RecordCells[], isBilledTime: boolean): void {
    const { index, style, label } = main;
    const stated = (cells: RecordCells, msPerUnit = style.msPerUnit): number =>
      cells.duration(index, { ...style, msPerUnit }) ?? NaN;
    const answered = records.filter((cells) => stated(cells, 1_000) > 0 || stated(cells) > 0);
    const timed = answered
      .map((cells) => ({ cells, span: this.stamps.dates.preview(() => this.stamps.spanOf(cells)) }))
      .filter(({ span }) => span > SLACK_MS);
    const lengths = answered.map((cells) => stated(cells));
    const isInIncrements = lengths.every((ms) => ms % INCREMENT_MS === 0);
    const excesses = timed.map(({ cells, span }) => stated(cells) - span);
    const isExact = timed.some(({ span }) => span % MS_IN_MINUTE !== 0);
    this.isRounded ||=
      isInIncrements && isExact && Math.max(...excesses) > SLACK_MS && median(excesses) <= MS_IN_MINUTE;
    if (timed.length === 0) {
      const looksRounded = isInIncrements && style.msPerUnit <= 1_000 && new Set(lengths).size >= FEWEST_TO_TELL;
      if (isBilledTime || looksRounded)
        this.notes.push({ text: `${label} is the only duration, and carriers often round it up by call.` });
      this.doubtUnit(main, answered, median(lengths));
    } else if (this.isRounded) {
      this.notes.push({ text: `${label} is rounded up for billing, so the time between the stamps was used.` });
    } else {
      this.checkUnit(main, timed, stated);
      const isWhole = timed.every(({ cells, span }) => Math.abs(stated(cells) - span) <= SLACK_MS);
      if (isWhole && !this.stamps.answer && !this.talk) {
        this.notes.push({ text: `${label} runs from the start to the end, so the talk time may include ringing.` });
      }
    }
  }

  /** Follows the stamps where they show another unit, unless the user has given one. */
  private checkUnit(
    { style, label }: DurationColumn,
    timed: Timed[],
    stated: (cells: RecordCells, unit: number) => number,
  ): void {
    const ratio = (unit: number): number => median(timed.map(({ cells, span }) => stated(cells, unit) / span || 0));
    const error = (unit: number): number => Math.abs(Math.log(ratio(unit)));
    const read = style.msPerUnit;
    const [best = "seconds"] = [...UNITS].sort((one, other) => error(MS_IN_UNIT[one]) - error(MS_IN_UNIT[other]));
    const isShown = error(read) > 0.7 && error(MS_IN_UNIT[best]) < 0.25 && (timed.length > 1 || this.stamps.answer);
    if (isShown && !this.settings.unit) {
      for (const each of [this.talk, this.duration, this.seizure, this.ring]) {
        if (each?.style.msPerUnit === read) each.style.msPerUnit = MS_IN_UNIT[best];
      }
      this.notes.push({ text: `${label} is in ${best}, as the stamps show, and was read that way.` });
    } else if (isShown || ratio(read) > 2 || ratio(read) < (this.stamps.answer ? 0.5 : 0.05)) {
      const advice = isShown ? `They fit the duration unit ${best}.` : "Check the duration unit and the columns.";
      this.notes.push({ text: `The stamps contradict ${label}. ${advice}`, option: "durationUnit" });
    }
  }

  /** With no stamps to check it by, a unit that nothing states is taken for seconds. */
  private doubtUnit({ index, style, label }: DurationColumn, answered: RecordCells[], usual: number): void {
    const { layout } = this.sample;
    const isStated =
      this.settings.unit ?? layout.vendor ?? (style.msPerUnit !== 1_000 || unitNamedBy(wordsOf(layout.labels[index])));
    if (isStated || style.msPerUnit === MS_IN_DAY) return;
    const texts = answered.map((cells) => String(cells.cell(index)));
    const isOdd = usual > MS_IN_HOUR / 2 || texts.every((text) => /^0\d{3}[0-5]\d\d$/.test(text));
    const example = texts.find((text) => (isOdd ? /^\d+$/ : /^\d+[.,]\d?[1-9]0?$/).test(text));
    if (example === undefined) return;
    const text = `${label} names no unit, and ${quote(example)} was read as seconds. If that is wrong, set the duration unit.`;
    this.notes.push({ text, option: "durationUnit" });
  }
}
