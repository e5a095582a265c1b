// What must be known before the records can be counted, or trusted: one question at a time.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { CallField } from "../../calls/column-names";
import { toMapping } from "../checks/columns";
import { Button, Select } from "../components";
import type { CallsForm, CountedCalls } from "./count";
import { STATE_CHOICES, UNIT_CHOICES, ZONES } from "./settings";
import type { CallsWork } from "./use-calls";

const MOST_BUTTONS = 8;
const NONE = "none";

type Choices = readonly { value: string; label: string }[];

export interface Asked {
  text: string;
  /** What in the records raises it. */
  why: string | undefined;
  choices: Choices;
  about: { setting: keyof CallsForm } | { field: CallField };
}

const choicesOf = (labels: Record<string, string>): Choices =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const SETTINGS: Partial<Record<keyof CallsForm, readonly [string, Choices]>> = {
  state: ["Which state are these minutes billed in?", STATE_CHOICES],
  direction: [
    "Which way did these calls go?",
    choicesOf({
      originating: "Outbound, from callers here (originating)",
      terminating: "Inbound, to numbers here (terminating)",
    }),
  ],
  termination: [
    'Which calls does this file mark as "termination"?',
    choicesOf({ outbound: "Our outbound calls, as a provider means it", inbound: "Our inbound calls" }),
  ],
  dateOrder: [
    "Which comes first in these dates?",
    choicesOf({ "month first": "The month: 03/04 is March 4", "day first": "The day: 03/04 is April 3" }),
  ],
  durationUnit: ["What unit are the durations in?", UNIT_CHOICES],
  stampsIn: ["Which time zone are the times in?", ZONES.map((value) => ({ value, label: value }))],
  measure: [
    "These records hold no talk time. Count each call from the start of its attempt?",
    choicesOf({ seizure: "Yes, count seizure time" }),
  ],
};

const FIELDS: Partial<Record<CallField, string>> = {
  start: "Which column says when each call began?",
  calling: "Which column holds the calling number?",
  called: "Which column holds the called number?",
  talk: "Which column says how long each call lasted?",
};

function columnChoices({ view }: CountedCalls, field: CallField): Choices {
  const taken = Object.values(view.assigned);
  const free = view.labels.flatMap((label, at) => {
    const sample = view.samples[at]?.split(" · ")[0];
    if (!sample || taken.includes(at)) return [];
    return { value: String(at), label: view.header.length > 0 ? `${label}: ${sample}` : label };
  });
  const mayLack = free.length > 0 && (field === "calling" || field === "called");
  return mayLack ? [...free, { value: NONE, label: "The records have no such column" }] : free;
}

/** What stopped the count, or else the first doubt that the user has not settled. Undefined where no answer would help. */
export function questionOn(calls: CountedCalls): Asked | undefined {
  const doubt = calls.totals?.doubts.find(({ option }) => !calls.settings[option]);
  const name = calls.refusal?.argument ?? doubt?.option;
  const [text, choices] = SETTINGS[name as keyof CallsForm] ?? [];
  const why = name === "dateOrder" ? (doubt?.text ?? calls.refusal?.message) : doubt?.text;
  if (text && choices) return { text, why, choices, about: { setting: name as keyof CallsForm } };
  const field = name as CallField;
  const [asked, columns] = [FIELDS[field], columnChoices(calls, field)];
  // An answer that was given and did not help leaves the reason to be shown.
  if (!asked || columns.length === 0 || field in calls.corrections.columns) return undefined;
  return { text: asked, why: undefined, choices: columns, about: { field } };
}

export function Question({ asked, calls, work }: { asked: Asked; calls: CountedCalls; work: CallsWork }): JSX.Element {
  const { text, why, choices, about } = asked;
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that answered the last question is gone, and would take the keyboard's place with it.
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) heading.current?.focus();
  }, [text]);
  const answer = (value: string): void => {
    if ("setting" in about) {
      work.answer({ [about.setting]: value });
      return;
    }
    const chosen = toMapping(calls.view.header, { [about.field]: value === NONE ? null : Number(value) });
    work.correct({ columns: { ...calls.corrections.columns, ...chosen } });
  };
  const { busy } = work.action;
  return (
    <div key={text} class="calls-question card stack tight" role="group" aria-label={text}>
      <h3 ref={heading} tabIndex={-1}>
        {text}
      </h3>
      {why && <p class="caption">{why}</p>}
      {choices.length > MOST_BUTTONS ? (
        <Select label="Your answer" value={undefined} choices={choices} disabled={busy} onChange={answer} />
      ) : (
        choices.map(({ value, label }) => (
          <Button key={value} disabled={busy} onClick={() => answer(value)}>
            {label}
          </Button>
        ))
      )}
    </div>
  );
}
