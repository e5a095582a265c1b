// Descriptions that name no element, and what the user says they mean.
import type { JSX } from "preact";
import type { InvoiceCheck } from "../../audit/check";
import { SKIP } from "../../bills/options";
import { ELEMENT_NAMES, ELEMENTS } from "../../catalog/elements";
import { formatCents } from "../../values/money";
import { capitalised, countOf, inTradeCase } from "../../values/names";
import { Paged } from "../checks/parts";
import { Button, Select } from "../components";
import { useDesk } from "./desk";
import type { OpenBills } from "./reviewing";

const NO_CHARGE = "No access charge: a tax, payment or note";
const MOST_SUGGESTED = 3;

const labelOf = (meaning: string): string => (meaning === SKIP ? NO_CHARGE : capitalised(inTradeCase(meaning)));

const MEANINGS = [
  { value: SKIP, label: NO_CHARGE },
  ...ELEMENT_NAMES.map((name) => ({ value: name, label: labelOf(name), group: capitalised(ELEMENTS[name].unit) })),
];

export function UnknownDescriptions({ unknown }: { unknown: InvoiceCheck["unknownDescriptions"] }): JSX.Element | null {
  const { busy, mean } = useDesk();
  if (unknown.length === 0) return null;
  return (
    <section class="questions stack snug">
      <h2>What {unknown.length > 1 ? "do these descriptions" : "does this description"} mean?</h2>
      <p class="caption">Their lines stay unchecked until you say. This workbook remembers your answers.</p>
      <Paged noun="unknown descriptions" items={unknown} size={3}>
        {({ description, lines, billed, suggestions }) => (
          <div key={description} class="question card stack tight" role="group" aria-label={description}>
            <p class="spread">
              <strong>{description}</strong>
              <span class="figure caption">
                {countOf(lines, "line")}, {formatCents(billed)}
              </span>
            </p>
            {suggestions.length > 0 && (
              <div class="actions">
                {suggestions.slice(0, MOST_SUGGESTED).map((element) => (
                  <Button key={element} disabled={busy} onClick={() => mean({ [description]: element })}>
                    {labelOf(element)}
                  </Button>
                ))}
              </div>
            )}
            <Select
              label={suggestions.length > 0 ? "Or something else" : "It means"}
              value={undefined}
              choices={MEANINGS}
              disabled={busy}
              onChange={(meaning) => mean({ [description]: meaning })}
            />
          </div>
        )}
      </Paged>
    </section>
  );
}

export function KnownDescriptions({ meanings }: Pick<OpenBills, "meanings">): JSX.Element {
  const { busy, mean } = useDesk();
  return (
    <Paged noun="remembered descriptions" items={Object.entries(meanings)}>
      {([description, meaning]) => (
        <div class="spread">
          <div>
            <p>{description}</p>
            <p class="caption">{labelOf(meaning)}</p>
          </div>
          <Button label={`Forget ${description}`} disabled={busy} onClick={() => mean({ [description]: undefined })}>
            Forget
          </Button>
        </div>
      )}
    </Paged>
  );
}
