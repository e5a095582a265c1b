import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ELEMENTS } from "../../catalog/elements";
import { formatDay } from "../../values/calendar";
import { countOf, inTradeCase } from "../../values/names";
import { ActionStatus, Button, Message, TextField, useAction } from "../components";
import { usePane } from "../context";
import { labelOf } from "../formulas/form";
import { pickedCall } from "../formulas/picked";
import { pairLabel } from "../pick/pick";
import { cardLines, search } from "./card";
import { useInsert } from "../formulas/insert-button";
import { NeedsPick, OwnRatesRefusal } from "../notices";
import { RateLine } from "./rate-line";

const MOST_LINES = 200;

export function RateCard(): JSX.Element {
  const pane = usePane();
  const { pick, book } = pane;
  const action = useAction();
  const insert = useInsert(action);
  const [text, setText] = useState("");
  const lines = useMemo(() => (pick ? cardLines(book, pick) : []), [book, pick]);
  if (!pick) return <NeedsPick what="see its rates" />;

  const found = search(book, lines, text);
  const listed = found.slice(0, MOST_LINES);
  const units = [...new Set(listed.map(({ query }) => ELEMENTS[query.element].unit))];
  const nearest =
    found.length === 0 && (book.catalog.elements.find(text) ? undefined : book.catalog.elements.nearest(text));
  const insertCard = (): void => insert(() => pickedCall(pane, "RATE_CARD"), "Rate card");
  return (
    <>
      <OwnRatesRefusal />
      {lines.length === 0 ? (
        <Message tone="warning">
          {pairLabel(pick)} has no rate on file for {formatDay(pick.date)}. Choose another date, or enter own rates.
        </Message>
      ) : (
        <div class="stack tight">
          <TextField
            label="Search rates"
            type="search"
            placeholder="Local switching, LS, 8YY…"
            value={text}
            onChange={setText}
            after={<Button onClick={insertCard}>Insert card</Button>}
          />
          <p class={found.length > 0 ? "unseen" : ""} role="status">
            {found.length > 0 ? countOf(found.length, "rate") : `No rate of ${pairLabel(pick)} matches.`}
            {nearest && ` Did you mean ${inTradeCase(nearest)}?`}
          </p>
        </div>
      )}
      {units.map((unit) => (
        <section key={unit}>
          <h2>{labelOf(unit)}</h2>
          <ul class="list lines">
            {listed
              .filter(({ query }) => ELEMENTS[query.element].unit === unit)
              .map((line) => (
                <RateLine key={line.key} line={line} action={action} />
              ))}
          </ul>
        </section>
      ))}
      {found.length > listed.length && <p>There are {found.length - listed.length} more. Search to narrow the list.</p>}
      <p class="caption">
        {book.catalog.find(pick.carrier, pick.state)?.copyNotice} Catalog {book.catalog.version}.
      </p>
      <ActionStatus action={action} />
    </>
  );
}
