import type { JSX } from "preact";
import { ELEMENT_NAMES, ELEMENTS } from "../../catalog/elements";
import type { RateBook } from "../../catalog/find-rate";
import type { NamedParameter } from "../../functions";
import { inTradeCase } from "../../values/names";
import { stateName } from "../../values/states";
import { type Action, Button, type Choice, Select, TextField } from "../components";
import { usePane } from "../context";
import { type Input, labelOf, selectionFor } from "./form";
import { type TariffPick, validPairs } from "../pick/pick";
import { cardLines } from "../rates/card";
import { zoneNames } from "../rates/comparison";

interface ArgumentFieldProps {
  parameter: NamedParameter;
  input: Input | undefined;
  problem: string | undefined;
  action: Action;
  onChange: (input: Input) => void;
}

/** Those of the picked tariff first. */
function elementChoices(book: RateBook, pick: TariffPick | undefined): Choice<string>[] {
  const listed = new Set(pick && cardLines(book, pick).map(({ query }) => query.element));
  return [...new Set([...listed, ...ELEMENT_NAMES])].map((name) => ({
    value: name,
    label: inTradeCase(name),
    group: listed.has(name) ? "In the selected tariff" : pick ? "Not in this tariff" : labelOf(ELEMENTS[name].unit),
  }));
}

function choicesFor(
  { kind, choices }: NamedParameter,
  book: RateBook,
  pick: TariffPick | undefined,
): readonly (string | Choice<string>)[] | undefined {
  const pairs = validPairs(book);
  if (kind === "carrier") return [...new Set(pairs.map(({ carrier }) => carrier))];
  if (kind === "state")
    return [...new Set(pairs.map(({ state }) => state))].sort().map((value) => ({ value, label: stateName(value) }));
  if (kind === "element") return elementChoices(book, pick);
  return kind === "zone" ? zoneNames(book) : choices?.map((value) => ({ value, label: inTradeCase(value) }));
}

/** One argument: a value, or cells that the button takes from the selection. */
export function ArgumentField({ parameter, input, problem, action, onChange }: ArgumentFieldProps): JSX.Element {
  const { workbook, book, pick } = usePane();
  const name = labelOf(parameter.name);
  const kind = parameter.kind === "table" ? "reference" : (input?.kind ?? "value");
  const after = (
    <>
      {kind === "reference" && parameter.kind !== "table" && (
        <Button
          kind="subtle"
          icon="close"
          label={`Give ${name} as a value`}
          onClick={() => onChange({ kind: "value", text: "" })}
        />
      )}
      <Button
        kind="subtle"
        icon="cells"
        label={`Use the selection for ${name}`}
        onClick={() => action.run(async () => onChange(await selectionFor(workbook, parameter)))}
      />
    </>
  );
  const field = {
    label: parameter.optional ? `${name} (optional)` : name,
    // A description is written for a formula. Its advice on passing a blank cell is followed here unasked.
    hint: parameter.description.replace(/: pass its cell as A1&""/, ""),
    value: input?.text ?? "",
    onChange: (text: string) => onChange({ kind, text }),
    problem,
    after,
  };
  if (kind === "reference") return <TextField {...field} placeholder="A cell, range or name" />;
  const choices = choicesFor(parameter, book, pick);
  if (!choices) return <TextField {...field} type={parameter.kind === "date" ? "date" : "text"} />;
  return <Select {...field} choices={parameter.optional ? [{ value: "", label: "Not given" }, ...choices] : choices} />;
}
