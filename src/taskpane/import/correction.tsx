import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ELEMENT_NAMES } from "../../catalog/elements";
import { TRAFFIC } from "../../catalog/vocabulary";
import type { DraftRate, Filer } from "../../rate-pages";
import { attempt, RatebookError } from "../../values/errors";
import { capitalised, inTradeCase } from "../../values/names";
import { Button, Disclosure, Message, Select, TextField } from "../components";
import { corrected, type DraftFields, fieldsOf } from "./decisions";

const ELEMENT_CHOICES = ELEMENT_NAMES.map((value) => ({ value, label: capitalised(inTradeCase(value)) }));
const TRAFFIC_CHOICES = [
  { value: "", label: "Any" },
  ...TRAFFIC.names.map((value) => ({ value, label: capitalised(inTradeCase(value)) })),
];

interface CorrectionProps {
  filer: Filer;
  draft: DraftRate;
  onAccept: (draft: DraftRate) => void;
  onCancel: () => void;
}

export function Correction({ filer, draft, onAccept, onCancel }: CorrectionProps): JSX.Element {
  const [fields, setFields] = useState(() => fieldsOf(draft));
  const [problem, setProblem] = useState<string>();
  const bound = (name: keyof DraftFields): { value: string; onChange: (value: string) => void } => ({
    value: fields[name],
    onChange: (value) => setFields((known) => ({ ...known, [name]: value })),
  });
  const accept = (): void => {
    const result = attempt(() => corrected(filer, draft, fields));
    if (result instanceof RatebookError) setProblem(result.message);
    else onAccept(result);
  };
  return (
    <div class="stack tight">
      <Select label="Element" choices={ELEMENT_CHOICES} {...bound("element")} />
      <div class="columns">
        <Select label="Traffic" choices={TRAFFIC_CHOICES} {...bound("traffic")} />
        <TextField label="Rate in dollars" {...bound("rate")} />
      </div>
      <Disclosure summary="Dates, zone and miles">
        <div class="columns">
          <TextField label="From" type="date" {...bound("from")} />
          <TextField label="To" type="date" {...bound("to")} />
        </div>
        <TextField label="Zone" placeholder="Any" {...bound("zone")} />
        <div class="columns">
          <TextField label="Miles over" {...bound("milesOver")} />
          <TextField label="Miles to" {...bound("milesTo")} />
        </div>
      </Disclosure>
      {problem && <Message tone="error">{problem}</Message>}
      <div class="row">
        <Button onClick={accept}>Accept as corrected</Button>
        <Button kind="subtle" onClick={onCancel}>
          Cancel
        </Button>
      </div>
    </div>
  );
}
