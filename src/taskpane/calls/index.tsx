import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { CallTotals } from "../../calls/totals";
import { RatebookError } from "../../values/errors";
import { countOf } from "../../values/names";
import { whyStale } from "../bills/check";
import { useOpenChecks } from "../checks/open-checks";
import { Foot, Headline } from "../checks/parts";
import { SourceHeading, SourcePicker } from "../checks/source-picker";
import { Button, Disclosure, Message } from "../components";
import { usePane } from "../context";
import type { ScreenProps } from "../errand";
import { OwnRatesRefusal } from "../notices";
import { validPairs } from "../pick/pick";
import { ExpectedBills } from "./bill";
import { monthsOf, type ServiceForm } from "./bill-form";
import { sidesOf } from "./compare";
import { Comparison, usageHeadline } from "./comparison";
import type { CountedCalls } from "./count";
import { Minutes, Records } from "./minutes";
import { Layout, Settings } from "./settings";
import { basisOf } from "./sheet";
import { type CallsWork, useCalls } from "./use-calls";
import { useComparison } from "./use-comparison";

const SERVICE: ServiceForm = { route: "direct", miles: "", zone: "", piu: "", pvu: "", fbu: "" };

interface CountedProps {
  work: CallsWork;
  calls: CountedCalls;
}

function Start({ work, shown }: { work: CallsWork; shown: boolean }): JSX.Element {
  const { action, settings, change, open, openSample } = work;
  return (
    <>
      <div>
        <h2>Measure minutes from your call records</h2>
        <p>A line can carry the right rate and the wrong minutes. A file may be far larger than a sheet.</p>
      </div>
      <Settings settings={settings} onChange={change} />
      <SourcePicker fileLabel="Call records file" shown={shown} disabled={action.busy} onPick={open}>
        <Button disabled={action.busy} onClick={openSample}>
          Try invented sample call records
        </Button>
      </SourcePicker>
    </>
  );
}

function Results({ work, calls, totals }: CountedProps & { totals: CallTotals }): JSX.Element {
  const pane = usePane();
  const { book, pick, show } = pane;
  const { invoice, form } = useOpenChecks();
  const [service, setService] = useState(calls.source.kind === "invented" ? { ...SERVICE, zone: "North" } : SERVICE);
  const [check] = sidesOf(invoice, calls) ?? [];
  const compared = useComparison(check, totals, form);
  const usage = compared instanceof RatebookError ? undefined : compared;

  const carriers = validPairs(book).flatMap(({ carrier, state }) => (state === totals.state ? carrier : []));
  const billing = check?.bills.find(({ state }) => state === totals.state)?.carrier;
  const likely = [service.carrier, billing, pick?.carrier, carriers.length === 1 ? carriers[0] : undefined];
  const carrier = likely.find((name) => name !== undefined && carriers.includes(name));
  const months = useMemo(() => monthsOf(book, totals, carrier, service), [book, totals, carrier, service]);
  const stale = check && invoice && whyStale(invoice, pane);
  const toInvoice = <Button onClick={() => show("bills")}>Go to the bills</Button>;
  return (
    <>
      {usage && <Headline {...usageHeadline(usage)} />}
      {stale && (
        <Message tone="warning" actions={toInvoice}>
          The invoice needs checking again. {stale}
        </Message>
      )}
      <div class="actions">
        {usage ? (
          <Button kind="primary" disabled={work.action.busy} onClick={() => show("bills", { kind: "claim" })}>
            Draft the claim
          </Button>
        ) : (
          <Button onClick={() => show("bills")}>Compare with an invoice</Button>
        )}
        <Button disabled={work.action.busy} onClick={() => work.write(months, usage)}>
          Results sheet
        </Button>
      </div>
      {invoice?.check && !check && <p class="caption">An invented sample is not compared with your own data.</p>}
      {compared && invoice && <Comparison name={invoice.name} compared={compared} />}
      <Minutes totals={totals} months={months.months} />
      <section class="stack tight">
        <h2>What these minutes should cost</h2>
        <ExpectedBills
          {...months}
          carriers={carriers}
          carrier={carrier}
          form={service}
          onChange={(fields) => setService({ ...service, ...fields })}
        />
      </section>
      <Records totals={totals} onJump={work.jump} />
    </>
  );
}

function Counted({ work, calls }: CountedProps): JSX.Element {
  const { source, totals, refusal, view } = calls;
  const { action, settings, change, countAgain } = work;
  const read = Object.values(view.assigned).filter((at) => at !== null).length;
  return (
    <>
      <div class="stack snug">
        <SourceHeading
          source={source}
          caption={totals ? `${countOf(totals.records, "record")} · ${basisOf(totals)}` : ""}
          closeLabel="Close the call records"
          disabled={action.busy}
          onClose={work.close}
        />
        {refusal && <Message tone="error">{refusal}</Message>}
        <div key={refusal} class="flush">
          <Disclosure summary="State, direction, time zone and measure" startsOpen={!!refusal}>
            <Settings settings={settings} onChange={change} />
          </Disclosure>
          <Disclosure summary={`Columns: ${read} of ${view.labels.length} read`} startsOpen={!!refusal}>
            <Layout
              calls={calls}
              disabled={action.busy}
              onSheet={(sheet) => countAgain({ sheet, corrections: undefined })}
              onCorrect={work.correct}
            />
          </Disclosure>
        </div>
      </div>
      {totals && <Results work={work} calls={calls} totals={totals} />}
    </>
  );
}

export function Calls({ shown }: ScreenProps): JSX.Element {
  const work = useCalls();
  const { action, calls, stale } = work;
  return (
    <>
      <OwnRatesRefusal />
      {calls ? <Counted work={work} calls={calls} /> : <Start work={work} shown={shown} />}
      <Foot action={action} stale={stale} again="Count again" onAgain={work.countAgain} />
    </>
  );
}
