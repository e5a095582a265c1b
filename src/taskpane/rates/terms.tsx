import type { JSX } from "preact";
import { Provisions, type Term } from "../../catalog/provisions";
import { TERMS } from "../../catalog/term-names";
import { attempt, RatebookError } from "../../values/errors";
import { formatDollars } from "../../values/money";
import { capitalised, countOf, inTradeCase } from "../../values/names";
import { formatPercent } from "../../values/percent";
import { ActionStatus, Button, Disclosure, Message, useAction } from "../components";
import { usePane } from "../context";
import { quoted } from "../formulas/call";
import { pickedCall } from "../formulas/picked";
import { pairLabel } from "../pick/pick";
import { useInsert } from "../formulas/insert-button";
import { NeedsPick } from "../notices";
import { Source } from "./rate-line";

function figureOf({ name, value }: Term): string {
  const { unit } = TERMS[name];
  if (unit === "fraction") return formatPercent(value);
  return unit === "dollars" ? formatDollars(value) : countOf(value.toNumber(), unit.replace(/s$/, ""));
}

export function Terms(): JSX.Element {
  const pane = usePane();
  const { pick, book } = pane;
  const action = useAction();
  const insert = useInsert(action);
  if (!pick) return <NeedsPick what="see its terms" />;
  const tariff = book.catalog.find(pick.carrier, pick.state);
  if (!tariff)
    return (
      <Message>
        No tariff is on file for {pairLabel(pick)}. Once you have checked one of its bills, enter its days to pay, days
        to dispute and late-fee rate on the register's Carriers sheet.
      </Message>
    );
  const terms = attempt(() => new Provisions(tariff, pick.date).terms());
  if (terms instanceof RatebookError) return <Message tone="warning">{terms.message}</Message>;

  const insertTerm = (name?: string): void =>
    insert(() => pickedCall(pane, "TERM", { name: name && quoted(name) }), "Terms");
  return (
    <>
      <div class="spread">
        <h2>Terms of {tariff.label}</h2>
        <Button onClick={() => insertTerm()}>Insert all</Button>
      </div>
      <ul class="list lines">
        {terms.map((term) => (
          <li key={term.name}>
            <Disclosure
              summary={
                <span class="summary">
                  <span class="spread">
                    {capitalised(inTradeCase(term.name))} <strong class="figure">{figureOf(term)}</strong>
                  </span>{" "}
                  <span class="caption">
                    §{term.citation.section} · {TERMS[term.name].meaning}
                  </span>
                </span>
              }
            >
              <Source citation={term.citation} />
            </Disclosure>
            <Button kind="subtle" icon="insert" label={`Insert ${term.name}`} onClick={() => insertTerm(term.name)} />
          </li>
        ))}
      </ul>
      <ActionStatus action={action} />
    </>
  );
}
