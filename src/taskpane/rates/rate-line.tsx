import type { JSX } from "preact";
import type { Citation, Rate } from "../../catalog/rate";
import { formatDay } from "../../values/calendar";
import { formatDollars } from "../../values/money";
import { capitalised, inTradeCase } from "../../values/names";
import { type Action, Badge, BarChart, Button, Disclosure } from "../components";
import { usePane } from "../context";
import { quoted } from "../formulas/call";
import { pickedCall } from "../formulas/picked";
import { openOwnRate } from "../own-rates/edit";
import { rowThatSettles } from "../own-rates/rows";
import { type CardLine, historyOf } from "./card";
import { inviteRate } from "./invite-rate";
import { useInsert } from "../formulas/insert-button";

function figureOf(rate: Rate): string {
  if (rate.status === "priced") return `${formatDollars(rate.value)}${rate.orMore ? " or more" : ""}`;
  return rate.status === "federal" ? "federal rate" : rate.status === "formula" ? "by formula" : rate.status;
}

export function Source({ citation: { text, caveats } }: { citation: Citation }): JSX.Element {
  return (
    <>
      <p>{text}.</p>
      {caveats.map((caveat) => (
        <p key={caveat} class="caption">
          {caveat}
        </p>
      ))}
    </>
  );
}

function History({ line }: { line: CardLine }): JSX.Element {
  const periods = historyOf(usePane().book, line);
  if (periods.length < 2) return <p class="caption">No earlier or later rate is on file.</p>;
  const bars = periods.map(({ from, rate }) => ({
    label: from === undefined ? "At first" : `From ${formatDay(from)}`,
    value: rate.status === "priced" ? rate.value.toNumber() : undefined,
    text: figureOf(rate),
  }));
  return <BarChart title="History" bars={bars} />;
}

export function RateLine({ line, action }: { line: CardLine; action: Action }): JSX.Element {
  const pane = usePane();
  const insert = useInsert(action);
  const { query, scope, rate } = line;
  const { element, traffic, miles, zone } = query;
  const { section, caveats = [] } = rate.citation ?? {};
  const facts = [scope, section ? `§${section}` : "your own rate", caveats.length > 0 && "has a note"];

  const args = {
    element: quoted(element),
    traffic: traffic && quoted(traffic),
    miles: miles?.toString(),
    zone: zone && quoted(zone),
  };
  const enterOwn = (): void =>
    action.run(async () => {
      const wanted = rowThatSettles(pane.book.catalog, query, rate.status === "federal");
      return inviteRate(pane.workbook, await openOwnRate(pane.workbook, wanted, pane.pick));
    });
  const summary = (
    <span class="summary">
      <span class="spread">
        {capitalised(inTradeCase(element))}{" "}
        {rate.status === "priced" ? <strong class="figure">{figureOf(rate)}</strong> : <Badge>{figureOf(rate)}</Badge>}
      </span>{" "}
      <span class="caption">{facts.filter(Boolean).join(" · ")}</span>
    </span>
  );
  return (
    <li>
      <Disclosure summary={summary}>
        {rate.status !== "priced" && rate.status !== "formula" && (
          <>
            <p>{rate.reason}</p>
            <div class="row">
              <Button onClick={enterOwn}>Enter own rate</Button>
            </div>
          </>
        )}
        {rate.citation && <Source citation={rate.citation} />}
        <History line={line} />
      </Disclosure>
      {!query.jurisdiction && (
        <Button
          kind="subtle"
          icon="insert"
          label={`Insert ${[inTradeCase(element), scope].filter(Boolean).join(", ")}`}
          onClick={() => insert(() => pickedCall(pane, "ACCESSRATE", args), "Rate")}
        />
      )}
    </li>
  );
}
