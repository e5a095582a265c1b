import { usualWidth } from "../files/usual-width";
import { isBlank, missing, quote, type Row } from "../values/cell";
import type { State } from "../values/states";
import { type Fault, labelOf, type Sample } from "./columns";
import type { CallColumns } from "./column-names";
import { isStampAt } from "./layouts/known";
import { type CallSettings, type Direction, DIRECTIONS } from "./options";
import { locate, locateSwitch, type Location } from "./fields/phone-numbers";
import { type Timing, TimingReader } from "./timing";
import type { CallTraffic, CallJurisdiction } from "./totals";

export interface Call {
  timing: Timing;
  traffic: CallTraffic;
  jurisdiction: CallJurisdiction;
  hasRoundedNumber: boolean;
}

const SHIFTED = "The columns are shifted, as by a comma in a name that has no quotes around it.";

function jurisdictionOf(from: Location, to: Location, state: State): CallJurisdiction {
  const isPlaced = (end: Location): boolean => end !== "unknown" && end !== "rounded" && end !== "toll-free";
  if (!isPlaced(from) || !isPlaced(to)) return "unknown";
  if (from === "abroad" || to === "abroad") return "international";
  if (from === state && to === state) return "intrastate";
  return from === state || to === state ? "interstate" : "other state";
}

function filledWidth(row: Row): number {
  let width = row.length;
  while (width > 0 && isBlank(row[width - 1])) width--;
  return width;
}

/** Reads the rows of one layout as calls. */
export class RecordReader {
  readonly timing: TimingReader;
  private readonly columns: CallColumns;
  /** What makes two records the same where they have an identifier. The legs of one call may share that alone. */
  private readonly identity: number[];
  private readonly usualFilled: number;
  private readonly width: number;
  private readonly length: number;

  constructor(
    readonly sample: Sample,
    private readonly settings: CallSettings,
    /** In a text file, a short row was cut off. In a sheet, its last cells are empty. */
    private readonly isText: boolean,
  ) {
    const { header, columns } = sample.layout;
    if (columns.direction === undefined && !settings.direction) {
      throw missing("direction", "the records have no Direction column, so give originating or terminating");
    }
    this.columns = columns;
    this.identity = Object.entries(columns)
      .sort()
      .map(([, index]) => index);
    this.timing = new TimingReader(sample, settings);
    this.usualFilled = usualWidth(sample.rows.map(filledWidth));
    this.width = header.length > 0 ? Math.max(filledWidth(header), this.usualFilled) : Infinity;
    this.length = Math.max(header.length, usualWidth(sample.rows.map((row) => row.length)));
  }

  /** The columns by which a record is told from others, or undefined for all of them. */
  identityOf(row: Row): readonly number[] | undefined {
    return this.columns.id !== undefined && row[this.columns.id] ? this.identity : undefined;
  }

  read(row: Row): Call | Fault {
    const { calling, called, jip, lrn, start } = this.columns;
    if (row.length > this.width && this.isShifted(row)) return SHIFTED;
    if (this.isText && row.length <= this.timing.lastNeeded) return "The row is cut short, before its duration.";
    const timing = this.timing.read(row);
    if (typeof timing === "string") {
      return start !== undefined && !isStampAt(row, start) && row.length > this.length ? SHIFTED : timing;
    }
    const direction = this.directionOf(row);
    if (!direction) return this.directionFault(row);
    const dialled = called === undefined ? "unknown" : locate(row[called]);
    const to = lrn === undefined || dialled === "toll-free" ? dialled : (locateSwitch(row[lrn]) ?? dialled);
    const from =
      (jip === undefined ? undefined : locateSwitch(row[jip])) ??
      (calling === undefined ? "unknown" : locate(row[calling]));
    return {
      timing,
      traffic: direction === "originating" && to === "toll-free" ? "8yy" : direction,
      jurisdiction: jurisdictionOf(from, to, this.settings.state),
      hasRoundedNumber: from === "rounded" || to === "rounded",
    };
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

  private directionOf(row: Row): Direction | undefined {
    const cell = this.columns.direction === undefined ? null : (row[this.columns.direction] ?? null);
    return isBlank(cell) ? this.settings.direction : DIRECTIONS.find(cell);
  }

  private directionFault(row: Row): Fault {
    const cell = row[this.columns.direction ?? -1] ?? null;
    const label = labelOf(this.sample.layout, "direction");
    return isBlank(cell) ? `${label} is empty.` : `${label} ${quote(cell)} is neither originating nor terminating.`;
  }
}
