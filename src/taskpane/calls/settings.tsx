import type { JSX } from "preact";
import type { CallField } from "../../calls/column-names";
import { MEASURES } from "../../calls/options";
import { describeLayouts } from "../../reports/calls";
import { mainZoneOf, readTimeZone } from "../../calls/fields/time-zones";
import { attempt } from "../../values/errors";
import { stateName, STATES } from "../../values/states";
import type { CallSettings, CountedCalls } from "./count";
import type { Corrections } from "../checks/memory";
import { problemOf } from "./bill-form";
import { Select, TextField } from "../components";
import { ColumnEditor } from "../checks/column-editor";
import { Notes } from "../checks/parts";

const DIRECTIONS = [{ value: "", label: "As recorded" }, "originating", "terminating"];
const STATE_CHOICES = STATES.names
  .map((value) => ({ value, label: stateName(value) }))
  .sort((a, b) => a.label.localeCompare(b.label, "en"));
const ZONES = ["Eastern", "Central", "Mountain", "Arizona", "Pacific", "Alaska", "Hawaii", "UTC"];
const EVERY_SHEET = "";

const FIELD_LABELS: Readonly<Record<CallField, string>> = {
  start: "Start",
  date: "Date, if apart",
  calling: "Calling number",
  called: "Called number",
  talk: "Talk seconds",
  minutes: "Talk minutes",
  answer: "Answer",
  end: "End",
  duration: "Duration, either kind",
  seizure: "Seizure seconds",
  ring: "Ringing seconds",
  status: "Answered or not",
  jip: "Caller's JIP or LRN",
  lrn: "Called LRN",
  direction: "Direction column",
  id: "Record ID",
  sentCalling: "Calling number, as sent",
  sentCalled: "Called number, as sent",
  call: "ID that a call's rows share",
  leg: "Other leg's ID",
  event: "Start or end event",
  zone: "Time zone column",
};

interface SettingsProps {
  settings: CallSettings;
  onChange: (change: Partial<CallSettings>) => void;
}

export function Settings({ settings: { state, direction, timeZone, measure }, onChange }: SettingsProps): JSX.Element {
  const known = STATES.find(state);
  return (
    <div class="columns">
      <Select label="Billed state" value={state} choices={STATE_CHOICES} onChange={(to) => onChange({ state: to })} />
      <Select label="Direction" value={direction} choices={DIRECTIONS} onChange={(to) => onChange({ direction: to })} />
      <TextField
        label="Time zone"
        value={timeZone}
        placeholder={known ? mainZoneOf(known).name : "The state's own"}
        suggestions={ZONES}
        problem={timeZone.trim() ? problemOf(attempt(() => readTimeZone(timeZone, "This"))) : undefined}
        onChange={(to) => onChange({ timeZone: to })}
      />
      <Select
        label="Measure"
        value={measure}
        choices={MEASURES.names.map((value) => ({ value, label: `${value} time` }))}
        onChange={(to) => onChange({ measure: to })}
      />
    </div>
  );
}

interface LayoutProps {
  calls: CountedCalls;
  disabled: boolean;
  onSheet: (sheet: string | undefined) => void;
  onCorrect: (corrections: Corrections<CallField>) => void;
}

export function Layout({ calls, disabled, onSheet, onCorrect }: LayoutProps): JSX.Element {
  const { sheets, sheet, view, totals, corrections } = calls;
  return (
    <>
      <Notes notes={describeLayouts(totals?.layouts ?? [])} />
      {sheets.length > 1 && (
        <Select
          label="Sheet"
          value={sheet ?? EVERY_SHEET}
          choices={[{ value: EVERY_SHEET, label: "Every visible sheet" }, ...sheets.map(({ name }) => name)]}
          onChange={(name) => onSheet(name || undefined)}
        />
      )}
      <ColumnEditor
        view={view}
        labels={FIELD_LABELS}
        disabled={disabled}
        onApply={(changes) => onCorrect({ columns: { ...corrections.columns, ...changes } })}
        onReset={Object.keys(corrections.columns).length > 0 ? () => onCorrect({ columns: {} }) : undefined}
      />
    </>
  );
}
