import type { JSX } from "preact";
import type { CallField } from "../../calls/column-names";
import type { DurationUnit } from "../../calls/fields/durations";
import { MEASURES } from "../../calls/options";
import { describeLayouts } from "../../reports/calls";
import { mainZoneOf, readTimeZone } from "../../calls/fields/time-zones";
import { attempt } from "../../values/errors";
import { stateName, STATES } from "../../values/states";
import type { CallsForm, CountedCalls } from "./count";
import type { Corrections } from "../checks/memory";
import { problemOf } from "./bill-form";
import { Select, TextField } from "../components";
import { ColumnEditor } from "../checks/column-editor";
import { Notes } from "../checks/parts";

const AS_RECORDED = { value: "", label: "As recorded" };
export const STATE_CHOICES = STATES.names
  .map((value) => ({ value, label: stateName(value) }))
  .sort((a, b) => a.label.localeCompare(b.label, "en"));
export const ZONES = ["Eastern", "Central", "Mountain", "Arizona", "Pacific", "Alaska", "Hawaii", "UTC"];
const UNIT_LABELS: Record<DurationUnit, string> = {
  seconds: "Seconds",
  minutes: "Minutes",
  tenths: "Tenths of a second",
  hundredths: "Hundredths of a second",
  milliseconds: "Milliseconds",
  emi: "MMMMSST, as in EMI",
};
export const UNIT_CHOICES = Object.entries(UNIT_LABELS).map(([value, label]) => ({ value, label }));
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
  settings: CallsForm;
  onChange: (change: Partial<CallsForm>) => void;
}

export function StateField({ settings, onChange }: SettingsProps): JSX.Element {
  return (
    <Select
      label="Billed state"
      value={settings.state}
      choices={STATE_CHOICES}
      onChange={(state) => onChange({ state })}
    />
  );
}

export function Settings({ settings, onChange }: SettingsProps): JSX.Element {
  const state = STATES.find(settings.state);
  const field = (name: keyof CallsForm): { value: string; onChange: (value: string) => void } => {
    return { value: settings[name], onChange: (value) => onChange({ [name]: value }) };
  };
  const problemIn = (zone: string): string | undefined =>
    zone.trim() ? problemOf(attempt(() => readTimeZone(zone, "This"))) : undefined;
  return (
    <div class="columns">
      <StateField settings={settings} onChange={onChange} />
      <Select label="Direction" choices={[AS_RECORDED, "originating", "terminating"]} {...field("direction")} />
      <TextField
        label="Zone of the billing month"
        placeholder={state ? mainZoneOf(state).name : "The state's own"}
        suggestions={ZONES}
        problem={problemIn(settings.timeZone)}
        {...field("timeZone")}
      />
      <TextField
        label="Zone of the records"
        placeholder={AS_RECORDED.label}
        suggestions={ZONES}
        problem={problemIn(settings.stampsIn)}
        {...field("stampsIn")}
      />
      <Select
        label="Measure"
        choices={MEASURES.names.map((value) => ({ value, label: `${value} time` }))}
        {...field("measure")}
      />
      <Select label="Unit of durations" choices={[AS_RECORDED, ...UNIT_CHOICES]} {...field("durationUnit")} />
      <Select label="Date order" choices={[AS_RECORDED, "month first", "day first"]} {...field("dateOrder")} />
      <Select label={'"Termination" means'} choices={[AS_RECORDED, "outbound", "inbound"]} {...field("termination")} />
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
