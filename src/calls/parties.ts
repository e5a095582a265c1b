// Who called whom, and in which direction: a record's traffic and jurisdiction.
import { type Cell, isBlank, missing, quote } from "../values/cell";
import { badInput } from "../values/errors";
import { memoize } from "../values/memoize";
import type { State } from "../values/states";
import { type Call, ROUNDED_NUMBER, UNPLACED } from "./call";
import { RecordCells } from "./cells";
import type { CallField } from "./column-names";
import { type Fault, labelOf, type Sample } from "./columns";
import { type Location, type PhoneNumber, placeOf, readJip, routingPrefixes, UNKNOWN } from "./fields/phone-numbers";
import type { RecordTraits } from "./layouts/vendor";
import { type CallSettings, type Direction, DIRECTIONS } from "./options";
import { CALL_TRAFFIC, JURISDICTIONS, type ReadingNote } from "./totals";

/** A provider's "termination" is its customer's outbound call. A local carrier's is the inbound one. */
const EITHER_WAY = /^\W*(?:(termin)|origin)ation\W*$/i;
const [INTERNATIONAL, INTERSTATE, INTRASTATE, OTHER_STATE, NOT_KNOWN] = [0, 1, 2, 3, 4];
const [TOLL_FREE = 0, ORIGINATING = 0, TERMINATING = 0] = CALL_TRAFFIC.map((_, at) => at * JURISDICTIONS.length);

function isPlaced(end: Location): boolean {
  return end !== "unknown" && end !== "rounded" && end !== "toll-free";
}

/** As an index of JURISDICTIONS. */
function jurisdictionOf(from: Location, to: Location, state: State): number {
  if (!isPlaced(from) || !isPlaced(to)) return NOT_KNOWN;
  if (from === "abroad" || to === "abroad") return INTERNATIONAL;
  if (from === state && to === state) return INTRASTATE;
  return from === state || to === state ? INTERSTATE : OTHER_STATE;
}

class NumberColumn {
  private readonly prefixes: string[];

  constructor(
    private readonly index: number,
    { rows }: Sample,
  ) {
    this.prefixes = routingPrefixes(rows.map((row) => row[index]));
  }

  read(cells: RecordCells): PhoneNumber {
    return cells.number(this.index, this.prefixes);
  }

  /** Where a JIP or an LRN points. */
  readSwitch(cells: RecordCells): PhoneNumber {
    return this.read(cells) || readJip(cells.cell(this.index));
  }
}

/** The number as sent to the network outranks an extension or dialled digits. A toll-free one is what was dialled. */
function numberOf(cells: RecordCells, own: NumberColumn | undefined, sent: NumberColumn | undefined): PhoneNumber {
  const dialled = own ? own.read(cells) : UNKNOWN;
  return sent && placeOf(dialled) !== "toll-free" ? sent.read(cells) || dialled : dialled;
}

export class PartyReader {
  readonly notes: ReadingNote[] = [];
  private readonly numbers: Record<
    "calling" | "called" | "sentCalling" | "sentCalled" | "jip" | "lrn",
    NumberColumn | undefined
  >;
  private readonly directionIndex: number | undefined;
  private readonly directionIn: (cell: Cell) => Direction | undefined;

  constructor(
    private readonly sample: Sample,
    private readonly settings: CallSettings,
  ) {
    const { columns, vendor, types } = sample.layout;
    if (columns.direction === undefined && !settings.direction && !types.some((type) => type.direction)) {
      throw missing("direction", "the records have no Direction column, so give originating or terminating");
    }
    const column = (field: CallField): NumberColumn | undefined => {
      const index = columns[field];
      return index === undefined ? undefined : new NumberColumn(index, sample);
    };
    this.numbers = {
      calling: column("calling"),
      called: column("called"),
      sentCalling: column("sentCalling"),
      sentCalled: column("sentCalled"),
      jip: column("jip"),
      lrn: column("lrn"),
    };
    this.directionIndex = columns.direction;
    const termination = settings.termination ?? this.terminationShown();
    this.directionIn = memoize((cell) => {
      if (isBlank(cell)) return settings.direction;
      if (vendor?.directions) return vendor.directions[String(cell)] ?? settings.direction;
      const word = EITHER_WAY.exec(String(cell));
      if (!word) return DIRECTIONS.find(cell);
      return termination && (!word[1] === (termination === "originating") ? "terminating" : "originating");
    });
  }

  /** The customer's end of a call is in the state, so calls with one end there show what the word means. */
  private terminationShown(): Direction | undefined {
    const { calling, called, sentCalling, sentCalled } = this.numbers;
    const votes = this.sample.rows.flatMap((row) => {
      const [cells, word] = [new RecordCells(row), EITHER_WAY.exec(String(row[this.directionIndex ?? -1]))];
      if (!word) return [];
      const [from, to] = [numberOf(cells, calling, sentCalling), numberOf(cells, called, sentCalled)].map(placeOf) as [
        Location,
        Location,
      ];
      const isInterstate = jurisdictionOf(from, to, this.settings.state) === INTERSTATE;
      return isInterstate ? ((from === this.settings.state) === !!word[1] ? 1 : -1) : 0;
    });
    if (votes.length === 0) return undefined;
    const lead = votes.reduce<number>((sum, vote) => sum + vote, 0);
    const label = labelOf(this.sample.layout, "direction");
    if (Math.abs(lead) * 2 <= votes.filter(Boolean).length) {
      const advice = "Say which it means, or write Outbound and Inbound in that column.";
      throw badInput(
        `In ${label}, "termination" could mean your outbound calls, as providers use it, or your inbound ones. ${advice}`,
        "termination",
      );
    }
    const meaning = lead > 0 ? "outbound, and so originating" : "inbound, and so terminating";
    this.notes.push({ text: `In ${label}, "termination" was read as ${meaning}, as the calls' area codes show.` });
    return lead > 0 ? "originating" : "terminating";
  }

  /** Sets the call's numbers and adds to its flags. */
  read(cells: RecordCells, call: Call, type: RecordTraits | undefined): Fault | undefined {
    const { directionIndex, numbers, settings } = this;
    const direction =
      type?.direction ??
      (directionIndex === undefined ? settings.direction : this.directionIn(cells.cell(directionIndex)));
    if (!direction) return this.directionFault(cells.cell(directionIndex ?? -1));
    const calling = (call.calling = numberOf(cells, numbers.calling, numbers.sentCalling));
    const called = (call.called = numberOf(cells, numbers.called, numbers.sentCalled));
    const dialled = type?.isTollFree ? "toll-free" : placeOf(called);
    const to = numbers.lrn && dialled !== "toll-free" ? placeOf(numbers.lrn.readSwitch(cells) || called) : dialled;
    const from = placeOf(numbers.jip?.readSwitch(cells) || calling);
    const traffic = direction === "terminating" ? TERMINATING : to === "toll-free" ? TOLL_FREE : ORIGINATING;
    call.flags |= traffic + jurisdictionOf(from, to, settings.state);
    if (from === "rounded" || to === "rounded") call.flags |= ROUNDED_NUMBER;
    else if (to === "unknown" || (from === "unknown" && to !== "toll-free")) call.flags |= UNPLACED;
    return undefined;
  }

  private directionFault(cell: Cell): Fault {
    if (this.directionIndex === undefined) return "The record does not show its direction.";
    const label = labelOf(this.sample.layout, "direction");
    if (isBlank(cell)) return `${label} is empty.`;
    return `${label} ${quote(cell)} ${EITHER_WAY.test(String(cell)) ? "could mean outbound or inbound" : "is neither originating nor terminating"}.`;
  }
}
