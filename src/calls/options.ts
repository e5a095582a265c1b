import type { ColumnMapping } from "../tables/header";
import { type Cell, isBlank } from "../values/cell";
import { Vocabulary } from "../values/names";
import { type State, STATES } from "../values/states";
import type { CallField } from "./column-names";
import { mainZoneOf, readTimeZone, type TimeZone } from "./fields/time-zones";

export type Direction = "originating" | "terminating";
/** Talk time runs from the answer; seizure time from the start of the attempt, answered or not. */
export type Measure = "talk" | "seizure";

export const DIRECTIONS = new Vocabulary<Direction>({
  originating:
    "o|orig|originated|origination|out|outbound|outgoing|outbound api|outbound dial|egress|8yy|toll free".split("|"),
  terminating: "t|term|terminated|termination|i|in|inbound|incoming|ingress".split("|"),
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
}

export interface CallSettings {
  state: State;
  direction: Direction | undefined;
  zone: TimeZone;
  measure: Measure;
  mapping: CallMapping;
}

export function readCallOptions(options: CallOptions): CallSettings {
  const { direction = null, timeZone = null, measure = null, columns = {} } = options;
  const state = STATES.read(options.state, "state");
  return {
    state,
    direction: isBlank(direction) ? undefined : DIRECTIONS.read(direction, "direction"),
    zone: isBlank(timeZone) ? mainZoneOf(state) : readTimeZone(timeZone, "timeZone"),
    measure: isBlank(measure) ? "talk" : MEASURES.read(measure, "measure"),
    mapping: columns,
  };
}
