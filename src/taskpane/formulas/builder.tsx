import type { JSX } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";
import { findFunction, FUNCTIONS } from "../../functions";
import { type Attempt, RatebookError } from "../../values/errors";
import type { Workbook } from "../../workbook/workbook";
import { ActionStatus, Button, Disclosure, Message, Select, useAction, useWatched } from "../components";
import { usePane } from "../context";
import type { ScreenProps } from "../errand";
import { ArgumentField } from "./argument-field";
import { OWN_RATES_PARAMETER, PICKED } from "./call";
import { draftCall } from "./draft";
import { fieldsOf, type Inputs, labelOf } from "./form";
import type { Insertion } from "./insert";
import { useInsert } from "./insert-button";
import { ResultView } from "./result";

const CHOICES = FUNCTIONS.map(({ id, group }) => ({ value: id, label: id, group }));
const CHANGES = ["change"] as const;

/** The pick's named cells and the own-rates table, as far as the workbook has them. */
function useDefaults(): Inputs {
  const { pick, ownRates } = usePane();
  const [isPicked, table] = [pick !== undefined, ownRates?.reference];
  return useMemo(() => {
    const references = Object.entries({ ...(isPicked && PICKED), [OWN_RATES_PARAMETER]: table });
    return Object.fromEntries(
      references.flatMap(([name, text]) => (text ? [[name, { kind: "reference", text }]] : [])),
    );
  }, [isPicked, table]);
}

function Preview({ draft }: { draft: Attempt<Insertion> }): JSX.Element {
  if (draft instanceof RatebookError) return <Message tone="warning">{draft.message}</Message>;
  const only = draft.result[0]?.[0];
  const lacking = only instanceof RatebookError && only.message.includes(" is missing") ? only.argument : undefined;
  return lacking ? <p>Fill in {labelOf(lacking)} to see the result.</p> : <ResultView {...draft} />;
}

export function Builder({ shown }: ScreenProps): JSX.Element {
  const { workbook } = usePane();
  const action = useAction();
  const insert = useInsert(action);
  const [id, setId] = useState(CHOICES[0]?.value ?? "");
  const [entered, setEntered] = useState<Record<string, Inputs>>({});
  const defaults = useDefaults();
  const fn = findFunction(id);
  const inputs = useMemo(() => ({ ...defaults, ...entered[id] }), [defaults, entered, id]);

  const read = useCallback(
    async (from: Workbook): Promise<{ draft: Attempt<Insertion>; sheet: string }> => ({
      sheet: (await from.selection()).sheet,
      draft: await draftCall(from, fn, inputs).catch((error: unknown) => {
        if (error instanceof RatebookError) return error;
        throw error;
      }),
    }),
    [fn, inputs],
  );
  const { value, failure } = useWatched(workbook, read, shown ? CHANGES : undefined);
  const refusal = value?.draft instanceof RatebookError ? value.draft : undefined;

  const fields = fieldsOf(fn, inputs);
  const followed = fields.filter(({ name }) => defaults[name]);
  const fieldFor = (parameter: (typeof fields)[number]): JSX.Element => (
    <ArgumentField
      key={`${id} ${parameter.name}`}
      parameter={parameter}
      input={inputs[parameter.name]}
      problem={refusal?.argument === parameter.name ? refusal.message : undefined}
      action={action}
      onChange={(input) => setEntered((all) => ({ ...all, [id]: { ...all[id], [parameter.name]: input } }))}
    />
  );
  return (
    <>
      <Select label="Function" value={id} choices={CHOICES} hint={fn.summary} onChange={setId} />
      {followed.length > 0 && (
        <Disclosure summary={<span>{followed.map(({ name }) => inputs[name]?.text || "blank").join(", ")}</span>}>
          {followed.map(fieldFor)}
        </Disclosure>
      )}
      {fields.filter((each) => !followed.includes(each)).map(fieldFor)}
      {value && !(value.draft instanceof RatebookError) && <code>={value.draft.callOn(value.sheet)}</code>}
      <section class="dock stack tight" aria-label="Result">
        <ActionStatus action={action} />
        <div role="status">
          {failure ? <Message tone="warning">{failure}</Message> : value && <Preview draft={value.draft} />}
        </div>
        <div class="spread">
          <Button
            kind="primary"
            disabled={action.busy}
            onClick={() => insert(() => draftCall(workbook, fn, inputs, true), id)}
          >
            Insert
          </Button>
          <a href={`help/${id.toLowerCase()}.html`} target="_blank" rel="noopener">
            Help on {id}
          </a>
        </div>
      </section>
    </>
  );
}
