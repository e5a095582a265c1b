import type { JSX } from "preact";
import { countOf } from "../../values/names";
import { Foot } from "../checks/parts";
import { CellsPicker, SourceHeading } from "../checks/source-picker";
import { Button, Disclosure, DropZone, Message } from "../components";
import type { ScreenProps } from "../errand";
import { OwnRatesRefusal } from "../notices";
import "./calls.css";
import type { CountedCalls } from "./count";
import { Question, questionOn } from "./question";
import { Results } from "./results";
import { Layout, Settings, StateField } from "./settings";
import { basisOf } from "./sheet";
import { type CallsWork, useCalls } from "./use-calls";

function Start({ work, shown }: { work: CallsWork; shown: boolean }): JSX.Element {
  const { action, settings, change, open, openFiles, openSample } = work;
  return (
    <>
      <div>
        <h2>Measure minutes from your call records</h2>
        <p>A line can carry the right rate and the wrong minutes. Your switch's records show which are right.</p>
      </div>
      <StateField settings={settings} onChange={change} />
      <DropZone
        label="Call records file"
        title="Drop call records here"
        hint="One file or several: CSV, text, EMI or xlsx, in gzip or zip too. They are read on this computer."
        multiple
        disabled={action.busy}
        onFiles={openFiles}
      />
      <CellsPicker shown={shown} disabled={action.busy} onPick={open} />
      <Button disabled={action.busy} onClick={openSample}>
        Try invented sample call records
      </Button>
    </>
  );
}

function Counted({ work, calls }: { work: CallsWork; calls: CountedCalls }): JSX.Element {
  const { source, totals, refusal } = calls;
  const { action, settings, change, countAgain } = work;
  const asked = questionOn(calls);
  return (
    <>
      <SourceHeading
        source={source}
        caption={totals ? `${countOf(totals.records, "record")} · ${basisOf(totals)}` : "Not counted yet"}
        closeLabel="Close the call records"
        disabled={action.busy}
        onClose={work.close}
      />
      {asked && <Question asked={asked} calls={calls} work={work} />}
      {refusal && !asked && <Message tone="error">{refusal.message}</Message>}
      {totals && <Results work={work} calls={calls} totals={totals} />}
      <div class={totals ? "flush continued" : "flush"}>
        <Disclosure summary="State, direction, zones and units">
          <Settings settings={settings} onChange={change} />
        </Disclosure>
        <Disclosure summary="Columns">
          <Layout
            calls={calls}
            disabled={action.busy}
            onSheet={(sheet) => countAgain({ sheet, corrections: undefined })}
            onCorrect={work.correct}
          />
        </Disclosure>
      </div>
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
      <Foot action={action} stale={stale} again="Count again" onAgain={() => work.countAgain()} />
    </>
  );
}
