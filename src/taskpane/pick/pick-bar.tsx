import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { formatDay } from "../../values/calendar";
import { today } from "../../values/clock";
import { parseDay } from "../../values/dates";
import { stateName } from "../../values/states";
import { ActionStatus, Button, Message, Select, TextField, useAction } from "../components";
import { usePane } from "../context";
import { describeFailure } from "../failure";
import { pairFor, type TariffPick, validPairs } from "./pick";
import type { PickReading } from "./read";
import { repairPick } from "./write";

interface PickBarProps {
  reading: PickReading;
  refresh: () => Promise<void>;
}

/** Shows a change at once, and writes changes in the order in which they were made. */
function usePendingPick(): [Partial<TariffPick>, (change: Partial<TariffPick>) => void, string | undefined] {
  const { setPick } = usePane();
  const [pending, setPending] = useState<Partial<TariffPick>>({});
  const [failure, setFailure] = useState<string>();
  const queue = useRef(Promise.resolve());
  const change = (fields: Partial<TariffPick>): void => {
    setPending((earlier) => ({ ...earlier, ...fields }));
    setFailure(undefined);
    const turn = queue.current
      .then(() => setPick(fields))
      .catch((error: unknown) => setFailure(describeFailure(error)))
      .then(() => {
        if (queue.current === turn) setPending({});
      });
    queue.current = turn;
  };
  return [pending, change, failure];
}

function Coverage({ carrier, state, date }: Partial<TariffPick>): JSX.Element {
  const { catalog } = usePane().book;
  if (carrier === undefined || !state) return <p class="caption">Choose a carrier to begin.</p>;
  const tariff = catalog.find(carrier, state);
  if (!tariff) return <p class="caption">No tariff is on file, so only your own rates apply.</p>;
  const isEarly = date !== undefined && date < tariff.from;
  return (
    <p class={isEarly ? "caption problem" : "caption"}>
      {isEarly ? "No page before" : "On file from"} {formatDay(tariff.from)}
      <br />
      Newest page {formatDay(tariff.newestPage)}
    </p>
  );
}

export function PickBar({ reading: { values, locked, notices }, refresh }: PickBarProps): JSX.Element {
  const { workbook, book } = usePane();
  const action = useAction();
  const [pending, change, failure] = usePendingPick();
  const lastKnown = useRef<Partial<TariffPick>>({ date: today() }).current;
  Object.assign(lastKnown, values);

  const shown = { ...values, ...pending };
  const isNew =
    shown.carrier === undefined && shown.state === undefined && !notices.some(({ field }) => field === "date");
  const date = shown.date ?? (isNew ? lastKnown.date : undefined);
  const [typed, setTyped] = useState("");
  useEffect(() => setTyped(date === undefined ? "" : formatDay(date)), [date, failure]);

  const pairs = validPairs(book);
  const chooseCarrier = (carrier: string): void => {
    const state = locked.includes("state") ? shown.state : pairFor(pairs, carrier, shown.state)?.state;
    const hasDate = values.date !== undefined || notices.some(({ field }) => field === "date");
    change({ carrier, ...(state !== shown.state && { state }), ...(!hasDate && { date: lastKnown.date }) });
  };
  const typeDate = (text: string): void => {
    setTyped(text);
    const day = parseDay(text);
    if (day === undefined) return;
    if (isNew && values.date === undefined) lastKnown.date = day;
    else change({ date: day });
  };

  return (
    <header class="pick stack tight">
      <h1 class="unseen">Ratebook</h1>
      <div class="columns">
        <Select
          label="Carrier"
          value={shown.carrier}
          choices={[...new Set(pairs.map(({ carrier }) => carrier))]}
          disabled={locked.includes("carrier")}
          onChange={chooseCarrier}
        />
        <Select
          label="State"
          value={shown.state}
          choices={pairs
            .filter(({ carrier }) => carrier === shown.carrier)
            .map(({ state }) => ({ value: state, label: stateName(state) }))}
          disabled={locked.includes("state") || shown.carrier === undefined}
          onChange={(state) => change({ state })}
        />
        <TextField
          label="Effective date"
          type="date"
          value={typed}
          disabled={locked.includes("date")}
          onChange={typeDate}
        />
        <Coverage {...shown} />
      </div>
      {failure && <Message tone="error">{failure}</Message>}
      <div class="notices stack tight" role="status">
        {notices.map(({ tone, text, area, repairable }) => (
          <Message
            key={text}
            tone={tone}
            actions={
              area ? (
                <Button onClick={() => action.run(() => workbook.select(area))}>Go to the cell</Button>
              ) : (
                repairable && (
                  <Button onClick={() => action.run(() => repairPick(workbook, lastKnown).then(refresh))}>
                    Repair
                  </Button>
                )
              )
            }
          >
            {text}
          </Message>
        ))}
      </div>
      <ActionStatus action={action} />
    </header>
  );
}
