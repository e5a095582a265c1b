import { DATE_ORDERS, type DateOrder } from "../tables/column-dates";
import type { ColumnMapping } from "../tables/header";
import { type Cell, isBlank } from "../values/cell";
import { Vocabulary } from "../values/names";
import { type State, STATES } from "../values/states";
import type { CallField } from "./column-names";
import { DURATION_UNITS, type DurationUnit } from "./fields/durations";
import { mainZoneOf, readTimeZone, type TimeZone } from "./fields/time-zones";

export type Direction = "originating" | "terminating";
/** Talk time runs from the answer; seizure time from the start of the attempt, answered or not. */
export type Measure = "talk" | "seizure";

/** A trunk that Twilio calls terminating carries its customer's outbound calls. */
export const DIRECTIONS = new Vocabulary<Direction>({
  originating:
    "trunking terminating|o|orig|originated|origination|out|outbound|outgoing|outbound api|outbound dial|egress|8yy|toll free".split(
      "|",
    ),
  terminating: "trunking originating|t|term|terminated|termination|i|in|inbound|incoming|ingress".split("|"),
});

export const MEASURES = new Vocabulary<Measure>({
  talk: ["talk time", "conversation", "answer", "billsec"],
  seizure: ["seizure time", "access", "attempt"],
});

export type CallMapping = ColumnMapping<CallField>;

/** As people type them. */
export interface CallOptions {
  state: Cell;
  /** For records that do not state their own. */
  direction?: Cell;
  /** The zone whose months count. By default, the state's main one. */
  timeZone?: Cell;
  /** By default, talk. */
  measure?: Cell;
  columns?: CallMapping;
  /** The zone of the stamps that state none. By default, what the records or their vendor show, or else `timeZone`. */
  stampsIn?: Cell;
  /** The unit of durations that are bare numbers. */
  durationUnit?: Cell;
  /** "month first" or "day first". */
  dateOrder?: Cell;
  /** What "termination" means in a direction column: the customer's "outbound" or "inbound" calls. */
  termination?: Cell;
}

/** The options that a record's reading can turn on. */
export type ReadingOption = "stampsIn" | "durationUnit" | "dateOrder" | "termination";

export interface CallSettings {
  state: State;
  direction: Direction | undefined;
  zone: TimeZone;
  measure: Measure;
  mapping: CallMapping;
  stampsIn: TimeZone | undefined;
  unit: DurationUnit | undefined;
  dateOrder: DateOrder | undefined;
  termination: Direction | undefined;
}

export function readCallOptions(options: CallOptions): CallSettings {
  const given = <Value>(
    name: Exclude<keyof CallOptions, "columns">,
    read: (cell: Cell, argument: string) => Value,
  ): Value | undefined => (isBlank(options[name]) ? undefined : read(options[name] ?? null, name));
  const state = STATES.read(options.state, "state");
  return {
    state,
    direction: given("direction", DIRECTIONS.read.bind(DIRECTIONS)),
    zone: given("timeZone", readTimeZone) ?? mainZoneOf(state),
    measure: given("measure", MEASURES.read.bind(MEASURES)) ?? "talk",
    mapping: options.columns ?? {},
    stampsIn: given("stampsIn", readTimeZone),
    unit: given("durationUnit", DURATION_UNITS.read.bind(DURATION_UNITS)),
    dateOrder: given("dateOrder", DATE_ORDERS.read.bind(DATE_ORDERS)),
    termination: given("termination", DIRECTIONS.read.bind(DIRECTIONS)),
  };
}
