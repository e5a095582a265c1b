import { listOf } from "../values/names";
import { Call, type CallBatch, nextIndex } from "./call";
import { RecordCells } from "./cells";
import type { Fault, Sample } from "./columns";
import { DateReader } from "./fields/date-reader";
import type { CallSettings } from "./options";
import type { FoundType } from "./recognise";
import { RecordReader } from "./records";
import { Fingerprint } from "./repeats";
import type { ReadingNote } from "./totals";

/** Reads the rows of one layout into batches, each by its type of record. Only its dates depend on earlier rows. */
export class LayoutReader {
  readonly dates: DateReader;
  private readonly types: readonly FoundType[];
  private readonly usual: RecordReader;
  /** For the types that have columns of their own. */
  private readonly others = new Map<FoundType, RecordReader>();
  private readonly call = new Call();
  private readonly print = new Fingerprint();

  constructor(
    readonly sample: Sample,
    settings: CallSettings,
  ) {
    const { layout, rows, delimiter } = sample;
    this.types = layout.types;
    this.dates = new DateReader(delimiter === ";", settings.dateOrder);
    const rowsOf = (wanted: (type: FoundType | undefined) => boolean): Sample["rows"] => {
      return rows.filter((row) => wanted(this.typeOf(new RecordCells(row))));
    };
    const usual = rowsOf((type) => !(type?.columns ?? type?.isNoCall ?? type?.isUnknown));
    this.usual = new RecordReader({ ...sample, rows: usual }, settings, this.dates);
    for (const type of this.types) {
      if (!type.columns) continue;
      const own = { layout: { ...layout, columns: type.columns }, rows: rowsOf((each) => each === type), delimiter };
      this.others.set(type, new RecordReader(own, settings, this.dates, type.isUnanswered));
    }
  }

  private typeOf(cells: RecordCells): FoundType | undefined {
    if (this.types.length === 0) return undefined;
    return this.types.find(({ when }) => when.every(([index, test]) => test.test(String(cells.cell(index) ?? ""))));
  }

  /** Adds the record to the batch, or says why not. */
  read(cells: RecordCells, row: number, batch: CallBatch): Fault | undefined {
    const { call, print } = this;
    const type = this.typeOf(cells);
    if (type?.isUnknown) return "The record is of a type that is not read.";
    const fault = type?.isNoCall
      ? null
      : ((type && this.others.get(type)) ?? this.usual).read(cells, type, call, print);
    if (fault === null) batch.passedOver++;
    if (fault !== undefined) return fault ?? undefined;
    const index = nextIndex(batch);
    call.row = row;
    call.write(batch.words, index);
    print.write(batch.prints, index, call.began);
    return undefined;
  }

  /** After the last record: what the user should know about how they were read. */
  conclude(): ReadingNote[] {
    const { name, unconfirmed } = this.sample.layout.vendor ?? {};
    const assumed = unconfirmed && {
      text: `For ${name ?? ""}, it is assumed and unconfirmed ${listOf(
        unconfirmed.map((each) => `that ${each}`),
        "and",
      )}.`,
    };
    return [this.dates.conclude(), ...this.usual.notes, assumed].filter((note) => note !== undefined);
  }
}
