import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { ColumnMapping } from "../../tables/header";
import { assign, type Assignment, type ColumnView, toMapping } from "./columns";
import { Button, Select } from "../components";

const NONE = "none";

interface ColumnEditorProps<Field extends string> {
  view: ColumnView<Field>;
  labels: Readonly<Record<Field, string>>;
  required?: readonly Field[];
  disabled: boolean;
  /** Gives the changes alone. */
  onApply: (changes: ColumnMapping<Field>) => void;
  /** Absent while there are no corrections to forget. */
  onReset: (() => void) | undefined;
  /** Further settings that Apply takes along. */
  children?: ComponentChildren;
}

export function ColumnEditor<Field extends string>(props: ColumnEditorProps<Field>): JSX.Element {
  const { view, labels, required = [], disabled, onApply, onReset, children } = props;
  const [draft, setDraft] = useState<{ view: ColumnView<Field>; changes: Assignment<Field> }>();
  const changes: Assignment<Field> = draft?.view === view ? draft.changes : {};
  const assigned = { ...view.assigned, ...changes };
  const columns = view.labels.map((label, at) => ({ value: String(at), label }));
  const others = (Object.keys(labels) as Field[]).filter((field) => !required.includes(field));
  return (
    <>
      <div class="columns mapping" role="group" aria-label="The column for each field">
        {[...required, ...others].map((field) => (
          <Select
            key={field}
            label={labels[field]}
            value={String(assigned[field] ?? NONE)}
            choices={required.includes(field) ? columns : [{ value: NONE, label: "None" }, ...columns]}
            hint={view.samples[assigned[field] ?? -1]}
            problem={required.includes(field) && typeof assigned[field] !== "number" ? "Required" : undefined}
            onChange={(at) =>
              setDraft({ view, changes: assign(view, changes, field, at === NONE ? null : Number(at)) })
            }
          />
        ))}
      </div>
      {children}
      <div class="row">
        <Button kind="primary" disabled={disabled} onClick={() => onApply(toMapping(view.header, changes))}>
          Apply columns
        </Button>
        {onReset && (
          <Button disabled={disabled} onClick={onReset}>
            Forget corrections
          </Button>
        )}
      </div>
      <p class="caption">This workbook remembers your corrections for tables with the same headers.</p>
    </>
  );
}
