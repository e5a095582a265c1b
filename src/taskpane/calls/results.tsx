import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { CallTotals } from "../../calls/totals";
import { known, RatebookError } from "../../values/errors";
import { countOf } from "../../values/names";
import { whyStale } from "../bills/check";
import { useOpenChecks } from "../checks/open-checks";
import { Headline, Notes } from "../checks/parts";
import { Button, Disclosure, Message } from "../components";
import { usePane } from "../context";
import { validPairs } from "../pick/pick";
import { PiuReport } from "../register/piu-report";
import { ExpectedBills } from "./bill";
import { monthsOf, type ServiceForm } from "./bill-form";
import { sidesOf } from "./compare";
import { Comparison, ComparisonTerms, usageHeadline } from "./comparison";
import type { CountedCalls } from "./count";
import { Minutes, Records } from "./minutes";
import type { CallsWork } from "./use-calls";
import { useComparison } from "./use-comparison";

const SERVICE: ServiceForm = { route: "direct", miles: "", zone: "", piu: "", pvu: "", fbu: "" };

interface ResultsProps {
  work: CallsWork;
  calls: CountedCalls;
  totals: CallTotals;
}

export function Results({ work, calls, totals }: ResultsProps): JSX.Element {
  const pane = usePane();
  const { book, pick, show } = pane;
  const { invoice } = useOpenChecks();
  const [service, setService] = useState(calls.source.kind === "invented" ? { ...SERVICE, zone: "North" } : SERVICE);
  const [check] = sidesOf(invoice, calls) ?? [];
  const { compared, isAsked } = useComparison(check, totals);
  const usage = known(compared);

  const carriers = validPairs(book).flatMap(({ carrier, state }) => (state === totals.state ? carrier : []));
  const billing = check?.bills.find(({ state }) => state === totals.state)?.carrier;
  const likely = [service.carrier, billing, pick?.carrier, carriers.length === 1 ? carriers[0] : undefined];
  const carrier = likely.find((name) => name !== undefined && carriers.includes(name));
  const months = useMemo(() => monthsOf(book, totals, carrier, service), [book, totals, carrier, service]);
  const stale = check && invoice && whyStale(invoice, pane);
  const headline = usage && usageHeadline(usage, isAsked);
  const isPartial = usage?.findings.some(
    ({ coverage }) => coverage.extent === "full" || coverage.extent === "doubtful",
  );
  const hasQuestion = isAsked && usage?.findings.some(({ isExcess, doubts }) => isExcess && doubts.length > 0);
  const minutes = <Minutes totals={totals} months={months.months} />;
  const { busy } = work.action;
  return (
    <>
      {isPartial && usage?.gaps[0] && (
        <Message tone="warning">The records cover only part of this bill. {usage.gaps.slice(0, 2).join(" ")}</Message>
      )}
      {headline && <Headline {...headline} />}
      {compared instanceof RatebookError && <Message tone="warning">Nothing was compared. {compared.message}</Message>}
      {stale && <Message tone="warning">The bill needs checking again. {stale}</Message>}
      <div class="actions">
        {usage?.claim && !stale && !hasQuestion ? (
          <Button kind="primary" disabled={busy} onClick={() => show("bills", { kind: "claim" })}>
            Draft the notice
          </Button>
        ) : (
          <Button kind={!check || hasQuestion ? "primary" : undefined} onClick={() => show("bills")}>
            {hasQuestion ? "Answer the question" : check ? "Go to the bills" : "Compare with a bill"}
          </Button>
        )}
        <Button disabled={busy} onClick={() => work.write(months, usage)}>
          Results sheet
        </Button>
      </div>
      {invoice?.check && !check && <p class="caption">An invented sample is not compared with your own data.</p>}
      {usage && invoice && <Comparison name={invoice.name} usage={usage} />}
      {!check && minutes}
      <div class="flush">
        {totals.notes.length > 0 && (
          <Disclosure summary={`${countOf(totals.notes.length, "note")} on these records`} startsOpen>
            <Notes notes={totals.notes} />
          </Disclosure>
        )}
        {check && <ComparisonTerms startsOpen={compared instanceof RatebookError} />}
        {check && <Disclosure summary="Minutes by jurisdiction">{minutes}</Disclosure>}
        <Records totals={totals} onJump={work.jump} />
        <Disclosure summary="What these minutes should cost">
          <ExpectedBills
            {...months}
            carriers={carriers}
            carrier={carrier}
            form={service}
            onChange={(fields) => setService({ ...service, ...fields })}
          />
        </Disclosure>
        <Disclosure summary="PIU report">
          <PiuReport totals={totals} carrier={carrier} />
        </Disclosure>
      </div>
    </>
  );
}
