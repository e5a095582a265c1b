import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { changesIn } from "../../disputes/register/changes";
import type { Invoice } from "../../disputes/register/history";
import type { Overview } from "../../disputes/register/overview";
import { seriesOf } from "../../disputes/register/series";
import { formatDay } from "../../values/calendar";
import { capitalised } from "../../values/names";
import { Paged } from "../checks/parts";
import { Badge, BarChart, Explained, Select } from "../components";
import { PAGE, Section } from "./next-steps";

const MOST_BARS = 12;

function labelOf({ invoice, state, bill }: Invoice, namesState: boolean): string {
  return [bill?.date !== undefined && formatDay(bill.date), namesState && state, invoice].filter(Boolean).join(" · ");
}

function CarrierChanges({ invoices }: { invoices: readonly Invoice[] }): JSX.Element {
  const [wanted, setWanted] = useState<string>();
  const changes = useMemo(() => changesIn(invoices), [invoices]);
  const series = useMemo(() => seriesOf(invoices, changes), [invoices, changes]);
  const { label, points = [] } = series.find((each) => each.label === wanted) ?? series[0] ?? {};
  const namesState = invoices.some(({ state }) => state !== invoices[0]?.state);
  const bars = points.slice(-MOST_BARS).map(({ invoice, value, text, isChange }) => ({
    label: `${labelOf(invoice, namesState)}${isChange ? " (changed)" : ""}`,
    value,
    text,
    ...(isChange && { tone: "warning" as const }),
  }));
  return (
    <>
      {series.length > 1 && (
        <Select label="Chart" value={label} choices={series.map((each) => each.label)} onChange={setWanted} />
      )}
      <BarChart {...(series.length === 1 && { title: "Amount billed" })} bars={bars} />
      {points.length > MOST_BARS && <p class="caption">The chart shows the last {MOST_BARS} bills.</p>}
      {changes.length === 0 && (
        <p class="caption">
          {invoices.length > 1
            ? "No rate, quantity, mileage or factor has changed."
            : "Changes show once the next bill is checked."}
        </p>
      )}
      {changes.length > 0 && (
        <Paged noun="changes" items={[...changes].reverse()} size={PAGE}>
          {({ kind, invoice, text }) => (
            <>
              <p class="spread">
                <span class="invoice-name">{invoice}</span> <Badge tone="warning">{capitalised(kind)}</Badge>
              </p>
              <Explained text={text} />
            </>
          )}
        </Paged>
      )}
    </>
  );
}

export function Changes({ overview: { carriers } }: { overview: Overview }): JSX.Element | null {
  const [wanted, setWanted] = useState<string>();
  const chosen = carriers.find(({ carrier }) => carrier === wanted) ?? carriers[0];
  if (!chosen) return null;
  return (
    <Section title={carriers.length > 1 ? "Changes from bill to bill" : `Changes in ${chosen.carrier}'s bills`}>
      {carriers.length > 1 && (
        <Select
          label="Carrier"
          value={chosen.carrier}
          choices={carriers.map(({ carrier }) => carrier)}
          onChange={setWanted}
        />
      )}
      <CarrierChanges key={chosen.carrier} invoices={chosen.invoices} />
    </Section>
  );
}
