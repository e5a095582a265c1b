import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

interface FieldProps {
  label: string;
  hint?: string | undefined;
  /** Shown in place of the hint. */
  problem?: string | undefined;
  disabled?: boolean;
  /** A button beside the control. */
  after?: ComponentChildren;
}

interface ControlProps {
  id: string;
  disabled: boolean | undefined;
  "aria-describedby": string | undefined;
  "aria-invalid": boolean;
}

/** Ties a label and a hint to the control that its child renders. */
function Field(props: FieldProps & { children: (control: ControlProps) => ComponentChildren }): JSX.Element {
  const { label, hint, problem, disabled, after, children } = props;
  const id = useId();
  const note = problem ?? hint;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="control">
        {children({ id, disabled, "aria-describedby": note && `${id}-note`, "aria-invalid": problem !== undefined })}
        {after}
      </div>
      {note && (
        <p id={`${id}-note`} class={problem ? "caption problem" : "caption"}>
          {note}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends FieldProps {
  value: string;
  onChange: (value: string) => void;
  type?: "text" | "search" | "date" | "password";
  placeholder?: string | undefined;
  suggestions?: readonly string[] | undefined;
}

export function TextField({ value, onChange, type, placeholder, suggestions, ...field }: TextFieldProps): JSX.Element {
  return (
    <Field {...field}>
      {(control) => (
        <>
          <input
            {...control}
            type={type ?? "text"}
            value={value}
            placeholder={placeholder}
            autocomplete="off"
            spellcheck={false}
            list={suggestions && `${control.id}-list`}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
          {suggestions && (
            <datalist id={`${control.id}-list`}>
              {suggestions.map((each) => (
                <option key={each} value={each} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Field>
  );
}

interface TextAreaProps extends FieldProps {
  value: string;
  onChange: (value: string) => void;
  rows?: number;
}

export function TextArea({ value, onChange, rows = 2, ...field }: TextAreaProps): JSX.Element {
  return (
    <Field {...field}>
      {(control) => (
        <textarea {...control} rows={rows} value={value} onInput={(e) => onChange(e.currentTarget.value)} />
      )}
    </Field>
  );
}

export interface Choice<Value extends string> {
  value: Value;
  label: string;
  group?: string;
}

interface SelectProps<Value extends string> extends FieldProps {
  value: Value | undefined;
  choices: readonly (Value | Choice<Value>)[];
  onChange: (value: Value) => void;
}

/** Shows "Choose…" for as long as the value is none of the choices. */
export function Select<Value extends string>({ value, choices, onChange, ...field }: SelectProps<Value>): JSX.Element {
  const all = choices.map((each): Choice<Value> => (typeof each === "string" ? { value: each, label: each } : each));
  const chosen = all.some((each) => each.value === value);
  const optionsOf = (group: string | undefined): JSX.Element[] =>
    all
      .filter((each) => each.group === group)
      .map((each) => (
        <option key={each.value} value={each.value}>
          {each.label}
        </option>
      ));
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} value={chosen ? value : ""} onChange={(e) => onChange(e.currentTarget.value as Value)}>
          {!chosen && (
            <option value="" disabled>
              Choose…
            </option>
          )}
          {optionsOf(undefined)}
          {[...new Set(all.flatMap(({ group }) => group ?? []))].map((group) => (
            <optgroup key={group} label={group}>
              {optionsOf(group)}
            </optgroup>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}
